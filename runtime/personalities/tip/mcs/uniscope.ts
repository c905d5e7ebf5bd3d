// As much of a Uniscope's output codes as the manual gives (2.7.2 T-PUT): set the cursor, and clear the screen.
import type { CodePage } from '../../../cobol/code-page.ts';
import { printable } from '../../../screen/field-data.ts';
import type { Field, Position, Screen } from '../../../screen/screen.ts';

/** Starts a device independent control expression, which has a function, a row and a column after it. */
const DICE = 0x10;
const SET_COORDINATES = 0x01;
/** Escape and M in EBCDIC. Programs write them in hexadecimal, so they are honoured in any code page. */
const CLEAR_SCREEN = [0x27, 0xd4];

/** Text, in which a newline starts the next row; a place for the cursor; or an order to clear the screen. */
export type Step = string | Position | { clear: true };

/** Other control sequences are dropped. */
export function decodeMessage(bytes: Uint8Array, page: CodePage): Step[] {
  const steps: Step[] = [];
  let text = '';
  const order = (step: Step): void => {
    steps.push(text, step);
    text = '';
  };
  for (let i = 0; i < bytes.length; i++) {
    const character = page.characters[bytes[i]];
    if (bytes[i] === DICE) {
      if (bytes[i + 1] === SET_COORDINATES) order({ row: bytes[i + 2] ?? 1, column: bytes[i + 3] ?? 1 });
      i += 3;
    } else if (character === '\x1b' || (bytes[i] === CLEAR_SCREEN[0] && bytes[i + 1] === CLEAR_SCREEN[1])) {
      if (bytes[++i] === CLEAR_SCREEN[1] || page.characters[bytes[i]] === 'M') order({ clear: true });
    } else if (character === '\r') text += '\n';
    else if (character === ' ' || printable(character)) text += character;
  }
  return [...steps, text];
}

/** The text alone, as a printer takes it. */
export function linesOf(steps: readonly Step[]): string[] {
  const texts = steps.filter((step) => typeof step === 'string' && step !== '');
  return texts.join('\n').replace(/\n$/, '').split('\n').map(printable);
}

export function paintMessage(steps: readonly Step[]): (screen: Screen) => void {
  return (screen) => {
    for (const step of steps) {
      if (typeof step === 'string') writeText(screen, step);
      else if ('clear' in step) screen.clear();
      else screen.cursor = { row: within(step.row, screen.rows), column: within(step.column, screen.columns) };
    }
  };
}

function within(value: number, last: number): number {
  return Math.min(Math.max(value, 1), last);
}

function writeText(screen: Screen, text: string): void {
  const cells = screen.rows * screen.columns;
  for (const [index, line] of text.split('\n').entries()) {
    if (index > 0) screen.cursor = { row: within(screen.cursor.row + 1, screen.rows), column: 1 };
    const start = screen.addressOf(screen.cursor);
    overwrite(screen, start, line.slice(0, cells - start));
    screen.cursor = screen.positionOf(Math.min(start + line.length, cells - 1));
  }
}

/** Keeps the ends of any protected text that it lands in. */
function overwrite(screen: Screen, start: number, text: string): void {
  if (text === '') return;
  const end = start + text.length;
  const [before, after] = [start, end - 1].map((address) => screen.fieldAt(screen.positionOf(address)));
  const place = (address: number, shown: string, like?: Field): void => {
    if (shown === '') return;
    const { look = {} } = like ?? {};
    screen.place({ ...screen.positionOf(address), length: shown.length, text: shown, protected: true, look });
  };
  place(start, text);
  if (before?.protected)
    place(screen.addressOf(before), before.text.slice(0, start - screen.addressOf(before)), before);
  if (after?.protected) place(end, after.text.slice(end - screen.addressOf(after)), after);
  if (screen.reply && !screen.fields.includes(screen.reply)) screen.reply = undefined;
}
