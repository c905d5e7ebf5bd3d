// Chaining, waiting and shutdown. Chapter 2.
import type { Waiting } from '../../../cobol/waiting.ts';
import { cancel, ReturnCode, Termination } from '../codes.ts';
import { chainRequest, plainRequest } from '../request.ts';
import type { Run } from '../run.ts';
import type { Call } from './call.ts';
import { letGo } from './terminals.ts';

const WAIT_LENGTH = 10;
/** A program that asks so often with nothing to do is looping until something happens, and may as well sleep. */
const POLLS_BEFORE_REST = 1000;
const REST_MS = 20;

export function chainTask(call: Call): number {
  const { system, code } = call.run;
  const { scheduler, settings } = system;
  if (settings.maxChain === 0) cancel('TCH needs a maxChain above 0 in the manifest', Termination.noChains);
  const request = chainRequest(system, code, call.name, call.output());
  if (scheduler.chainsWaiting >= settings.maxChain) return ReturnCode.chainQueueFull;
  const rejection = scheduler.submit(request);
  if (rejection) system.console.write(call.run.task, code, `TASK CHAIN: ${rejection}`);
  return ReturnCode.success;
}

export function* releaseAndChain(call: Call): Waiting<number> {
  const { system } = call.run;
  const seat = call.freeSeat();
  const { station } = seat;
  const text = call.output();
  if (text.length === 0) call.cancel('needs an output length above 0');
  if (!station.isCommandTerminal) call.cancel(`names ${seat.name}, which cannot enter commands`);
  const wasGone = seat.isGone;
  yield* letGo(seat);
  const [code] = call.page.decode(text).split(' ', 1);
  const request = station.signedOn
    ? plainRequest(system, station, code, text.subarray(code.length + 1))
    : 'SIGN ON WITH /ON FIRST';
  if (!wasGone && station.device.connected && !station.seat) {
    station.pruf = false;
    const rejection = system.scheduler.submit(typeof request === 'string' ? request : { ...request, queues: true });
    if (rejection) station.notify(rejection);
  }
  system.scheduler.dispatch();
  call.countInvites();
  return ReturnCode.success;
}

export function* wait(call: Call): Waiting<number> {
  if (call.third !== WAIT_LENGTH) call.cancel(`needs an output length of ${WAIT_LENGTH}, not ${call.third}`);
  const time = call.page.decode(call.output(), 1, 6);
  const [hours, minutes, seconds] = (
    /^(\d\d)(\d\d)(\d\d)$/.exec(time) ?? call.cancel(`needs a blank and then hhmmss, not "${time}"`)
  )
    .slice(1)
    .map(Number);
  yield* call.run.waitUntil(() => false, [], ((hours * 60 + minutes) * 60 + seconds) * 1000);
  return ReturnCode.success;
}

export function* inquireOfShutdown(call: Call): Waiting<number> {
  const { run } = call;
  if (run.system.shutdown !== 'requested') yield* restIfPolling(run);
  call.countInvites();
  if (run.system.shutdown === 'requested') return ReturnCode.shutdown;
  return run.system.shutdown === 'delayed' && call.has('DLY') ? ReturnCode.shutdownDelayed : ReturnCode.success;
}

export function* restIfPolling(run: Run): Waiting {
  const { notifications } = run.changed;
  if (++run.idlePolls > POLLS_BEFORE_REST) {
    run.idlePolls = 0;
    yield* run.task.until(() => run.changed.notifications > notifications, [run.changed], REST_MS);
  }
}
