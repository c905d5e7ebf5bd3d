// JSON Lines: an object a record, of the shape that tests see.
import { causeOf, Refusal } from '../errors.ts';
import { loadsBack, recordFrom, viewed } from './fields.ts';
import { at, NUMBER_COLUMN, viewsOf } from './form.ts';
import type { IncomingRecord, RecordWriter, Shape } from './form.ts';
import type { Input } from './input.ts';

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|(-?\d[\d.]*(?:[eE][+-]?\d+)?)/g;
/** Deeper than any copybook's tables. */
const MAX_DEPTH = 100;

export function* readJsonLines(input: Input, shape: Shape): Generator<IncomingRecord> {
  const views = viewsOf(shape, 'jsonl');
  let number = 0;
  for (const line of input.lines()) {
    const place = `line ${++number}`;
    if (line.trim() !== '') yield { place, ...at(place, () => recordFrom(parseLine(line), views, shape)) };
  }
}

export function jsonLinesWriter(shape: Shape): RecordWriter {
  const views = viewsOf(shape, 'jsonl');
  return {
    inexact: 0,
    write(bytes, number) {
      const { codec, whole } = viewed(bytes, views, shape);
      const record = codec.decode(whole);
      if (!loadsBack(record, bytes, views, shape)) this.inexact++;
      return `${JSON.stringify(shape.definition.organization === 'relative' ? { [NUMBER_COLUMN]: number, ...record } : record)}\n`;
    },
  };
}

function parseLine(line: string): Record<string, unknown> {
  const cure = 'JSON Lines has one whole object on each line.';
  if (!/^\s*\{/.test(line)) throw new Refusal(`it does not start with {. ${cure}`);
  let value: unknown;
  try {
    value = JSON.parse(line);
  } catch (error) {
    throw new Refusal(`${causeOf(error)}. ${cure}`);
  }
  if (isDeeper(value, MAX_DEPTH)) throw new Refusal(`it is nested more than ${MAX_DEPTH} deep.`);
  // Numbers are read as the text that was written, since JSON.parse rounds those of more than 15 digits.
  const exact = line.replace(STRING_OR_NUMBER, (token, number?: string) => (number ? `"${number}"` : token));
  return JSON.parse(exact) as Record<string, unknown>;
}

function isDeeper(value: unknown, depth: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return depth === 0 || Object.values(value).some((inner) => isDeeper(inner, depth - 1));
}
