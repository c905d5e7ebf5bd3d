// A 3270 spends a cell on the attribute before each field, and a screen's fields need not leave one. Where two touch:
//   - two protected fields share one attribute, and the second gets its colour character by character;
//   - two input fields are one field on the 3270, and are told apart again by their lengths;
//   - text that touches an input field gives up a blank, or moves one cell away, or as a last resort loses a character.
// The cell before column 1 is the last of the row above, and the cell before the first is the last of the screen.
import { shownText } from '../screen.ts';
import type { Field, Screen } from '../screen.ts';

/** The cells that a field takes on the 3270. */
export interface Stretch {
  field: Field;
  start: number;
  end: number;
  /** May stop short of `end`; the cells after it are nulls. */
  text: string;
}

/** In screen order. A cell is free on each side of every unbroken run of input fields. */
export function layOut(screen: Screen): Stretch[] {
  const cells = screen.rows * screen.columns;
  const stretches: Stretch[] = [];
  for (const field of screen.fields) {
    const stretch = stretchOf(field, screen.addressOf(field), cells);
    if (stretch.start < stretch.end) stretches.push(stretch);
  }
  for (let index = 1; index < stretches.length; index++) {
    const before = stretches[index - 1];
    const after = stretches[index];
    if (before.end !== after.start || before.field.protected === after.field.protected) continue;
    if (before.field.protected) yieldEnd(before, stretches[index - 2], screen.columns);
    else yieldStart(after, stretches.at(index + 1), screen.columns);
  }
  const first = stretches.at(0);
  const last = stretches.at(-1);
  if (first?.start === 0 && last?.end === cells && !(first.field.protected && last.field.protected)) cutEnd(last);
  return stretches.filter(({ start, end }) => start < end);
}

/** Whether a field's blanks can be seen, so that its look must stop where it does. */
export function showsBlanks({ protected: isProtected, look }: Field): boolean {
  return !isProtected || Boolean(look.reverse || look.underline || look.background);
}

function stretchOf(field: Field, start: number, cells: number): Stretch {
  const end = Math.min(start + field.length, cells);
  const shown = shownText(field).slice(0, Math.max(0, end - start));
  if (!field.protected) return { field, start, end, text: field.look.intensity === 'hidden' ? '' : shown.trimEnd() };
  if (showsBlanks(field)) return { field, start, end, text: shown };
  const trimmed = shown.trimEnd();
  const text = trimmed.trimStart();
  return { field, start: start + trimmed.length - text.length, end: start + trimmed.length, text };
}

function yieldEnd(stretch: Stretch, neighbour: Stretch | undefined, columns: number): void {
  const roomFrom = neighbour ? neighbour.end + (neighbour.field.protected ? 0 : 1) : 0;
  if (!stretch.text.endsWith(' ') && stretch.start > roomFrom && stretch.start % columns !== 0) move(stretch, -1);
  else cutEnd(stretch);
}

function yieldStart(stretch: Stretch, neighbour: Stretch | undefined, columns: number): void {
  const roomTo = neighbour ? neighbour.start - (neighbour.field.protected ? 0 : 1) : Infinity;
  if (!stretch.text.startsWith(' ') && stretch.end < roomTo && stretch.end % columns !== 0) return move(stretch, 1);
  stretch.start++;
  stretch.text = stretch.text.slice(1);
}

function move(stretch: Stretch, distance: number): void {
  stretch.start += distance;
  stretch.end += distance;
}

function cutEnd(stretch: Stretch): void {
  stretch.end--;
  stretch.text = stretch.text.slice(0, Math.max(0, stretch.end - stretch.start));
}

/** The stretches that make up one 3270 field, starting with the one at `index`. */
export function runAt(stretches: readonly Stretch[], index: number): Stretch[] {
  let last = index;
  while (stretches[last + 1]?.start === stretches[last].end) last++;
  return stretches.slice(index, last + 1);
}
