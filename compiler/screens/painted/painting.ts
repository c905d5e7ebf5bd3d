// Finds the fields, error fields, dates and headings in the painted rows.
import { BadPicture } from '../../../runtime/cobol/picture.ts';
import type { ErrorFieldDefinition, FieldDefinition, HeadingDefinition } from '../../../runtime/screen/definition.ts';
import { reject } from '../../diagnostics/diagnostics.ts';
import type { Diagnostics } from '../../diagnostics/diagnostics.ts';
import { badMask, spareName, tooTall, tooWide, unnamedField, unpaintable } from '../../diagnostics/screens.ts';
import { readMask } from './mask.ts';
import type { Shape } from './mask.ts';
import { readMargin } from './names.ts';
import type { FieldName } from './names.ts';
import { partOf } from './outline.ts';
import type { Outline, Written } from './outline.ts';

export interface PaintedField {
  /** Binding fills in its name and offset. */
  definition: FieldDefinition;
  mask: Written;
  name: FieldName;
  /** The name for the OCCURS group that starts with this field, in a generated copybook. */
  table?: string;
}

export interface Painting {
  headings: HeadingDefinition[];
  /** In screen order. */
  fields: PaintedField[];
  errorFields: ErrorFieldDefinition[];
}

type Unnamed = Omit<PaintedField, 'name'>;

/** Brackets around anything but the symbols of masks, such as <ENTER>, are heading text. */
const MASK = '(?:[XUAE]+|(?=[^ \\]>]*[9Z*$+-])(?:[XUA9Z*$+.,/B0-]|CR|DB)+)';
const FIELDS = new RegExp(`\\[ *${MASK}(?: +${MASK})* *\\]|< *${MASK}(?: +${MASK})* *>`, 'g');
const CLOCK = /\{(?:DD|MMM?|YY|HH|SS)(?:[ /.:,-]*(?:DD|MMM?|YY|HH|SS))*\}|\$DDMMMYY\$/g;
/** Controls, marks that take no cell, and the scripts and pictures that take two. */
const NOT_ONE_CELL =
  /[\p{C}\p{M}\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ud7a3\uf900-\ufaff\uff01-\uff60\u{10000}-\u{10ffff}]/u;

/** `literals` are the texts that attribute lines name: each is a heading of its own, whatever it looks like. */
export function readPainting(outline: Outline, literals: readonly string[], diagnostics: Diagnostics): Painting {
  const painting: Painting = { headings: [], fields: [], errorFields: [] };
  let above = { cells: '', names: [] as FieldName[] };
  outline.rows.forEach((line, index) =>
    diagnostics.attempt(() => {
      if (outline.startRow + index > outline.size.rows) reject(tooTall(outline.size.rows), line);
      const bar = line.text.lastIndexOf('|');
      const row = new Row(partOf(line, 0, line.text.slice(0, bar > 0 ? bar : undefined).trimEnd()), index + 1, outline);
      const fields = row.read(literals, painting);
      const margin = readMargin(partOf(line, bar > 0 ? bar + 1 : line.text.length));
      const repeats = margin.names.length === 0 && layoutOf(fields) === above.cells;
      const names = repeats ? above.names.map((name, at) => repeated(name, fields[at].mask)) : margin.names;
      if (fields.length > 0) above = { cells: layoutOf(fields), names };
      if (names.length > fields.length)
        reject(spareName(names[fields.length].origin.text), names[fields.length].origin);
      if (names.length < fields.length) {
        above.names = [];
        reject(unnamedField(), fields[names.length].mask);
      }
      painting.fields.push(...fields.map((field, at) => ({ ...field, name: names[at], table: margin.table })));
    }),
  );
  return painting;
}

function layoutOf(fields: readonly Unnamed[]): string {
  return fields.map(({ definition, mask }) => `${definition.column}${mask.text}`).join(' ');
}

function repeated({ path, subscripts }: FieldName, origin: Written): FieldName {
  return { path, origin, subscripts: subscripts.map((subscript, at) => (at === 0 ? subscript + 1 : subscript)) };
}

/** One row, from which each kind of thing is taken in turn until only headings are left. An index is a column. */
class Row {
  private cells: string;

  constructor(
    private readonly line: Written,
    private readonly row: number,
    private readonly outline: Outline,
  ) {
    const odd = NOT_ONE_CELL.exec(line.text);
    if (odd) reject(unpaintable(odd[0]), partOf(line, odd.index));
    this.cells = line.text.replace(/^\|/, ' ');
  }

  read(literals: readonly string[], { headings, errorFields }: Painting): Unnamed[] {
    const found: HeadingDefinition[] = [];
    const takeLiterals = (bracketed: boolean): void => {
      const texts = literals.filter((text) => /[[<{$]/.test(text) === bracketed);
      found.push(...texts.flatMap((text) => this.takeLiteral(text)));
    };
    takeLiterals(true);
    found.push(...this.take(CLOCK).map(({ text, index }) => this.clock(text, index)));
    const fields = this.take(FIELDS).flatMap(({ text, index }) =>
      [...text.slice(1, -1).matchAll(/\S+/g)].flatMap(({ 0: mask, index: inside }) => {
        const place = this.place(index + 1 + inside, mask.length);
        if (!/^E+$/.test(mask)) return this.field(partOf(this.line, place.column, mask), place, text[0] === '<');
        errorFields.push({ ...place, length: mask.length, look: {} });
        return [];
      }),
    );
    takeLiterals(false);
    found.push(...this.take(/[^ \0]+(?: [^ \0]+)*/g).map(({ text, index }) => this.heading(text, index)));
    headings.push(...found.sort((a, b) => a.column - b.column));
    return fields;
  }

  private take(pattern: RegExp): { text: string; index: number }[] {
    const taken = [...this.cells.matchAll(pattern)].map(({ 0: text, index }) => ({ text, index }));
    this.cells = this.cells.replace(pattern, (text) => '\0'.repeat(text.length));
    return taken;
  }

  /** Whole words only, so that "Item" leaves "Items" alone. */
  private takeLiteral(text: string): HeadingDefinition[] {
    const edge = (character: string, look: string): string => (/[\p{L}\d]/u.test(character) ? look : '');
    const escaped = text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
    const pattern = edge(text[0], '(?<![\\p{L}\\d])') + escaped + edge(text[text.length - 1], '(?![\\p{L}\\d])');
    this.cells = this.cells.padEnd(this.outline.size.columns + 1);
    return this.take(new RegExp(`(?<!^)${pattern}`, 'gu')).map(({ index }) => this.heading(text, index));
  }

  private heading(text: string, column: number): HeadingDefinition {
    return { ...this.place(column, text.length), text, look: {} };
  }

  private clock(painted: string, index: number): HeadingDefinition {
    if (painted.startsWith('$')) return { ...this.heading('DD MMM YY', index), shows: 'date' };
    return { ...this.heading(painted.slice(1, -1), index + 1), shows: /HH|SS/.test(painted) ? 'time' : 'date' };
  }

  private field(mask: Written, place: { row: number; column: number }, isOutput: boolean): Unnamed {
    const direction = isOutput ? 'output' : 'both';
    return {
      mask,
      definition: { name: '', ...place, ...shapeOf(mask), offset: 0, direction, protected: isOutput, look: {} },
    };
  }

  private place(column: number, length: number): { row: number; column: number } {
    const { columns } = this.outline.size;
    if (column + length - 1 > columns) reject(tooWide(columns), partOf(this.line, Math.max(column, columns + 1)));
    return { row: this.row, column };
  }
}

function shapeOf(mask: Written): Shape {
  try {
    return readMask(mask.text);
  } catch (thrown) {
    if (!(thrown instanceof BadPicture)) throw thrown;
    return reject(badMask(mask.text, thrown.message), mask);
  }
}
