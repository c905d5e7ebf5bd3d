// Telecomputing's TPS for the ICL 1900, which docs/tps.md describes.
import type { Personality } from '../../monitor/personality.ts';
import { CALLS } from './calls/index.ts';
import { checkManifest } from './check.ts';
import { fileNumbers, KEYS } from './manifest.ts';
import type { Keys } from './manifest.ts';
import { TpsMonitor } from './monitor.ts';

export const tps: Personality<Keys> = {
  name: 'tps',
  keys: KEYS,
  entryPoints: [...CALLS.keys()],
  check: checkManifest,
  compiling: (manifest) => ({ argumentConstants: Object.fromEntries(fileNumbers(manifest)) }),
  create: (application) => new TpsMonitor(application),
};
