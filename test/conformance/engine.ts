/** A program that takes longer is in a loop: the slowest takes a few seconds. */
export const TIME_LIMIT_MS = 30_000;

export interface Run {
  folder: string;
  environment: Record<string, string>;
  input: string[];
}

/** Compiles a main program, and gives a function that runs it and returns what it displayed. Both throw to fail. */
export type Engine = (name: string) => (run: Run) => string;
