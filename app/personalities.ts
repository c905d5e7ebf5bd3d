import type { Personality } from '../runtime/monitor/personality.ts';
import { ccp } from '../runtime/personalities/ccp/index.ts';
import { tcam } from '../runtime/personalities/tcam/index.ts';
import { tds } from '../runtime/personalities/tds/index.ts';
import { tip } from '../runtime/personalities/tip/index.ts';
import { tps } from '../runtime/personalities/tps/index.ts';

/** The values that `monitor` may have in a manifest. */
export const PERSONALITIES: readonly Personality[] = [tip, tds, ccp, tcam, tps];
