// What a batch program can call under `cobmon run --app`.
import type { MonitorHost } from '../../../cobol/host.ts';
import type { Waiting } from '../../../cobol/waiting.ts';
import { Arguments } from '../../../monitor/arguments.ts';
import type { Task } from '../../../monitor/task.ts';
import type { FileControl } from './file-control.ts';
import { JournalReader } from './journal/reader.ts';
import { recover } from './journal/recovery.ts';

interface BatchRun {
  control: FileControl;
  task: Task;
  reader: JournalReader;
}

export const BATCH_CALLS: Readonly<Record<string, { takes: number; run(batch: BatchRun, args: Arguments): Waiting }>> =
  {
    TIPJRNOP: {
      takes: 0,
      *run({ reader }) {
        reader.open();
      },
    },
    TIPJRNGT: { takes: 1, run: ({ reader }, args) => reader.get(args) },
    TIPJRNCL: {
      takes: 0,
      *run({ reader }, args) {
        reader.close(args);
      },
    },
    TB$RCV: { takes: 1, run: ({ control, task }, args) => recover(control, task, args.text(0, args.list[0].length)) },
  };

export function batchServices(control: FileControl, task: Task): Partial<MonitorHost> {
  const batch = { control, task, reader: new JournalReader(task.unit.data) };
  return {
    entryPoint(name) {
      if (!Object.hasOwn(BATCH_CALLS, name)) return undefined;
      return (list) => {
        const args = new Arguments(name, list, control.page);
        args.expect(BATCH_CALLS[name].takes);
        return BATCH_CALLS[name].run(batch, args);
      };
    },
  };
}
