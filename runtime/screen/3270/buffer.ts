// The character buffer of a 3270, in which an attribute takes a cell and governs the cells up to the next one.
import type { CodePage } from '../../cobol/code-page.ts';
import type { Field, Look } from '../screen.ts';
import { ATTRIBUTE, COLOURS, FIRST_COLOUR, HIGHLIGHT } from './codes.ts';
import { graphicCharacter } from './text.ts';

/** Never changed in place, so a buffer is copied by copying its array. */
export interface Cell {
  readonly byte: number;
  /** Present where the cell starts a field. */
  readonly attribute?: number;
  readonly graphic?: boolean;
  readonly colour?: number;
  readonly highlight?: number;
  /** Only where the cell starts a field. */
  readonly label?: Label;
}

/** What a monitor's format knows of a field, and a data stream cannot say. */
export interface Label extends Pick<Field, 'alsoAccepts'> {
  name: string;
  /** The name is that of so many cells, though the next attribute may be further on. */
  length: number;
}

export const NULL_CELL: Cell = { byte: 0 };

/** A 3270 field. It may wrap from the last cell to the first; in an unformatted buffer it has no attribute. */
export interface Extent {
  attributeAt: number | undefined;
  attribute: number;
  addresses: number[];
}

export function extentsOf(cells: readonly Cell[]): Extent[] {
  const first = cells.findIndex((cell) => cell.attribute !== undefined);
  if (first < 0) return [{ attributeAt: undefined, attribute: 0, addresses: [...cells.keys()] }];
  const extents: Extent[] = [];
  let addresses: number[] = [];
  for (let step = first; step < first + cells.length; step++) {
    const address = step < cells.length ? step : step - cells.length;
    const attribute = cells[address] === NULL_CELL ? undefined : cells[address].attribute;
    if (attribute === undefined) addresses.push(address);
    else extents.push({ attributeAt: address, attribute, addresses: (addresses = []) });
  }
  return extents;
}

/** The buffer as a screen's fields, in screen order. Only those with a label have names. */
export function fieldsOf(cells: readonly Cell[], columns: number, page: CodePage): Field[] {
  const fields: Field[] = [];
  for (const { attributeAt, attribute, addresses } of extentsOf(cells)) {
    const isProtected = (attribute & ATTRIBUTE.protected) !== 0;
    const continues = (address: number): boolean =>
      address !== 0 && !(isProtected && (address % columns === 0 || !sameLook(cells[address], cells[address - 1])));
    const fieldCell = attributeAt === undefined ? NULL_CELL : cells[attributeAt];
    const named = addresses.splice(0, fieldCell.label?.length ?? 0);
    for (const piece of [...(named.length > 0 ? [named] : []), ...split(addresses, continues)]) {
      const label = piece === named ? fieldCell.label : undefined;
      const text = textOf(cells, piece, page);
      const look = lookOf(attribute, fieldCell, cells[piece[0]]);
      if (isProtected && !label && text === '' && !look.reverse && !look.underline) continue;
      const [row, column] = [Math.floor(piece[0] / columns) + 1, (piece[0] % columns) + 1];
      const field: Field = { row, column, length: piece.length, text, protected: isProtected, look };
      if (!isProtected && attribute & ATTRIBUTE.numeric) field.accepts = 'numeric';
      if (label) [field.name, field.alsoAccepts] = [label.name, label.alsoAccepts];
      fields.push(field);
    }
  }
  return fields.sort((a, b) => a.row - b.row || a.column - b.column);
}

function split(addresses: number[], continues: (address: number) => boolean): number[][] {
  const pieces: number[][] = [];
  for (let start = 0, end = 1; start < addresses.length; start = end++) {
    while (end < addresses.length && continues(addresses[end])) end++;
    pieces.push(addresses.slice(start, end));
  }
  return pieces;
}

/** Without trailing blanks. Most of a screen is nulls, which are passed over first. */
function textOf(cells: readonly Cell[], addresses: readonly number[], page: CodePage): string {
  let end = addresses.length;
  while (end > 0 && cells[addresses[end - 1]] === NULL_CELL) end--;
  let text = '';
  for (let index = 0; index < end; index++) text += characterOf(cells[addresses[index]], page);
  return text.trimEnd();
}

function sameLook(a: Cell, b: Cell): boolean {
  return a === b || (a.colour === b.colour && a.highlight === b.highlight);
}

export function characterOf({ byte, graphic }: Cell, page: CodePage): string {
  if (graphic) return graphicCharacter(byte);
  return byte < page.space || byte === 0xff ? ' ' : page.characters[byte];
}

export function lookOfAttribute(attribute: number): Look {
  const display = attribute & ATTRIBUTE.hidden;
  return display === ATTRIBUTE.hidden
    ? { intensity: 'hidden' }
    : display === ATTRIBUTE.bright
      ? { intensity: 'bright' }
      : {};
}

/** A character's own colour and highlight come before its field's. */
function lookOf(attribute: number, fieldCell: Cell, cell: Cell): Look {
  const look = lookOfAttribute(attribute);
  const colour = COLOURS[(cell.colour || fieldCell.colour || 0) - FIRST_COLOUR];
  if (colour) look.colour = colour;
  const highlight = cell.highlight || fieldCell.highlight;
  for (const name of ['blink', 'reverse', 'underline'] as const) if (highlight === HIGHLIGHT[name]) look[name] = true;
  return look;
}
