import { ARITHMETIC } from './arithmetic.ts';
import { DATES } from './dates.ts';
import type { Intrinsic } from './intrinsic.ts';
import { NUMERALS } from './numerals.ts';
import { STATISTICS } from './statistics.ts';
import { TEXT } from './text.ts';

export { timestamp } from './dates.ts';

/** By name. LENGTH and WHEN-COMPILED are not here, because the compiler knows their values. */
export const INTRINSICS: Record<string, Intrinsic> = { ...ARITHMETIC, ...STATISTICS, ...DATES, ...TEXT, ...NUMERALS };
