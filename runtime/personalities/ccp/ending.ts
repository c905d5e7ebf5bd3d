// What follows the end of a program, however it ended.
import type { Failure } from '../../cobol/fault.ts';
import type { Waiting } from '../../cobol/waiting.ts';
import { isTerminationCode, Termination } from './codes.ts';
import type { Request } from './request.ts';
import type { Run } from './run.ts';
import type { Seat } from './seat.ts';

export function* endRun(run: Run, failure: Failure | undefined): Waiting {
  const { system, task } = run;
  const { scheduler, kernel } = system;
  task.unit.rollback();
  for (const seat of run.seats.values()) {
    seat.withdrawInvite(task);
    seat.finish();
  }
  const seen = run.unreadRequests;
  try {
    // Nobody is told that it has ended before its writes are safe and its last screen is out.
    yield* task.awaitGroup();
  } catch (error) {
    failure = kernel.reportFailure(task, error);
  }
  system.runs.delete(run);

  // A request that this copy could not have served gets another, and so does any that no operator is there to repeat.
  const again = run.unreadRequests.filter(
    (request) => request !== run.origin && (!failure || !request.station || !seen.includes(request)),
  );
  for (const seat of [...run.seats.values()]) {
    const isUnread = ({ station }: Request): boolean => station === seat.station;
    run.drop(seat, again.some(isUnread) ? undefined : farewell(seat, failure, seen.some(isUnread)));
  }
  if (failure) kernel.log.warn({ task: task.name }, cancellation(run, failure));
  if (failure?.code === Termination.invitesLeft) {
    for (const request of scheduler.waiting.filter(({ code, station }) => station && code === run.code)) {
      scheduler.withdraw(request);
      scheduler.reject(request, unserved(run));
    }
  }
  for (const request of again.filter(({ station }) => station?.device.connected ?? true)) {
    const rejection = scheduler.submit({ ...request, queues: true });
    if (rejection) scheduler.reject(request, rejection);
  }
  scheduler.dispatch();
  system.changed.notify();
}

function farewell(
  { run, isRequester, station }: Seat,
  failure: Failure | undefined,
  isUnread: boolean,
): string | undefined {
  if (!isRequester) return undefined;
  if (!failure) return run.entry.endMsg ? `${run.code} ENDED` : undefined;
  return isUnread && station !== run.origin.station
    ? unserved(run)
    : `${cancellation(run, failure)}: ${failure.reason}`;
}

function cancellation({ code }: Run, failure: Failure): string {
  return `${code} CANCELLED${isTerminationCode(failure.code) ? ` ${failure.code}` : ''}`;
}

function unserved({ code }: Run): string {
  return `S06 ${code} CANCELLED BEFORE IT TOOK THIS REQUEST`;
}
