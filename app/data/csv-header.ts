// Finds the row of column names in a CSV file, and with it the delimiter.
import { parse } from 'csv-parse/sync';
import { didYouMean } from '../../compiler/diagnostics/diagnostics.ts';
import { Refusal } from '../errors.ts';
import type { Cell } from '../records/cells.ts';
import { canonical } from '../records/index.ts';
import { NUMBER_COLUMN } from './form.ts';

const DELIMITERS = [',', ';', '\t', '|'];
/** Titles and notes above the header. */
const MAX_LINES_BEFORE = 20;

/** A column without a name must be empty. */
export type Column = Cell | typeof NUMBER_COLUMN | undefined;

export interface Header {
  /** Counting from 1. */
  line: number;
  delimiter: string;
  /** A space follows every delimiter, as people type it. Otherwise a leading space is part of the text. */
  isSpaced: boolean;
  columns: Column[];
}

export function findHeader(lines: readonly string[], cells: readonly Cell[]): Header {
  const known = new Map<string, Column>(cells.map((cell) => [spelling(cell.name), cell]));
  known.set(NUMBER_COLUMN, NUMBER_COLUMN);
  const candidates = lines.slice(0, MAX_LINES_BEFORE + 1).flatMap((text, index) =>
    DELIMITERS.map((delimiter) => {
      const names = namesIn(text, delimiter);
      return { line: index + 1, delimiter, names, hits: names.filter((name) => known.has(spelling(name))).length };
    }),
  );
  const [best] = candidates.toSorted((a, b) => b.hits - a.hits);
  if (!best?.hits) {
    const example = cells.slice(0, 3).map(({ name }) => name);
    throw new Refusal(
      `no line near the top names the record's fields. The first should be a header such as ${example.join()}.`,
    );
  }
  const { line, delimiter, names } = best;
  const columns = names.map((name) => known.get(spelling(name)));
  for (const [i, name] of names.map((each) => each.trim()).entries()) {
    if (name !== '' && !columns[i]) {
      const guess = didYouMean(
        name,
        cells.map((cell) => cell.name),
      );
      throw new Refusal(
        `line ${line}: the record has no elementary item ${name}. ${guess ?? 'Remove or rename that column.'}`,
      );
    }
    if (columns[i] && columns.indexOf(columns[i]) < i)
      throw new Refusal(`line ${line}: there are two columns ${name}.`);
  }
  const [, ...later] = lines[line - 1].split(delimiter);
  return { line, delimiter, isSpaced: later.length > 0 && later.every((name) => name.startsWith(' ')), columns };
}

function namesIn(line: string, delimiter: string): string[] {
  try {
    return parse(line, { delimiter, trim: true, relax_quotes: true }).at(0) ?? [];
  } catch {
    return [];
  }
}

/** `Cust no`, `cust_no` and `CUST-NO` are one name. */
function spelling(name: string): string {
  return canonical(name).replace(/[\s_]+/g, '-');
}
