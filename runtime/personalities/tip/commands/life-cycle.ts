// The start and the end of the whole system.
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Task } from '../../../monitor/task.ts';
import { consoleUser, withGroups } from '../identity.ts';
import type { Identity } from '../identity.ts';
import type { System } from '../system.ts';
import { forkCommand } from './run-command.ts';
import { parseCommand } from './syntax.ts';

/** As PIB-TID, for what the console starts. */
const CONSOLE_TERMINAL = '*CON';

/** Starts a command in background for the operator. Gives the complaint, if there is one. */
export function* execute(system: System, task: Task, line: string, user?: Identity): Waiting<string | undefined> {
  const command = parseCommand(line);
  if (command.input) return 'The console cannot redirect input';
  user ??= consoleUser(system.settings);
  return yield* forkCommand({ system, task, user, terminalName: CONSOLE_TERMINAL }, command);
}

export function* start(system: System, task: Task): Waiting {
  if (system.files.start) yield* system.files.start(task);
  yield* runConfigured(system, task, system.settings.startup);
  yield* letProgramsRun(system, task);
}

/** The operator's EOJ: the monitor stops when the last user has left and the last program has ended. */
export function beginEndOfJob(system: System, minutes: number): void {
  const eoj = { timersDueMs: system.kernel.clock.now() + minutes * 60_000, backgroundOnly: false };
  system.setEoj(eoj);
  system.kernel.spawn('EOJ', function* (task) {
    const overOrWithdrawn = (): boolean => system.eoj !== eoj || isQuiet(system);
    const signals = [system.eojChanged, system.quieter];
    yield* task.until(overOrWithdrawn, signals);
    if (system.eoj !== eoj) return;
    yield* runShutdown(system, task);
    yield* task.until(overOrWithdrawn, signals);
    if (system.eoj === eoj) task.output(() => system.application.requestStop());
  });
}

/** The monitor is stopping. Background programs that sleep are woken once, to see EOJ and finish. */
export function* stop(system: System, task: Task): Waiting {
  if (!system.shutdownDone) {
    system.setEoj({ timersDueMs: system.kernel.clock.now(), backgroundOnly: true });
    yield* letProgramsRun(system, task);
    yield* runShutdown(system, task);
    yield* letProgramsRun(system, task);
  }
  if (system.files.stop) yield* system.files.stop(task);
}

function isQuiet(system: System): boolean {
  return system.background.size === 0 && system.processes().every(({ level, user }) => level === 0 && !user.loggedOn);
}

function* runShutdown(system: System, task: Task): Waiting {
  if (system.shutdownDone) return;
  system.shutdownDone = true;
  yield* runConfigured(system, task, system.settings.shutdown);
}

/** The manifest's own choice of transaction is run whatever its group and security. */
function* runConfigured(system: System, task: Task, line: string | undefined): Waiting {
  if (line === undefined) return;
  const operator = { ...consoleUser(system.settings), security: 1 };
  const group = system.catalogue.transactions.get(parseCommand(line).name)?.group ?? '';
  const user = operator.searchOrder.includes(group) ? operator : withGroups(operator, [group]);
  const complaint = yield* execute(system, task, line, user);
  if (complaint) system.kernel.log.error({ task: task.name }, `${line} could not be started: ${complaint}`);
}

/** Until every program has ended or is waiting, but no longer than one may run without a call. */
function* letProgramsRun({ kernel, maxTimeMs }: System, task: Task): Waiting {
  // This is processor time, which passes whatever the clock does.
  const deadlineMs = performance.now() + maxTimeMs;
  while (kernel.othersBusy && performance.now() < deadlineMs) yield* task.giveWay();
}
