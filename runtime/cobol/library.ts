import type { Failure } from './fault.ts';
import type { Program } from './program.ts';

/** A compiled program. A module's default export lists the outermost programs of its source file. */
export interface ProgramDefinition {
  /** PROGRAM-ID, in upper case. */
  readonly id: string;
  /** The records named by PROCEDURE DIVISION USING, each at its greatest length. */
  readonly parameters: readonly { name: string; length: number }[];
  /** The names of its ENTRY statements. */
  readonly entries: readonly string[];
  readonly common?: boolean;
  readonly initial?: boolean;
  /** Takes the kind of run unit that it was compiled for, and the program that contains it. */
  new (unit: never, parent: never): Program;
}

/** The programs that a run unit can call. */
export interface ProgramLibrary {
  /** By PROGRAM-ID or ENTRY name, in upper case. */
  find(name: string): ProgramDefinition | undefined;
  /** Reads anything that a program threw as a reason and COBOL lines. */
  explain(error: unknown): Failure;
}
