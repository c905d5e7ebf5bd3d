// CSV: a column for each elementary item, under a header of their names.
import { pipeline, Readable } from 'node:stream';
import { CsvError, parse } from 'csv-parse';
import { stringify } from 'csv-stringify/sync';
import { Refusal } from '../errors.ts';
import { isNumeric } from '../records/values.ts';
import { findHeader } from './csv-header.ts';
import type { Column, Header } from './csv-header.ts';
import { loadsBack, recordFrom, viewed } from './fields.ts';
import { at, NUMBER_COLUMN, viewsOf } from './form.ts';
import type { DataOptions, IncomingRecord, RecordWriter, Shape } from './form.ts';
import { MAX_LINE_LENGTH } from './input.ts';
import type { Input } from './input.ts';
import { cellText, cellValue, markIn } from './spreadsheet.ts';
import type { DecimalMark } from './spreadsheet.ts';

/** How far the header and the decimal mark are looked for. */
const SAMPLE_LINES = 1000;

interface Row {
  line: number;
  texts: string[];
}

export async function* readCsv(input: Input, shape: Shape, { decimal }: DataOptions): AsyncGenerator<IncomingRecord> {
  const views = viewsOf(shape, 'csv');
  const header = findHeader(firstLines(input), views.allCells());
  const mark = decimal ? (decimal === 'comma' ? ',' : '.') : await decimalMark(input, header);
  for await (const { line, texts } of rowsOf(input, header)) {
    const place = `line ${line}`;
    yield { place, ...at(place, () => recordFrom(valuesOf(texts, header.columns, mark), views, shape)) };
  }
}

export function csvWriter(shape: Shape, { delimiter }: DataOptions): RecordWriter {
  const views = viewsOf(shape, 'csv');
  const cells = views.columns();
  const isNumbered = shape.definition.organization === 'relative';
  const line = (number: string | number, texts: string[]): string =>
    // A lone carriage return, or a semicolon, starts a new cell in some spreadsheets unless it is quoted.
    stringify([isNumbered ? [number, ...texts] : texts], { delimiter, quoted_match: /[\r\t;,]/ });
  return {
    header: line(
      NUMBER_COLUMN,
      cells.map(({ name }) => name),
    ),
    inexact: 0,
    write(bytes, number) {
      const { codec, whole } = viewed(bytes, views, shape);
      const values = new Map(codec.decodeRow(whole).map((value, i) => [codec.cells[i].name, value]));
      const texts = cells.map((cell) => cellText(cell, values.get(cell.name)));
      // A row with nothing in it would be taken for an empty line.
      if (texts.join('') === '') texts[0] = "'";
      if (!loadsBack(valuesOf(texts, cells, '.'), bytes, views, shape)) this.inexact++;
      return line(number, texts);
    },
  };
}

function firstLines(input: Input): string[] {
  const lines = [];
  for (const line of input.lines()) if (lines.push(line) === SAMPLE_LINES) break;
  return lines;
}

/** Those under the header that have something in them. */
async function* rowsOf(input: Input, { line, delimiter, isSpaced }: Header): AsyncGenerator<Row> {
  const parser = parse({
    delimiter,
    ltrim: isSpaced,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    max_record_size: MAX_LINE_LENGTH,
  });
  const rows = pipeline(Readable.from(withoutLines(input.text(), line), { highWaterMark: 1 }), parser, () => {});
  try {
    for await (const texts of rows as AsyncIterable<string[]>) {
      if (texts.some((text) => /[^ \t]/.test(text))) yield { line: line + 1, texts };
      line += 1 + (texts.join().match(/\r\n?|\n/g)?.length ?? 0);
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new Refusal(`after line ${line}: a quotation mark is opened and never closed.`);
  }
}

/** A title need not be good CSV, so it is dropped before the parser sees it. */
function* withoutLines(texts: Iterable<string>, count: number): Generator<string> {
  const top = new RegExp(`^(?:[^\\r\\n]*(?:\\r\\n|\\n|\\r(?=[^\\n]))){${count}}`);
  let start: string | undefined = '';
  for (const text of texts) {
    if (start === undefined) yield text;
    else if (top.test((start += text))) {
      yield start.replace(top, '');
      start = undefined;
    }
  }
}

async function decimalMark(input: Input, header: Header): Promise<DecimalMark | undefined> {
  const numeric = header.columns.map((column) => typeof column === 'object' && isNumeric(column));
  let hasCommas = false;
  for await (const { line, texts } of rowsOf(input, header)) {
    const numerals = texts.filter((_, i) => numeric[i]);
    const mark = numerals.map(markIn).find((each) => each !== undefined);
    if (mark) return mark;
    hasCommas ||= numerals.some((text) => text.includes(','));
    if (line > SAMPLE_LINES) break;
  }
  // Those who write decimal commas do not separate with commas too.
  return header.delimiter === ',' && !hasCommas ? '.' : undefined;
}

/** An empty cell is left out, so that it says nothing about which redefinition is meant. */
function valuesOf(texts: readonly string[], columns: readonly Column[], mark?: DecimalMark): Record<string, unknown> {
  const named = columns.findLastIndex((column) => column !== undefined) + 1;
  if (texts.length < named) throw new Refusal(`it has ${texts.length} of the header's ${named} columns.`);
  const values: Record<string, unknown> = {};
  for (const [i, text] of texts.entries()) {
    const column = columns[i];
    if (/^ *$/.test(text)) continue;
    if (!column) throw new Refusal(`column ${i + 1} holds ${JSON.stringify(text)}, and has no name in the header.`);
    if (column === NUMBER_COLUMN) values[column] = text;
    else values[column.name] = cellValue(column, text, mark);
  }
  return values;
}
