// The names of fields, as written in the margin of a row and before the colon of an attribute line.
import { reject } from '../../diagnostics/diagnostics.ts';
import { badFieldName } from '../../diagnostics/screens.ts';
import { partOf } from './outline.ts';
import type { Written } from './outline.ts';

export interface FieldName {
  /** The item's own name, and then those of the groups that qualify it. */
  path: string[];
  /** Empty where none were written. */
  subscripts: number[];
  origin: Written;
}

/** One name, with any qualifiers and subscripts. */
export const FIELD_NAME = /[^\s,():"]+(?: +(?:OF|IN) +[^\s,():"]+)*(?: *\([^()]*\))?/i;

const COBOL_WORD = /^(?=.*[A-Z])[A-Z0-9](?:[A-Z0-9_-]{0,28}[A-Z0-9])?$/;

export function readName(origin: Written): FieldName {
  const [words, subscripts] = origin.text.toUpperCase().split(/ *[()]/);
  const path = words.split(/ +(?:OF|IN) +/);
  const numbers = subscripts?.trim().split(/[ ,]+/) ?? [];
  if (!path.every((word) => COBOL_WORD.test(word)) || !numbers.every((number) => /^\d+$/.test(number))) {
    reject(badFieldName(origin.text), origin);
  }
  return { path, subscripts: numbers.map(Number), origin };
}

/** The margin of a row: the names of its fields, after that of their table if it has one. */
export function readMargin(margin: Written): { table?: string; names: FieldName[] } {
  const label = /^ *([^\s:]+) *:/.exec(margin.text);
  const table = label ? readName(partOf(margin, margin.text.search(/\S/), label[1])).path[0] : undefined;
  const list = partOf(margin, label?.[0].length ?? 0);
  const names = [...list.text.matchAll(new RegExp(`${FIELD_NAME.source}|[^\\s,]+`, 'gi'))];
  return { table, names: names.map((match) => readName(partOf(list, match.index, match[0]))) };
}

/** As a field is known at run time: `QTY(3)`, `CITY OF SHIP-TO`, `CELL(2,3)`. */
export function spellName(path: readonly string[], subscripts: readonly number[]): string {
  return path.join(' OF ') + (subscripts.length > 0 ? `(${subscripts.join(',')})` : '');
}
