import type { Waiting } from '../../cobol/waiting.ts';
import type { Arguments } from '../../monitor/arguments.ts';
import type { Status } from './status.ts';

/** What docs/tip.md says of a call or function. `batch` ones are offered only to `cobmon run --app`. */
export type EntryPointState = 'supported' | 'refused' | 'batch';

export interface TipEntryPoint<Subject> {
  /** The fewest and the most arguments. Any other count aborts the program before `run`. */
  takes: readonly [least: number, most: number];
  /** `supported`, if absent. */
  state?: EntryPointState;
  /** For a call whose first argument is a function code: the functions, by their copybook names. */
  functions?: Readonly<Record<string, EntryPointState>>;
  /** The result goes to PIB-STATUS; none means PIB-GOOD. Throwing a Fault aborts the program. */
  run(subject: Subject, args: Arguments): Waiting<Status | void>;
}

/** By the name that programs CALL. */
export type EntryPointTable<Subject> = Readonly<Record<string, TipEntryPoint<Subject>>>;
