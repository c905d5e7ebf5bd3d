// What the post mortem dump program did: tell the console and the terminal, and keep the program's areas.
import { basename } from 'node:path';
import { describeFailure } from '../../../cobol/fault.ts';
import type { Failure } from '../../../cobol/fault.ts';
import type { Process } from '../process.ts';
import { dumpLines } from './dump-lines.ts';

const AREAS = ['PIB', 'CDA', 'MCS', 'WORK-AREA'];

export function reportAbort(process: Process, error: unknown): void {
  const { system, task, station, activation } = process;
  const failure = system.kernel.reportFailure(task, error);
  const message = `TI066 ${process.userId}(${process.terminalName}):${process.transactionName} Abended:${reasonOf(failure)}`;
  system.counts.aborts++;
  system.kernel.log.warn({ task: task.name, code: failure.code }, message);
  const [frame] = failure.frames;
  station?.writeLine(process, frame ? `${message} (${basename(frame.file)}:${frame.line})` : message);
  const areas = activation.areas().flatMap((bytes, index) => ['', ...dumpLines(AREAS[index], bytes, system.page)]);
  const text = [message, describeFailure(failure), ...areas, ''].join('\n');
  task.output(() => system.dumps.publish({ name: activation.transaction.name, text }));
}

function reasonOf({ code, reason }: Failure): string {
  return code === 'time-limit' ? 'Process Timeout' : reason.split('\n')[0];
}
