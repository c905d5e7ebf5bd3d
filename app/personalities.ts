import type { Personality } from '../runtime/monitor/personality.ts';
import { tds } from '../runtime/personalities/tds/index.ts';
import { tip } from '../runtime/personalities/tip/index.ts';

/** The values that `monitor` may have in a manifest. */
export const PERSONALITIES: readonly Personality[] = [tip, tds];
