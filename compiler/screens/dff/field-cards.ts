// The cards after a control card: "Field Definition Form" in chapter 8, for displays and for printers.
import type { CodePage } from '../../../runtime/cobol/code-page.ts';
import { isNumeric, TYPES } from '../../../runtime/screen/dff.ts';
import type { DffField, DffFormat, FieldClass } from '../../../runtime/screen/dff.ts';
import type { Position } from '../../../runtime/screen/screen.ts';
import * as problems from '../../diagnostics/dff.ts';
import { reject } from '../../diagnostics/diagnostics.ts';
import type { Diagnostics } from '../../diagnostics/diagnostics.ts';
import type { Card, Columns } from './cards.ts';

export const NAME: Columns = [2, 7];
export const LINE: Columns = [8, 9];
const DATA: Columns = [32, 71];
const DECIMALS: Columns = [24];
const LONGEST_FIELD = 240;
const LONGEST_EDITED = 15;

/** A printer's positions have three digits, which moves the entries after them. */
export const FIELD_CARD = {
  display: { type: 'F', position: [10, 11], length: [12, 14], reserved: [25, 31], continuations: 5 },
  printer: { type: 'L', position: [10, 12], length: [13, 15], reserved: [18, 31], continuations: 3 },
} as const;

const CLASSES: readonly { name: FieldClass; type: number; source?: number; autoskip?: number }[] = [
  { name: 'output', type: 15, source: 16 },
  { name: 'input', type: 17, autoskip: 18 },
  { name: 'both', type: 19, source: 20, autoskip: 21 },
  { name: 'pen', type: 22, source: 23 },
];

type Kind = Pick<DffField, 'class' | 'type' | 'source' | 'autoskip'>;

export function readPosition(card: Card, { device, rows, columns }: DffFormat): Position {
  return {
    row: card.number(LINE, 'The line', [1, rows]),
    column: card.number(FIELD_CARD[device].position, 'The position', [1, columns]),
  };
}

export function readField(card: Card, format: DffFormat, page: CodePage, diagnostics: Diagnostics): DffField {
  const layout = FIELD_CARD[format.device];
  const onPaper = format.device === 'printer';
  const position = readPosition(card, format);
  const length = card.number(layout.length, 'The length', [1, onPaper ? format.columns : LONGEST_FIELD]);
  const kind = onPaper ? printedKind(card) : displayedKind(card);
  card.expectBlank(layout.reserved);
  const extra = card.continuations.at(layout.continuations);
  if (extra) reject(problems.tooManyContinuations(layout.continuations), extra.at());
  const field: DffField = { name: fieldName(card, kind), ...position, page: 0, length, ...kind, constant: '' };
  if (kind.source !== 'E') field.constant = constantOf(card, field, page, diagnostics);
  if (onPaper && card.choice(17, 'Repeat last character', 'X ') === 'X') {
    field.constant = field.constant.padEnd(length, field.constant.at(-1));
  }
  if (!onPaper && card.entry(DECIMALS) !== '') {
    if (!isNumeric(field) || length > LONGEST_EDITED) reject(problems.notEditable(), card.at(DECIMALS));
    field.decimals = card.number(DECIMALS, 'The number of decimal places', [0, Math.min(9, length)]);
  }
  return field;
}

/** No override can name an `F` field, so it need not have a name. */
function fieldName(card: Card, { source }: Kind): string {
  const name = card.entry(NAME);
  if (/^[A-Z$#@][A-Z0-9$#@]*$/.test(name) || (name === '' && source === 'F')) return name;
  return card.refuse(NAME, "The field's name", 'a letter, $, # or @, and then up to five of those or digits');
}

function printedKind(card: Card): Kind {
  return { class: 'output', type: 1, source: sourceIn(card, 16, 'EGF '), autoskip: false };
}

function displayedKind(card: Card): Kind {
  const given = CLASSES.filter(({ type }) => card.entry([type]) !== '');
  if (given.length !== 1) reject(problems.notOneClass(given.length), card.at([given.at(-1)?.type ?? 15]));
  const [{ name, type, source, autoskip }] = given;
  return {
    class: name,
    type: Number(card.choice(type, 'The type', Object.keys(TYPES[name]).join(''))),
    source: source ? sourceIn(card, source, name === 'output' ? 'EGF ' : 'EG ') : 'G',
    autoskip: autoskip !== undefined && card.choice(autoskip, 'Automatic skip', 'YN ') === 'Y',
  };
}

function sourceIn(card: Card, column: number, choices: string): DffField['source'] {
  return (card.choice(column, 'The data source', choices).trim() || 'G') as DffField['source'];
}

function constantOf(card: Card, field: DffField, page: CodePage, diagnostics: Diagnostics): string {
  const text = [card, ...card.continuations]
    .map((each) => each.text(DATA))
    .join('')
    .trimEnd();
  if (field.class === 'input') {
    if (text !== '') diagnostics.report(problems.unusedConstant(), card.at(DATA));
    return '';
  }
  const stranger = [...text].find((character) => (page.byteOf(character) ?? 0) < page.space);
  if (stranger) reject(problems.badCharacter(stranger, page.name), card.at(DATA));
  if (text.length > field.length) diagnostics.report(problems.longConstant(field.length), card.at(DATA));
  return text.slice(0, field.length);
}
