// The record area of a file or a sort: the INTO and FROM phrases, and the length of a record.
import type { File } from '../../analysis/model.ts';
import { reject } from '../../diagnostics/diagnostics.ts';
import { wrongKind } from '../../diagnostics/procedure.ts';
import type { Operand, Reference } from '../../syntax/ast/operands.ts';
import { addressOf } from '../addresses.ts';
import type { Context } from '../context.ts';
import { move } from '../move.ts';
import { countOf, lengthIn } from '../numbers.ts';
import { store } from '../store.ts';
import { placeOf, placeOfItem, stored, termOf } from '../terms.ts';
import type { Stored } from '../terms.ts';

export function fileNamed(cx: Context, name: Reference, kind: 'FD' | 'SD' = 'FD'): File {
  return described(cx.expect('file', name), kind, name);
}

function described(file: File, kind: 'FD' | 'SD', { at }: Reference): File {
  return file.entry.sort === (kind === 'SD') ? file : reject(wrongKind(file.name, `a file with an ${kind}`), at);
}

export function recordArea(
  cx: Context,
  { records: [first], maxLength }: File,
  length: string | number = maxLength,
): Stored {
  return stored(cx.member(first.area), cx.module.offsetOf(first), length);
}

/** The record just read, at its own length. */
export function recordRead(cx: Context, file: File): Stored {
  return recordArea(cx, file, file.variable ? `${cx.member(file)}.length` : file.maxLength);
}

/** Does the FROM phrase, and says which file the record is of and how long it is. */
export function prepareRecord(
  cx: Context,
  record: Reference,
  from: Operand | undefined,
  kind: 'FD' | 'SD' = 'FD',
): { file: File; length: string } {
  const place = placeOf(cx, record);
  const { parent, name } = place.item;
  const file =
    parent?.kind === 'file'
      ? described(parent, kind, record)
      : reject(wrongKind(name, 'a record of a file'), record.at);
  if (from) move(cx, termOf(cx, from), place);
  const depending = file.entry.record?.depending;
  return { file, length: depending ? countOf(cx, depending).code : addressOf(cx, place).length };
}

/** After a record has come: its length, and the INTO phrase. */
export function takeRecord(cx: Context, file: File, into: Reference | undefined): void {
  const depending = file.entry.record?.depending;
  if (depending) store(cx, placeOf(cx, depending), lengthIn(`${cx.member(file)}.length`));
  if (!into) return;
  const [only, ...others] = file.records;
  const isElementary = others.length === 0 && only.category !== 'group' && !file.variable;
  move(
    cx,
    isElementary ? placeOfItem(only) : { kind: 'characters', at: into.at, text: recordRead(cx, file), asGroup: true },
    placeOf(cx, into),
  );
}
