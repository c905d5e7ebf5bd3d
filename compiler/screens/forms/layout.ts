// Places a form's fields on the screen and in its data record.
import { BadPicture, parsePicture } from '../../../runtime/cobol/picture.ts';
import type { Picture } from '../../../runtime/cobol/picture.ts';
import type { FieldDefinition, HeadingDefinition, ScreenDefinition } from '../../../runtime/screen/definition.ts';
import { withAttribute } from '../../../runtime/screen/forms-attributes.ts';
import type { Rendition } from '../../../runtime/screen/forms-attributes.ts';
import type { Position } from '../../../runtime/screen/screen.ts';
import { reject } from '../../diagnostics/diagnostics.ts';
import type { Diagnostics } from '../../diagnostics/diagnostics.ts';
import * as problems from '../../diagnostics/forms.ts';
import type { WrittenField, WrittenGroup } from './statements.ts';
import type { FormWord } from './words.ts';

/** The largest screens that terminals have. */
const MOST = { rows: 43, columns: 132 };
const USUAL = { rows: 24, columns: 80 };
/** The data record starts with the number of the function key. */
const FUNCTION_CODE_LENGTH = 2;

export function layOut(name: string, groups: readonly WrittenGroup[], diagnostics: Diagnostics): ScreenDefinition {
  const form: ScreenDefinition = {
    name,
    ...USUAL,
    startRow: 1,
    movable: true,
    headings: [],
    fields: [],
    errorFields: [],
    dataLength: FUNCTION_CODE_LENGTH,
  };
  const cells = new Map<number, WrittenField>();
  for (const group of groups) diagnostics.attempt(() => addGroup(form, group, cells));
  form.headings.sort((a, b) => a.row - b.row || a.column - b.column);
  return form;
}

function addGroup(form: ScreenDefinition, group: WrittenGroup, cells: Map<number, WrittenField>): void {
  const lines = group.fields.map(({ line }) => line);
  const span = lines.reduce((a, b) => Math.max(a, b), 0) - lines.reduce((a, b) => Math.min(a, b), Infinity) + 1;
  for (let index = 0; index < group.occurs; index++) {
    for (const written of group.fields) {
      const position = { row: written.line + index * span, column: written.column };
      if (written.picture) {
        const name = `${written.name}${group.name ? `(${index + 1})` : ''}`;
        const field = namedField(written, name, written.picture, position, form.dataLength);
        occupy(form, written, field, field.length, cells);
        form.fields.push(field);
        form.dataLength += field.dataLength;
      } else {
        const heading = fixedText(written, position);
        occupy(form, written, heading, heading.text.length, cells);
        if (heading.text) form.headings.push(heading);
      }
      if (written.attributes.includes('CP')) form.cursor ??= position;
    }
  }
}

function occupy(
  form: ScreenDefinition,
  written: WrittenField,
  { row, column }: Position,
  length: number,
  cells: Map<number, WrittenField>,
): void {
  const end = column + length - 1;
  if (row > MOST.rows || end > MOST.columns) reject(problems.offScreen(MOST.rows, MOST.columns), written.origin);
  for (let at = column; at <= end; at++) {
    const other = cells.get(row * MOST.columns + at);
    if (other) reject(problems.overlap(row, at, other.origin.line), written.origin);
    cells.set(row * MOST.columns + at, written);
  }
  form.rows = Math.max(form.rows, row);
  if (end > USUAL.columns) form.columns = MOST.columns;
}

function fixedText({ value, attributes }: WrittenField, position: Position): HeadingDefinition {
  const text = value?.text ?? '';
  return { ...position, text: attributes.includes('CSPS') ? drawLines(text) : text, look: rendition(attributes).look };
}

/** Plain characters, as every terminal and code page has them. */
function drawLines(text: string): string {
  return text.replace(/\S/g, (character) => (character === '%' ? '|' : character === '*' ? '-' : '+'));
}

function namedField(
  { attributes, value }: WrittenField,
  name: string,
  mask: FormWord,
  position: Position,
  offset: number,
): FieldDefinition {
  const picture = readPicture(mask);
  const { category, digits, scale, signed } = picture;
  const number = category.startsWith('numeric') ? { mask: mask.text, digits, scale, signed } : undefined;
  // S and V show nothing, so a sign and a point that the operator types need cells of their own.
  if (number && category === 'numeric') number.mask = shownMask(picture);
  const length = number ? parsePicture(number.mask).length : picture.length;
  if (value && value.text.length > length) reject(problems.badValue(name, `up to ${length} characters`), value);
  const numeric = attributes.includes('DI') || attributes.includes('NU');
  const shown = rendition(attributes);
  return {
    name,
    ...position,
    length,
    ...shown,
    accepts: numeric ? 'numeric' : category === 'alphabetic' ? 'alphabetic' : undefined,
    direction: shown.protected ? 'output' : 'both',
    offset,
    dataLength: number ? digits : length,
    number,
    defaultText: value?.text,
  };
}

function shownMask({ digits, scale, signed }: Picture): string {
  return `${signed ? '-' : ''}${'9'.repeat(digits - scale)}${scale > 0 ? `.${'9'.repeat(scale)}` : ''}`;
}

export function readPicture(word: FormWord): Picture {
  try {
    const picture = parsePicture(word.text);
    if (word.text.includes('P')) throw new BadPicture('a screen shows every digit, so it takes no P');
    return picture;
  } catch (error) {
    if (!(error instanceof BadPicture)) throw error;
    return reject(problems.badPicture(word.text, error.message), word);
  }
}

function rendition(attributes: readonly string[]): Rendition {
  return attributes.reduce(withAttribute, { look: {}, protected: false });
}
