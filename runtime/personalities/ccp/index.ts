// The IBM System/3 Communications Control Program, which docs/ccp.md describes.
import type { Personality } from '../../monitor/personality.ts';
import { checkManifest, KEYS } from './manifest.ts';
import type { Keys } from './manifest.ts';
import { CcpMonitor } from './monitor.ts';
import { ENTRY_POINT } from './operations/call.ts';

export const ccp: Personality<Keys> = {
  name: 'ccp',
  keys: KEYS,
  entryPoints: [ENTRY_POINT],
  screenMention: /['"](\$Z[A-Z\d$#@]{1,4}) *['"]/,
  check: checkManifest,
  create: (application) => new CcpMonitor(application),
};
