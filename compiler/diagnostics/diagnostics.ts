import { distance } from 'fastest-levenshtein';
import type { Origin } from '../source/word.ts';

/** An entry of the catalogue, filled in. The files beside this one hold the entries, a file a phase. */
export interface Problem {
  severity: 'error' | 'warning';
  /** A stable name such as `unknown-name`. */
  code: string;
  message: string;
  cure?: string;
  /** The copybook, program or statement that is missing, for the totals of `cobmon check`. */
  subject?: string;
}

export interface Diagnostic extends Problem {
  file: string;
  line: number;
  column: number;
  sourceLine: string;
  /** The COPY statements that led here, innermost first. */
  copiedFrom: { file: string; line: number }[];
}

/** More errors than this in one file are rarely separate mistakes. */
const MAX_ERRORS = 200;

/** What a missing copybook causes by the dozen. Its own error says all that is known. */
const ECHOES_OF_MISSING_TEXT = new Set(
  'unknown-name unknown-procedure missing-picture orphan-entry bad-redefines missing-select bad-file'.split(' '),
);

/** Thrown to give up on one statement or entry; whoever catches it reports it and goes on with the next. */
export class Rejection {
  constructor(
    readonly problem: Problem,
    readonly origin: Origin,
  ) {}
}

export class Diagnostics {
  readonly list: Diagnostic[] = [];
  errorCount = 0;
  private readonly seen = new Set<string>();
  private lacksText = false;

  report(problem: Problem, origin: Origin): void {
    const { file, line, column } = origin;
    const identity = `${file.path}:${line}:${column}:${problem.message}`;
    if (this.seen.has(identity) || this.errorCount >= MAX_ERRORS) return;
    if (this.lacksText && ECHOES_OF_MISSING_TEXT.has(problem.code)) return;
    this.lacksText ||= problem.code === 'missing-copybook';
    this.seen.add(identity);
    if (problem.severity === 'error') this.errorCount++;
    const copiedFrom = [];
    for (let copy = origin.copiedAt; copy; copy = copy.copiedAt)
      copiedFrom.push({ file: copy.file.path, line: copy.line });
    this.list.push({ ...problem, file: file.path, line, column, sourceLine: file.lines[line - 1] ?? '', copiedFrom });
  }

  /** Runs a step; if it throws a Rejection, reports that and returns nothing. */
  attempt<T>(step: () => T): T | undefined {
    try {
      return step();
    } catch (thrown) {
      if (!(thrown instanceof Rejection)) throw thrown;
      this.report(thrown.problem, thrown.origin);
      return undefined;
    }
  }
}

export function reject(problem: Problem, origin: Origin): never {
  throw new Rejection(problem, origin);
}

export function error(code: string, message: string, cure?: string): Problem {
  return { severity: 'error', code, message, cure };
}

export function warning(code: string, message: string, cure?: string): Problem {
  return { severity: 'warning', code, message, cure };
}

/** "Did you mean X?" for the nearest candidate, if any is near enough to be a slip. */
export function didYouMean(name: string, candidates: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bestDistance = Math.min(3, Math.max(2, Math.floor(name.length / 3)), name.length - 1) + 1;
  for (const candidate of candidates) {
    const apart = distance(name.toUpperCase(), candidate.toUpperCase());
    if (apart < bestDistance) [best, bestDistance] = [candidate, apart];
  }
  return best && `Did you mean ${best}?`;
}
