// IBM ACF/TCAM and the standard's Communication module, which docs/tcam.md describes.
import type { Personality } from '../../monitor/personality.ts';
import { CALLS } from './calls/index.ts';
import { checkManifest } from './check.ts';
import { KEYS } from './manifest.ts';
import type { Keys } from './manifest.ts';
import { TcamMonitor } from './monitor.ts';

export const tcam: Personality<Keys> = {
  name: 'tcam',
  keys: KEYS,
  entryPoints: Object.keys(CALLS),
  check: checkManifest,
  create: (application) => new TcamMonitor(application),
};
