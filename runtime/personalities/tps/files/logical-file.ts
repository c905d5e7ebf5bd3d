import type { Waiting } from '../../../cobol/waiting.ts';
import type { RecordFile } from '../../../monitor/record-file.ts';
import type { Task } from '../../../monitor/task.ts';
import type { Key } from '../../../store/store.ts';

export type OpeningMode = 'overlay' | 'input' | 'output';

/** Where the last read and the last write were: a record's key, or a bucket's number as a key. */
export interface Positions {
  read?: Key;
  written?: Key;
}

/** A file as programs number it: open or closed for everybody, and pointed at some data set. */
export class LogicalFile {
  isOpen = false;
  mode: OpeningMode = 'overlay';
  /** Calls of TPSCOFC that no TPSCCFC has matched. */
  conditionalOpens = 0;
  /** For the calls "in sequence". */
  serial: Positions = {};
  /** For the calls "next", by terminal. */
  private readonly terminals = new Map<number, Positions>();

  constructor(
    readonly number: number,
    readonly name: string,
    public dataSet: RecordFile,
  ) {}

  positionsOf(terminal: number): Positions {
    const positions = this.terminals.get(terminal) ?? {};
    this.terminals.set(terminal, positions);
    return positions;
  }

  forget(terminal: number): void {
    this.terminals.delete(terminal);
  }

  /** In output mode, no other transaction may have changes in the file. No rollback brings its records back. */
  *open(task: Task): Waiting {
    if (this.mode === 'output') yield* empty(task, this.dataSet);
    this.terminals.clear();
    this.serial = {};
    this.isOpen = true;
  }

  close(): void {
    this.isOpen = false;
    this.conditionalOpens = 0;
  }
}

function* empty(task: Task, dataSet: RecordFile): Waiting {
  task.unit.undo((space) => dataSet.owns(space));
  const data = task.unit.data.direct;
  for (let after = '', record; (record = yield* dataSet.step(data, 'number', '>', after)); after = record.position) {
    yield* dataSet.remove(data, record);
    task.restartTimeLimit();
    yield* task.pause();
  }
}
