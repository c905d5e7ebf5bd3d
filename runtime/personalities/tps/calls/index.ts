import { BUCKET_CALLS } from './buckets.ts';
import type { Call } from './call.ts';
import { CONTROL_CALLS } from './control.ts';
import { FILE_CALLS } from './files.ts';
import { JOURNAL_CALLS } from './journal.ts';
import { LOW_LEVEL_CALLS } from './low-level.ts';
import { PRINT_CALLS } from './printing.ts';
import { RECORD_CALLS } from './records.ts';
import { SERIES_CALLS } from './series.ts';
import { TABLE_CALLS } from './tables.ts';
import { TERMINAL_CALLS } from './terminals.ts';
import { VALIDATION_CALLS } from './validation.ts';

/** 2. Interface Subroutines. */
export const CALLS: ReadonlyMap<string, Call> = new Map(
  [
    CONTROL_CALLS,
    JOURNAL_CALLS,
    FILE_CALLS,
    RECORD_CALLS,
    BUCKET_CALLS,
    SERIES_CALLS,
    TABLE_CALLS,
    LOW_LEVEL_CALLS,
    VALIDATION_CALLS,
    TERMINAL_CALLS,
    PRINT_CALLS,
  ].flatMap(Object.entries<Call>),
);
