// The rules of typing. Every front end and the test driver change a screen's fields through this file, so what one
// of them refuses, all refuse.
import type { Field, Position, Screen } from './screen.ts';

export type RefusalKind = 'protected' | 'numeric' | 'alphabetic' | 'overflow' | 'character';

/** What would lock an operator's keyboard. The field is as it was. */
export class TypingRefusal extends Error {
  constructor(
    readonly kind: RefusalKind,
    message: string,
    readonly field?: Field,
  ) {
    super(message);
  }
}

/** The characters that each kind of field lets in. */
const ACCEPTED = { numeric: /[0-9+\-., ]/u, alphabetic: /[\p{L} ]/u } as const;

/** Most of what is typed, and it needs no looking at character by character. */
const DIGITS = /^[0-9+\-.,]*$/;

/** Printable, and one cell wide on any terminal. */
const ONE_CELL = /(?![\p{M}\p{Zl}\p{Zp}\p{Cf}\p{Emoji_Presentation}])[ -~\u00a0-\u10ff\u1e00-\u2bff]/u;

/** Matches a character that the field lets in; nothing if it lets in all. */
export function acceptedBy({ accepts, alsoAccepts }: Field): RegExp | undefined {
  if (!accepts || !alsoAccepts) return accepts && ACCEPTED[accepts];
  const others = Array.from(alsoAccepts, (character) => `\\u{${character.codePointAt(0)?.toString(16)}}`);
  return new RegExp(`${ACCEPTED[accepts].source}|[${others.join('')}]`, 'u');
}

/** The fields that can be typed in, in screen order. */
export function inputFields(screen: Screen): Field[] {
  return screen.fields.filter((field) => !field.protected);
}

/** The fields that the tab key visits, in order. */
export function tabStops(screen: Screen): Field[] {
  return screen.fields.filter((field) => !field.protected && !field.skipped);
}

/** What `fillField` would leave in the field. Throws TypingRefusal. */
function typedText(field: Field, text: string): string {
  if (field.protected) throw new TypingRefusal('protected', `${titleOf(field)} is protected`, field);
  const typed = field.accepts !== 'alphabetic' && DIGITS.test(text) ? text : admitAll(field, text);
  if (typed.length > field.length) {
    const message = `${titleOf(field)} holds ${field.length} characters, and ${typed.length} were typed`;
    throw new TypingRefusal('overflow', message, field);
  }
  return justified(field, typed);
}

/** Erases a field and types text into it. Throws TypingRefusal. */
export function fillField(field: Field, text: string): void {
  change(field, typedText(field, text));
}

/** Fills all of the fields, or throws TypingRefusal and fills none. */
export function fillFields(entries: readonly (readonly [Field, string])[]): void {
  const texts = entries.map(([field, text]) => typedText(field, text));
  entries.forEach(([field], index) => change(field, texts[index]));
}

/** Typing a key at a time, at the screen's cursor. Methods that change a field throw TypingRefusal. */
export class Keyboard {
  inserting = false;
  /** The field whose last cell was just typed. Tab and more typing both lead from it to the next field. */
  private filled: Field | undefined;

  constructor(private readonly screen: Screen) {}

  type(text: string): void {
    for (const character of text.normalize()) this.typeCharacter(character);
  }

  tab(): void {
    const stops = tabStops(this.screen);
    const from = this.screen.addressOf(this.justFilled() ?? this.screen.cursor);
    this.moveTo(stops.find((field) => this.screen.addressOf(field) > from) ?? stops.at(0));
  }

  /** To the start of this field; from there, to the field before. */
  backTab(): void {
    const stops = tabStops(this.screen);
    this.moveTo(stops.findLast((field) => this.screen.addressOf(field) < this.address) ?? stops.at(-1));
  }

  /** To the first field on a later row. */
  newLine(): void {
    const stops = tabStops(this.screen);
    this.moveTo(stops.find((field) => field.row > this.screen.cursor.row) ?? stops.at(0));
  }

  home(): void {
    this.moveTo(tabStops(this.screen).at(0));
  }

  /** To just after the text of this field. */
  end(): void {
    const field = this.justFilled() ?? this.screen.fieldAt(this.screen.cursor);
    if (field && !field.protected) this.stepTo(field, field.text.trimEnd().length);
  }

  /** The arrow keys, which wrap round the screen's edges. */
  move(rows: number, columns: number): void {
    const cells = this.screen.rows * this.screen.columns;
    this.moveTo(this.screen.positionOf((this.address + rows * this.screen.columns + columns + cells) % cells));
  }

  moveTo(position: Position | undefined): void {
    if (!position) return;
    const left = this.justFilled() ?? this.screen.fieldAt(this.screen.cursor);
    if (left?.modified && left !== this.screen.fieldAt(position)) left.text = justified(left, left.text);
    this.screen.cursor = { row: position.row, column: position.column };
    this.filled = undefined;
  }

  backspace(): void {
    const field = this.justFilled() ?? this.fieldAtCursor();
    const offset = this.justFilled() ? field.length : this.offsetIn(field);
    if (offset === 0) return;
    this.stepTo(field, offset - 1);
    this.delete();
  }

  delete(): void {
    const field = this.fieldAtCursor();
    const offset = this.offsetIn(field);
    change(field, field.text.slice(0, offset) + field.text.slice(offset + 1));
  }

  eraseToEnd(): void {
    if (this.justFilled()) return;
    const field = this.fieldAtCursor();
    change(field, field.text.slice(0, this.offsetIn(field)));
  }

  eraseField(): void {
    const field = this.justFilled() ?? this.fieldAtCursor();
    change(field, '');
    this.stepTo(field, 0);
  }

  /** Call before sending: justifies the field being typed in, and leaves insert mode as a 3270 does. */
  finish(): void {
    for (const field of inputFields(this.screen)) if (field.modified) field.text = justified(field, field.text);
    this.inserting = false;
    this.filled = undefined;
  }

  private get address(): number {
    return this.screen.addressOf(this.screen.cursor);
  }

  private typeCharacter(character: string): void {
    const full = this.justFilled();
    if (full) {
      if (tabStops(this.screen).at(-1) === full) throw overflow(full);
      this.tab();
    }
    const field = this.fieldAtCursor();
    const offset = this.offsetIn(field);
    // A new number typed before a right-aligned one takes its place: `12` over `   3` must not make `12 3`.
    const replaces = offset === 0 && field.text[0] === ' ' && (field.rightJustified || field.accepts === 'numeric');
    const after = replaces && character !== ' ' ? '' : field.text.slice(this.inserting ? offset : offset + 1).trimEnd();
    const text = field.text.slice(0, offset).padEnd(offset) + admit(field, character) + after;
    if (text.length > field.length) throw overflow(field);
    change(field, text);
    this.stepTo(field, offset + 1);
  }

  private stepTo(field: Field, offset: number): void {
    this.filled = offset >= field.length ? field : undefined;
    this.screen.cursor = this.screen.positionOf(this.addressIn(field, offset));
  }

  /** A program may have painted the screen since, or moved the cursor. */
  private justFilled(): Field | undefined {
    const field = this.filled;
    const holds = field && !field.protected && this.address === this.addressIn(field, field.length);
    return holds && this.screen.fields.includes(field) ? field : undefined;
  }

  private addressIn(field: Field, offset: number): number {
    return Math.min(this.screen.addressOf(field) + offset, this.screen.rows * this.screen.columns - 1);
  }

  private offsetIn(field: Field): number {
    return this.address - this.screen.addressOf(field);
  }

  private fieldAtCursor(): Field {
    const field = this.screen.fieldAt(this.screen.cursor);
    if (field && !field.protected) return field;
    const { row, column } = this.screen.cursor;
    throw new TypingRefusal('protected', `Row ${row}, column ${column} is protected`, field);
  }
}

function change(field: Field, text: string): void {
  field.text = text;
  field.modified = true;
}

function admitAll(field: Field, text: string): string {
  let typed = '';
  for (const character of text.trimEnd().normalize()) typed += admit(field, character);
  return typed;
}

function admit(field: Field, character: string): string {
  if ((character < ' ' || character > '~') && !ONE_CELL.test(character)) {
    const code = character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0');
    throw new TypingRefusal('character', `${titleOf(field)} cannot hold the character U+${code}`, field);
  }
  if (field.accepts && !acceptedBy(field)?.test(character)) {
    // A hidden field holds a password, which must not be shown even a character at a time.
    const what = field.look.intensity === 'hidden' ? 'that character' : `"${character}"`;
    throw new TypingRefusal(field.accepts, `${titleOf(field)} is ${field.accepts}, and does not take ${what}`, field);
  }
  return field.upperCase ? upperCase(character) : character;
}

/** The capitals of ß, ÿ and µ are in no code page. */
function upperCase(character: string): string {
  return 'ßÿµ'.includes(character) ? character : character.toUpperCase()[0];
}

function justified(field: Field, text: string): string {
  return field.rightJustified && text.trim() ? text.trim().padStart(field.length) : text;
}

function overflow(field: Field): TypingRefusal {
  return new TypingRefusal('overflow', `${titleOf(field)} is full`, field);
}

function titleOf({ name, row, column }: Field): string {
  return name ?? `The field at row ${row}, column ${column}`;
}
