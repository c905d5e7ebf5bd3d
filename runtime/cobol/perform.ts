// Running paragraphs. Each is a method, known here by its number in the order of the text.
import type { Waiting } from './waiting.ts';

/** Where a paragraph sends control: to another by GO TO, out by EXIT, or on past its end if nothing. */
export type Jump = number | void;

/** The jump of EXIT PROGRAM and GOBACK, and of running past the last paragraph. */
export const EXIT = -1;

/** The end of a range that no paragraph ends. */
export const NO_END = -2;

export interface Paragraphs {
  /** Runs a plain paragraph, or begins one that can wait. */
  paragraph(label: number): Jump | Waiting<Jump>;
}

/** Runs a range in which nothing waits. Gives EXIT if the program is to return. */
export function perform(program: Paragraphs, first: number, last: number): Jump {
  for (let label = first; label !== EXIT;) {
    const jump = program.paragraph(label) as Jump;
    if (jump === undefined && label === last) return;
    label = jump ?? label + 1;
  }
  return EXIT;
}

export function* performWaiting(program: Paragraphs, first: number, last: number): Waiting<Jump> {
  for (let label = first; label !== EXIT;) {
    const begun = program.paragraph(label);
    const jump = typeof begun === 'object' ? yield* begun : begun;
    if (jump === undefined && label === last) return;
    label = jump ?? label + 1;
  }
  return EXIT;
}

/** Drives work that only ever yields to its own dispatcher. */
export function finish<T>(work: Waiting<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
