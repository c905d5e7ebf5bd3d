import type { EntryPointTable, TipEntryPoint } from './entry-point.ts';
import { FCS_ENTRY_POINTS } from './fcs/index.ts';
import type { ProcessFiles } from './file-system.ts';
import { DIRECT_CALLS } from './mcs/direct.ts';
import { FORMAT_INPUT } from './mcs/format-input.ts';
import { FORMAT_OUTPUT } from './mcs/format-output.ts';
import { LINE_CALLS } from './mcs/line-calls.ts';
import { FLAG_CALLS } from './pcs/flag-calls.ts';
import { TIMER } from './pcs/timer.ts';
import { TRANSFERS } from './pcs/transfers.ts';
import { USER_CALLS } from './pcs/users.ts';
import { UTILITIES } from './pcs/utilities.ts';
import type { Process } from './process.ts';

/** Everything that a TIP program can CALL. */
export const ENTRY_POINTS: EntryPointTable<Process> = {
  ...TRANSFERS,
  ...TIMER,
  ...FLAG_CALLS,
  ...USER_CALLS,
  ...UTILITIES,
  ...FORMAT_OUTPUT,
  ...FORMAT_INPUT,
  ...LINE_CALLS,
  ...DIRECT_CALLS,
  ...Object.fromEntries(Object.entries(FCS_ENTRY_POINTS).map(([name, entry]) => [name, onFiles(entry)])),
};

function onFiles(entry: TipEntryPoint<ProcessFiles>): TipEntryPoint<Process> {
  return { ...entry, run: ({ files }, args) => entry.run(files, args) };
}
