import type { CodePage } from '../code-page.ts';
import type { Ratio } from '../ratio.ts';

/** Text is a view of the program's storage: read it, never change it. */
export type FunctionValue = Ratio | Uint8Array;

/** What a function may know of the program that uses it. */
export interface FunctionContext {
  page: CodePage;
  /** The rank of each byte under PROGRAM COLLATING SEQUENCE. */
  collation: Uint8Array | undefined;
  decimalComma: boolean;
  currency: string;
  /** Milliseconds since 1970. */
  now(): number;
  /** Shared by the run unit, for RANDOM. */
  random: { seed: number };
}

/** The compiler checks calls against this, so `run` gets arguments of the right number and kind. */
export interface Intrinsic {
  /** `any` arguments are all numbers or all text. */
  parameters: readonly ('number' | 'text' | 'any')[];
  /** How many must be given; all, if absent. */
  required?: number;
  /** The last parameter may be given any number of times. */
  repeats?: boolean;
  result: 'number' | 'integer' | 'text' | 'as-arguments';
  run(args: readonly FunctionValue[], context: FunctionContext): FunctionValue;
}
