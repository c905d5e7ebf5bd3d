import { Fault } from '../../../cobol/fault.ts';
import { readNumber, writeNumber } from '../../../cobol/numbers/index.ts';
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Arguments } from '../../../monitor/arguments.ts';
import type { QueueFile } from '../files/queue-file.ts';
import type { Run } from '../run.ts';

export const WORD = 8;

/** One of TCAM's macros, as a subroutine. */
export interface Call {
  /** The least and the most arguments. */
  takes: [number, number];
  state?: 'refused';
  /** It gives 12 until the run has a queue file open, or has used a CD. */
  needsOpenQueue?: boolean;
  /** Returns register 15. */
  run(run: Run, args: Arguments): Waiting<number>;
}

export type Calls = Readonly<Record<string, Call>>;

/** The open queue file that the first argument names: itself, or by an item that holds its name in the manifest. */
export function fileIn(run: Run, args: Arguments): QueueFile | undefined {
  const [{ name, bytes }] = args.list;
  const files = [...run.files];
  const passed = files.find(
    ({ description }) => description.name === name && description.record.buffer === bytes.buffer,
  );
  return passed ?? files.find(({ keys }) => keys.name === wordIn(args, 0));
}

/** For a macro that has no return code for a wrong file. */
export function needFile(run: Run, args: Arguments): QueueFile {
  const file = fileIn(run, args);
  if (file) return file;
  throw new Fault(
    'not-a-queue',
    `${args.call} needs an open queue file, and ${args.list[0].name ?? wordIn(args, 0)} is none`,
  );
}

/** A name or keyword, in upper case. An item or literal may be shorter than eight characters. */
export function wordIn(args: Arguments, index: number): string {
  return args.has(index) ? args.trimmed(index, Math.min(args.list[index].length, WORD)).toUpperCase() : '';
}

export function passwordIsRight({ system }: Run, args: Arguments, index: number): boolean {
  const given = args.has(index) ? args.trimmed(index, Math.min(args.list[index].length, WORD)) : undefined;
  return system.acceptsPassword(given, WORD);
}

/** A count, read by its own picture if it has one, so that a literal will do. */
export function numberIn(args: Arguments, index: number, otherwise: 'halfword' | 'fullword'): number {
  const { format } = args.list[index];
  return format ? Number(readNumber(args.area(index), 0, format, args.page)) : args[otherwise](index);
}

export function setNumberIn(args: Arguments, index: number, value: number): void {
  const { format } = args.list[index];
  if (format) writeNumber(value, args.area(index), 0, format, args.page);
  else args.setFullword(index, value);
}
