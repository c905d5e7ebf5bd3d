// Finds a field as a person would name it: by its copybook item, by the label beside it, or by where it is.
import { didYouMean } from '../../compiler/diagnostics/diagnostics.ts';
import type { Colour, Field, Position, Screen } from '../../runtime/screen/screen.ts';
import { canonical } from '../records/index.ts';

/** A copybook name such as `QTY(2)`, a label such as `Customer`, or any cell of the field. */
export type FieldTarget = string | Position;

/** A field as it was when asked for. */
export interface FieldState extends Position {
  name: string | undefined;
  /** Its text, without the spaces on either side. */
  value: string;
  length: number;
  protected: boolean;
  numeric: boolean;
  modified: boolean;
  intensity: 'normal' | 'bright' | 'dim' | 'hidden';
  colour: Colour | undefined;
  background: Colour | undefined;
  blink: boolean;
  reverse: boolean;
  underline: boolean;
}

/** The message says what there is instead. */
export class NoSuchField extends Error {}

export function findField(screen: Screen, target: FieldTarget): Field {
  if (typeof target !== 'string') {
    return screen.fieldAt(target) ?? missing(`There is no field at row ${target.row}, column ${target.column}.`);
  }
  const wanted = canonical(target);
  const named = screen.fields.filter(({ name }) => name === wanted);
  const found = named.length > 0 ? named : labelled(screen, target);
  if (found.length === 1) return found[0];
  if (found.length > 1) return missing(`"${target}" could mean ${found.map(titleOf).join(' or ')}.`);
  return missing(`There is no field or label "${target}" on this screen. ${hint(screen, wanted)}`);
}

export function stateOf({ name, row, column, length, text, look, ...field }: Field): FieldState {
  return {
    name,
    value: text.trim(),
    row,
    column,
    length,
    protected: field.protected,
    numeric: field.accepts === 'numeric',
    modified: field.modified ?? false,
    intensity: look.intensity ?? 'normal',
    colour: look.colour,
    background: look.background,
    blink: look.blink ?? false,
    reverse: look.reverse ?? false,
    underline: look.underline ?? false,
  };
}

export function titleOf({ name, row, column }: Field): string {
  return name ?? `the field at row ${row}, column ${column}`;
}

export function isData(field: Field): boolean {
  return field.name !== undefined || !field.protected;
}

/** A label's field is the next thing on its row; failing that, the first one under it. */
function labelled({ fields }: Screen, label: string): Field[] {
  const wanted = bareLabel(label);
  const showing = fields.filter((field) => field.protected && wanted !== '' && bareLabel(field.text) === wanted);
  // A System/3 format gives names to its headings too.
  const headings = showing.every(isData) ? showing : showing.filter((field) => !isData(field));
  const following = (heading: Field): Field[] => fields.slice(fields.indexOf(heading) + 1);
  const beside = headings.flatMap((heading) => following(heading).find(({ row }) => row === heading.row) ?? []);
  const under = headings.flatMap((heading) => following(heading).find((field) => liesUnder(field, heading)) ?? []);
  return (beside.some(isData) ? beside : under).filter(isData);
}

/** A rule drawn under a column's heading does not count. */
function liesUnder(field: Field, { column, length }: Field): boolean {
  const isRule = !isData(field) && /^[-=_─═ ]+$/.test(field.text);
  return !isRule && field.column < column + length && column < field.column + field.length;
}

/** Without the colons, dots and arrows that lead the eye to the field. */
function bareLabel(text: string): string {
  return text
    .replace(/[\s.:=>?_-]+$/, '')
    .trim()
    .replace(/\s+/g, ' ')
    .toUpperCase();
}

function hint(screen: Screen, wanted: string): string {
  const names = screen.fields.flatMap(({ name }) => name ?? []);
  const longer = names.filter((name) => name.startsWith(`${wanted}(`) || name.startsWith(`${wanted} OF `));
  if (longer.length > 0) return `Did you mean ${longer[0]}?`;
  const labels = screen.fields.filter((field) => !isData(field)).map(({ text }) => text.trim());
  const near = didYouMean(wanted, [...names, ...labels]);
  return near ?? (names.length > 0 ? `Its fields are ${names.join(', ')}.` : 'It has no named fields.');
}

function missing(message: string): never {
  throw new NoSuchField(message);
}
