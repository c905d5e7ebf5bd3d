// Keeps a manual's table of entry points true.
import { readFileSync } from 'node:fs';
import { expect } from 'vitest';

export interface EntryPointState {
  /** `supported`, if absent. */
  state?: string;
  /** For a call that takes a function code: the state of each function. */
  functions?: Readonly<Record<string, string>>;
}

/**
 * Holds a page under docs/ against a personality's table. The page's tables that have an `Entry point` and a `State`
 * column must list each entry point exactly once, in backticks; several may share a row. A call with functions is listed
 * by its functions, in a `Functions` column.
 */
export function expectEntryPointTable(page: string, entryPoints: Readonly<Record<string, EntryPointState>>): void {
  const built = Object.entries(entryPoints).flatMap(([name, { state = 'supported', functions }]) =>
    functions ? Object.entries(functions).map(([each, its]) => `${name} ${each}: ${its}`) : [`${name}: ${state}`],
  );
  const documented = rowsOf(page)
    .filter((row) => 'Entry point' in row && 'State' in row)
    .flatMap((row) => {
      const functions = codeIn(row.Functions ?? '').map((each) => ` ${each}`);
      const names = codeIn(row['Entry point']).flatMap((name) =>
        functions.length > 0 ? functions.map((each) => name + each) : name,
      );
      return names.map((name) => `${name}: ${row.State}`);
    });
  expect(documented.sort()).toEqual(built.sort());
}

/** The rows of every table on a page under docs/, each cell under its column's heading. */
export function rowsOf(page: string): Record<string, string>[] {
  const text = readFileSync(new URL(`../../docs/${page}`, import.meta.url), 'utf8');
  return (text.match(/(^\|.*\r?\n)+/gm) ?? []).flatMap((table) => {
    const [headings, , ...rows] = table.trim().split('\n').map(cellsOf);
    return rows.map((cells) => Object.fromEntries(headings.map((heading, column) => [heading, cells[column]])));
  });
}

/** What a cell has in backticks. */
export function codeIn(cell: string): string[] {
  return Array.from(cell.matchAll(/`([^`]+)`/g), ([, code]) => code);
}

function cellsOf(line: string): string[] {
  return line
    .split(/(?<!\\)\|/)
    .slice(1, -1)
    .map((cell) => cell.trim());
}
