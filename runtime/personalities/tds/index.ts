// Bull GCOS 7 TDS, which docs/tds.md describes.
import type { Personality } from '../../monitor/personality.ts';
import { BATCH_CALLS } from './batch-interface.ts';
import { CALLS } from './calls/index.ts';
import { checkManifest, KEYS } from './manifest.ts';
import type { Keys } from './manifest.ts';
import { TdsMonitor } from './monitor.ts';
import { constantStorageCopybook } from './storages.ts';

export const tds: Personality<Keys> = {
  name: 'tds',
  keys: KEYS,
  entryPoints: [...CALLS.keys(), ...BATCH_CALLS],
  check: checkManifest,
  compiling: ({ settings: { sharedStorage, specialChars } }) => ({
    sharedRecords: sharedStorage,
    copybooks: specialChars.size > 0 ? { 'CONSTANT-STORAGE': constantStorageCopybook(specialChars) } : undefined,
  }),
  create: (application) => new TdsMonitor(application),
};
