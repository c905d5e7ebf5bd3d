// Line coverage of COBOL. Each application writes its counts to a folder that the reporter names; the reporter adds
// them up when the run ends, which is the one moment when every test file, in whatever process, has finished.
import { randomUUID } from 'node:crypto';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative, resolve } from 'node:path';
import type { Reporter, Vitest } from 'vitest/node';
import type { StatementHits } from '../load/loaded-module.ts';

const COUNTS_FOLDER = 'COBMON_COVERAGE_COUNTS';
/** More than this many runs of missed lines say nothing that the percentage does not. */
const MAX_RANGES_SHOWN = 8;

/** For each file, the runs of each line that holds a statement. */
type Coverage = Map<string, Map<number, number>>;

/** Nothing unless coverage is being measured. Each call of the result replaces what the last one wrote. */
export function countsWriter(): ((hits: readonly StatementHits[]) => void) | undefined {
  const folder = process.env[COUNTS_FOLDER];
  if (!folder) return undefined;
  const path = join(folder, `${randomUUID()}.json`);
  return (hits) => writeFileSync(path, JSON.stringify(hits.map((hit) => ({ ...hit, file: resolve(hit.file) }))));
}

/** A vitest reporter that prints a summary and writes `lcov.info` to a folder, by default `coverage/cobol`. */
export function cobolCoverage({ folder = 'coverage/cobol' }: { folder?: string } = {}): Reporter {
  const counts = join(mkdtempSync(join(tmpdir(), 'cobmon-coverage-')), 'counts');
  process.once('exit', () => rmSync(join(counts, '..'), { recursive: true, force: true }));
  let vitest: Vitest;
  return {
    onInit(running) {
      vitest = running;
    },
    onTestRunStart() {
      rmSync(counts, { recursive: true, force: true });
      mkdirSync(counts);
      for (const { config } of vitest.projects) config.env = { ...config.env, [COUNTS_FOLDER]: counts };
    },
    onTestRunEnd() {
      const { root } = vitest.config;
      const coverage = merge(counts, root);
      const path = resolve(root, folder, 'lcov.info');
      mkdirSync(resolve(root, folder), { recursive: true });
      writeFileSync(path, lcovOf(coverage));
      vitest.logger.log(`${summaryOf(coverage)}\nWritten to ${relative(root, path)}\n`);
    },
  };
}

function merge(folder: string, root: string): Coverage {
  const total: Coverage = new Map();
  for (const name of readdirSync(folder)) {
    const hits = JSON.parse(readFileSync(join(folder, name), 'utf8')) as StatementHits[];
    // A line of several statements has run as often as the busiest of them.
    const own: Coverage = new Map();
    for (const { file, line, count } of hits) add(own, relative(root, file), line, count, Math.max);
    for (const [file, lines] of own) for (const [line, count] of lines) add(total, file, line, count, (a, b) => a + b);
  }
  const byKey = <K, V>(map: Map<K, V>): [K, V][] => [...map].sort(([a], [b]) => (a < b ? -1 : 1));
  return new Map(byKey(total).map(([file, lines]) => [file, new Map(byKey(lines))]));
}

function add(to: Coverage, file: string, line: number, count: number, combine: (a: number, b: number) => number): void {
  const lines = to.get(file) ?? new Map<number, number>();
  to.set(file, lines.set(line, combine(lines.get(line) ?? 0, count)));
}

function lcovOf(coverage: Coverage): string {
  return [...coverage]
    .map(([file, lines]) => {
      const data = [...lines].map(([line, count]) => `DA:${line},${count}\n`).join('');
      return `SF:${file}\n${data}LF:${lines.size}\nLH:${ranCount([...lines.values()])}\nend_of_record\n`;
    })
    .join('');
}

function summaryOf(coverage: Coverage): string {
  const heading = 'COBOL coverage';
  const width = Math.max(heading.length, ...[...coverage.keys()].map((file) => file.length));
  const row = (name: string, counts: number[], missed: string): string => {
    const percent = counts.length > 0 ? Math.floor((1000 * ranCount(counts)) / counts.length) / 10 : 0;
    const lines = `${ranCount(counts)}/${counts.length}`;
    return `${name.padEnd(width)}  ${lines.padStart(11)}  ${percent.toFixed(1).padStart(5)}  ${missed}`.trimEnd();
  };
  const everyCount = [...coverage.values()].flatMap((lines) => [...lines.values()]);
  return [
    `${heading.padEnd(width)}        Lines      %  Not run`,
    ...[...coverage].map(([file, lines]) => row(file, [...lines.values()], missedRanges(lines))),
    row('All files', everyCount, ''),
  ].join('\n');
}

function ranCount(counts: readonly number[]): number {
  return counts.filter((count) => count > 0).length;
}

function missedRanges(lines: ReadonlyMap<number, number>): string {
  const ranges: number[][] = [];
  let isOpen = false;
  for (const [line, count] of lines) {
    if (count === 0 && isOpen) ranges[ranges.length - 1][1] = line;
    else if (count === 0) ranges.push([line]);
    isOpen = count === 0;
  }
  const shown = ranges.slice(0, MAX_RANGES_SHOWN).map((range) => range.join('-'));
  return [...shown, ...(ranges.length > shown.length ? ['...'] : [])].join(', ');
}
