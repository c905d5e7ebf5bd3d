import type { Call } from './call.ts';
import { COMMITMENT_CALLS } from './commitment.ts';
import { COMMON_CALLS } from './common.ts';
import { CONTEXT_CALLS } from './contexts.ts';
import { CONTROL_CALLS } from './control.ts';
import { CORRESPONDENT_CALLS } from './correspondents.ts';
import { FORMS_INPUT_CALLS } from './forms-input.ts';
import { FORMS_OUTPUT_CALLS } from './forms-output.ts';
import { JOB_CALLS } from './jobs.ts';
import { PASS_THROUGH_CALLS } from './pass-through.ts';
import { POOL_CALLS } from './pools.ts';
import { PROFILE_CALLS } from './profile.ts';
import { REPORT_CALLS } from './reports.ts';
import { SESSION_CALLS } from './session.ts';
import { SPAWN_CALLS } from './spawning.ts';
import { STATISTICS_CALLS } from './statistics.ts';

/** Every procedure that a TPR may call, by name. */
export const CALLS: ReadonlyMap<string, Call> = new Map(
  [
    COMMITMENT_CALLS,
    COMMON_CALLS,
    CONTEXT_CALLS,
    CONTROL_CALLS,
    CORRESPONDENT_CALLS,
    FORMS_INPUT_CALLS,
    FORMS_OUTPUT_CALLS,
    JOB_CALLS,
    PASS_THROUGH_CALLS,
    POOL_CALLS,
    PROFILE_CALLS,
    REPORT_CALLS,
    SESSION_CALLS,
    SPAWN_CALLS,
    STATISTICS_CALLS,
  ].flatMap((calls) => Object.entries(calls)),
);
