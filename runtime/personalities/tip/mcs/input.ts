// Every wait for terminal input passes through here: it is a transaction end, and some messages are the monitor's.
import { Fault } from '../../../cobol/fault.ts';
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Input } from '../../../screen/input.ts';
import type { Field } from '../../../screen/screen.ts';
import type { Process } from '../process.ts';
import { Status } from '../status.ts';
import type { Station } from './station.ts';

const CANCEL = '@@DIE';

export function isCancel({ key, line }: Input): boolean {
  return key === 'ENTER' && line.startsWith(CANCEL);
}

/** What `@@DIE` does (1.36 Input Redirection at LOGON). The caller throws the result. */
export function cancellation(process: Process): Fault {
  process.redirected.closeAll();
  return new Fault('cancelled', 'Process Cancel');
}

/** The terminal, or a Fault if the program may not read it now. */
export function checkMayRead({ station, files }: Process, { needsOutput = true, waits = true } = {}): Station {
  if (!station) throw new Fault('background-input', 'A background program may not read a terminal');
  if (needsOutput && station.outputDue) throw new Fault('output-due', 'INPUT REQUEST WHEN OUTPUT IS DUE');
  if (waits && files.holdsSequentialFile) throw new Fault('resources-locked', 'Resources locked; waiting input');
  return station;
}

/** When a read must give up, by PIB-WAIT-TIME, which is then zeroed. */
export function takeDeadline(process: Process): number {
  const seconds = process.pib.number('PIB-WAIT-TIME');
  if (seconds === 0) return Infinity;
  process.pib.setNumber('PIB-WAIT-TIME', 0);
  return process.now() + (seconds > 0 ? seconds : process.system.settings.timeout * 60) * 1000;
}

/** PIB-STATUS after a read. One that had a deadline is never merely good. */
export function readStatus(arrived: boolean, dueMs: number): Status {
  if (!arrived) return Status.TIMED_OUT;
  return dueMs === Infinity ? Status.GOOD : Status.MSG_AVAIL;
}

/** A program's request for input. Nothing if the deadline passes. */
export function* requestInput(process: Process, dueMs: number, prompt?: string): Waiting<Input | undefined> {
  const station = checkMayRead(process, { needsOutput: prompt === undefined });
  if (prompt !== undefined) station.prompt(process, prompt);
  yield* process.endTransaction();
  const input = yield* nextInput(process, station, dueMs, prompt);
  if (input) station.noteInput(input);
  return input;
}

/** For the successor of TIPDXC, which reads the input itself. */
export function* awaitAnnouncedInput(process: Process): Waiting {
  const { timeout } = process.system.settings;
  const station = checkMayRead(process);
  const input = yield* nextInput(process, station, process.now() + timeout * 60_000);
  if (!input) throw new Fault('no-input', `Process Timeout: no input came in ${timeout} minutes`);
  station.terminal.inputs.unshift(input);
}

/** Waits for a message that is meant for the program. After one that is not, the prompt is given again. */
export function* nextInput(
  process: Process,
  station: Station,
  dueMs: number,
  prompt?: string,
): Waiting<Input | undefined> {
  for (;;) {
    const input = yield* station.terminal.read(process.task, dueMs === Infinity ? dueMs : dueMs - process.now());
    process.calls = 0;
    if (!input) return undefined;
    if (isCancel(input)) throw cancellation(process);
    if (!station.takeUnsolicited(process, input)) {
      const command = escapedCommand(process, input);
      if (command === undefined) return input;
      yield* escape(process, station, command);
    }
    if (prompt !== undefined) station.prompt(process, prompt);
  }
}

/** On a format, the command is what the first field holds. */
function escapedCommand({ system }: Process, { key, line, fields }: Input): string | undefined {
  const { escape: character } = system.settings;
  if (!character || key !== 'ENTER' || !line.startsWith(character)) return undefined;
  const first = fields.at(0);
  if (first?.field.look.intensity === 'hidden') return undefined;
  return (first?.field.name && first.text.trimStart().startsWith(character) ? first.text.trim() : line).slice(1);
}

function* escape(process: Process, station: Station, command: string): Waiting {
  const restore = station.shown && station.saveScreen(process, eraseFirstInput);
  station.outputDue = true;
  // The command's end would commit, and its abort undo, half of the interrupted program's transaction.
  if (process.files.holdsLocks) station.writeLine(process, 'No escape while records are held');
  else yield* process.system.services.runCommand(process, command);
  restore?.();
  station.outputDue = false;
}

function eraseFirstInput(fields: Field[]): void {
  const first = fields.find((field) => !field.protected);
  if (first) first.text = '';
}
