// A transmission on a screen. The screen is read into a sheet, which is drawn on and then becomes the screen's fields.
import { spareRow } from '../../../screen/appearance.ts';
import { inputFields } from '../../../screen/keyboard.ts';
import type { Field, Look, Screen } from '../../../screen/screen.ts';
import { FLASHING, Sheet, STEADY } from './sheet.ts';
import type { Owner } from './sheet.ts';
import type { Transmission } from './transmission.ts';

// What TPS puts on a screen of its own accord is known again by having one of these very looks.
const LAST_LINE: Look = { intensity: 'bright' };
const WRONG: Look = { blink: true, colour: 'red' };
const TYPED: Look = { colour: 'cyan' };

/** The line for the next message is put at the program's cursor only where it has this much room. */
const LEAST_ROOM = 20;
/** Elsewhere it starts here: scripts for a 3270 take a cursor in the very first cell for a screen that is not ready. */
const LINE_COLUMN = 2;

/** `isUnasked` output comes while the operator is typing, and disturbs that as little as it can. */
export function paint(screen: Screen, transmission: Transmission, isUnasked: boolean): void {
  const { items, cursor, wrongFields = [] } = transmission;
  const [oldCursor, typing] = [screen.cursor, screen.reply?.text ?? ''];
  const sheet = sheetOf(screen, transmission.clear);
  const lastLine = draw(sheet, transmission);
  const isPlaced = cursor !== undefined && cursor.line + cursor.column > 0;
  if (isPlaced) sheet.moveTo(cursor);

  screen.fields = fieldsOf(sheet, screen);
  screen.reply = undefined;
  screen.format = transmission.format ?? (sheet.wasCleared ? undefined : screen.format);
  screen.cursor = screen.positionOf(Math.min(sheet.address, screen.rows * screen.columns - 1));
  if (lastLine) writeLastLine(screen, lastLine);

  if (!hasInput(sheet)) {
    const mayTypeThere = isPlaced && sheet.row <= screen.rows - (lastLine ? 1 : 0);
    return offerLine(screen, typing, mayTypeThere ? sheet.roomAtCursor() : 0);
  }
  if (!isPlaced && !sheet.wasCleared && (isUnasked || items.length === 0)) screen.cursor = oldCursor;
  readyForm(screen, wrongFields, isPlaced);
}

/** Gives the text for the last line. */
function draw(sheet: Sheet, { items, notice, broadcast, rackUp }: Transmission): string {
  const wasForm = hasInput(sheet);
  for (const item of items) sheet.draw(item);
  if (notice && !wasForm) sheet.draw({ line: 0, column: 0, text: notice, literal: true });
  if (rackUp) sheet.scroll();
  const lastLine = [wasForm && notice, broadcast].filter(Boolean).join('  ');
  // Text that names no line scrolls, to leave room for the next message and the last line.
  if (!hasInput(sheet) && items.every(({ line }) => line === 0)) {
    while (lowestRow(sheet) > Math.max(0, sheet.rows - (lastLine ? 2 : 1))) sheet.scroll();
  }
  return lastLine;
}

/** Marks the wrong fields. The cursor goes to the first of them, or to the first input if it has nowhere better. */
function readyForm(screen: Screen, wrongFields: readonly number[], isCursorPlaced: boolean): void {
  const inputs = inputFields(screen);
  const wrong = wrongFields.flatMap((index) => inputs[index] ?? []);
  for (const field of wrong) field.look = WRONG;
  const isLost = !isCursorPlaced && screen.fieldAt(screen.cursor)?.protected !== false;
  const { row, column } = wrong.at(0) ?? (isLost ? inputs[0] : screen.cursor);
  screen.cursor = { row, column };
}

/** Gives a screen that has no input field a line for the next message: at the cursor if there is `room`, else below. */
export function offerLine(screen: Screen, text = '', room = 0): void {
  if (screen.fields.some((field) => !field.protected)) return;
  if (room < LEAST_ROOM) screen.cursor = { row: rowForLine(screen), column: LINE_COLUMN };
  const length = (room < LEAST_ROOM ? screen.columns - 1 : room) - 1;
  screen.reply = screen.place({ ...screen.cursor, length, text: text.slice(0, length), protected: false, look: {} });
  screen.cursor.column += Math.min(screen.reply.text.trimEnd().length, length - 1);
}

/** A line that has been sent stays on show, and output starts below it. */
export function keepTypedLine(screen: Screen): void {
  const { reply } = screen;
  if (!reply) return;
  Object.assign(reply, { protected: true, modified: false, look: TYPED, length: reply.text.trimEnd().length || 1 });
  screen.cursor = { row: reply.row, column: reply.column };
  screen.reply = undefined;
}

function rowForLine(screen: Screen): number {
  const lastLine = screen.fields.find(({ look }) => look === LAST_LINE);
  const last = lastLine ? screen.rows - 1 : screen.rows;
  const used = screen.lines().findLastIndex((line, index) => line !== '' && index < last) + 1;
  if (used < last) return used + 1;
  // Scrolling would take the top off a display that was laid out to fit.
  const spare = screen.fields[0].row === 1 ? spareRow(screen) : undefined;
  if (spare) return spare;
  screen.fields = screen.fields.filter(({ row }) => row > 1);
  for (const field of screen.fields) if (field !== lastLine) field.row--;
  return last;
}

function writeLastLine(screen: Screen, text: string): void {
  const start = screen.addressOf({ row: screen.rows, column: 1 });
  const input = inputFields(screen).find((field) => screen.addressOf(field) + field.length > start);
  const length = (input ? screen.addressOf(input) - start : screen.columns) - 1;
  if (length < 1) return;
  screen.place({ row: screen.rows, column: 1, length, text: text.slice(0, length), protected: true, look: LAST_LINE });
}

/** With the cursor at the start of the next row. The last line, marks of error and an unsent line are left out. */
function sheetOf(screen: Screen, clear = false): Sheet {
  const { reply, cursor, columns } = screen;
  const sheet = new Sheet(columns, screen.rows);
  const fields = screen.fields.filter((field) => field !== reply && field.look !== LAST_LINE);
  if (clear) sheet.clear();
  if (clear || fields.length === 0) return sheet;
  for (const field of fields) {
    const start = screen.addressOf(field);
    const owner = ownerOf(field);
    for (let offset = 0; offset < field.length; offset++) {
      sheet.characters[start + offset] = field.text[offset];
      sheet.owners[start + offset] = owner;
    }
  }
  sheet.address = (reply && reply.column <= LINE_COLUMN ? reply.row - 1 : cursor.row) * columns;
  return sheet;
}

function ownerOf({ protected: isProtected, look, name, length }: Field): Owner {
  const lasts = !isProtected || look === STEADY || look === FLASHING;
  return {
    protected: isProtected,
    look: look === WRONG ? STEADY : look,
    name,
    lasts,
    typedLength: look === TYPED ? length : undefined,
  };
}

function fieldsOf({ characters, owners }: Sheet, screen: Screen): Field[] {
  const fields: Field[] = [];
  for (let start = 0, end = 1; start < owners.length; start = end++) {
    const owner = owners[start];
    if (!owner) continue;
    while (owners[end] === owner) end++;
    // The remains of a typed line that output has run into would only confuse.
    if ((owner.typedLength ?? 0) > end - start) continue;
    const text = Array.from(characters.slice(start, end), (character) => character ?? ' ').join('');
    const { name, look } = owner;
    const shape = { ...screen.positionOf(start), length: end - start, name, look, protected: owner.protected };
    fields.push(owner.protected ? { ...shape, text } : { ...shape, text: text.trimEnd(), upperCase: true });
  }
  return fields;
}

function hasInput({ owners }: Sheet): boolean {
  return owners.some((owner) => owner?.protected === false);
}

function lowestRow({ characters, columns }: Sheet): number {
  return Math.ceil((characters.findLastIndex((character) => character?.trim()) + 1) / columns);
}
