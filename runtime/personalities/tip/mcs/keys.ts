// A Uniscope has XMIT, MSG WAIT, F1 to F22 and a power-on signal (2.5.1 Function Key Input).
import { capitals } from '../../../screen/field-data.ts';
import type { Input } from '../../../screen/input.ts';

export const MSG_WAIT = 0;
/** Programs answer it by painting again, which is just what a cleared screen needs. */
const POWER_ON = 23;
/** MCS-STATUS, by key number. */
const KEY_CODES = '0123456789ABCDEFGHIJKLMN';

/** Nothing for XMIT. Keys that a Uniscope lacks are MSG WAIT. */
export function keyNumber({ key }: Input): number | undefined {
  if (key === 'ENTER') return undefined;
  if (key === 'CLEAR') return POWER_ON;
  const number = key.startsWith('F') ? Number(key.slice(1)) : MSG_WAIT;
  return number <= POWER_ON ? number : MSG_WAIT;
}

/** As MCS-STATUS gives it. */
export function keyCode(input: Input): string {
  const number = keyNumber(input);
  return number === undefined ? ' ' : KEY_CODES[number];
}

/** As the line calls give it: in upper case, and a key as `F#nn` with no data. */
export function lineOf(input: Input): string {
  const number = keyNumber(input);
  return number === undefined ? capitals(input.line) : `F#${String(number).padStart(2, '0')}`;
}
