// What CSV and JSON Lines share: records as named values.
import { Refusal } from '../errors.ts';
import { leavesOf } from '../records/index.ts';
import type { RecordCodec } from '../records/index.ts';
import { NUMBER_COLUMN, padded } from './form.ts';
import type { OutsideRecord, Shape } from './form.ts';
import type { Views } from './views.ts';

/** What a store's record numbers can hold. */
const MAX_RECORD_NUMBER = 2 ** 48 - 1;

/** The names that are given choose among redefinitions. */
export function recordFrom(values: Record<string, unknown>, views: Views, shape: Shape): OutsideRecord {
  const { [NUMBER_COLUMN]: number, ...fields } = values;
  const codec = views.codecWith(namesIn(fields));
  const hidden = Object.keys(fields).find((name) => !codec.cell(name) && views.codecWith([name]).cell(name));
  if (hidden) throw new Refusal(`${hidden} shares its bytes with another field that is also given.`);
  const bytes = codec.encode(fields);
  const whole = isVariable(codec) ? bytes : padded(bytes, shape.definition.recordLength, shape.page);
  return { bytes: whole, number: number === undefined ? undefined : recordNumber(number, shape) };
}

/** A stored record's view, and its bytes at the length which that view expects. */
export function viewed(bytes: Uint8Array, views: Views, { page }: Shape): { codec: RecordCodec; whole: Uint8Array } {
  const codec = views.codec(views.chosenFor(bytes));
  return { codec, whole: isVariable(codec) ? bytes : padded(bytes, codec.length, page) };
}

/** Whether loading these values gives these bytes again. */
export function loadsBack(values: Record<string, unknown>, bytes: Uint8Array, views: Views, shape: Shape): boolean {
  try {
    return Buffer.compare(recordFrom(values, views, shape).bytes, bytes) === 0;
  } catch (error) {
    if (error instanceof Refusal) return false;
    throw error;
  }
}

function* namesIn(fields: object): Generator<string> {
  for (const [path] of leavesOf(fields)) yield* path.filter((step) => typeof step === 'string');
}

function isVariable({ cells }: RecordCodec): boolean {
  return cells.at(-1)?.occurrence !== undefined;
}

function recordNumber(given: unknown, { definition }: Shape): number {
  const number = Number(given);
  if (definition.organization !== 'relative') {
    throw new Refusal(`${NUMBER_COLUMN} is a record number, and ${definition.name} is not a relative file.`);
  }
  if (Number.isInteger(number) && number >= 1 && number <= MAX_RECORD_NUMBER) return number;
  throw new Refusal(`${JSON.stringify(given)} is not a record number; they count from 1.`);
}
