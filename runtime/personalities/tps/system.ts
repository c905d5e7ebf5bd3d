import type { CodePage } from '../../cobol/code-page.ts';
import type { Kernel } from '../../monitor/kernel.ts';
import { Signal } from '../../monitor/signal.ts';
import type { Task } from '../../monitor/task.ts';
import { FileTable } from './files/file-table.ts';
import { logicError } from './logic-error.ts';
import { entriesOf } from './manifest.ts';
import type { Format, Settings, TpsApplication } from './manifest.ts';
import { Printers } from './printing/printers.ts';
import { Routines } from './routines.ts';
import { Stations } from './stations.ts';
import type { Station } from './stations.ts';
import type { Transaction } from './transaction.ts';
import { WORD, zeros } from './words.ts';

/** What all transactions share. */
export class System {
  readonly kernel: Kernel;
  readonly page: CodePage;
  readonly settings: Settings;
  readonly commonAreas: ReadonlyMap<string, Uint8Array>;
  readonly stations: Stations;
  readonly files: FileTable;
  readonly routines: Routines;
  readonly printers: Printers;
  readonly running = new Set<Transaction>();
  /** Notified when a transaction ends, however it ends. */
  readonly ended = new Signal();
  /** The repeated broadcasts that have been started. */
  readonly broadcasts = new Set<number>();

  constructor(readonly application: TpsApplication) {
    ({ kernel: this.kernel, page: this.page, settings: this.settings } = application);
    const areas = entriesOf(this.settings.commonAreas);
    this.commonAreas = new Map(areas.map(([name, words]) => [name, zeros(words * WORD, this.page)]));
    this.stations = new Stations(application);
    this.files = new FileTable(application);
    this.routines = new Routines(this);
    this.printers = new Printers(this.stations);
  }

  train(type: string): string[] {
    const entry = this.application.transactions.get(type) ?? logicError(`There is no message type ${type}`);
    return [entry.program, ...entry.followedBy];
  }

  format(id = '0'): Format {
    return this.settings.formats[id] ?? logicError(`There is no format ${id}`);
  }

  message(number: number): string {
    return this.settings.messages[number] ?? logicError(`There is no standard message ${number}`);
  }

  /** The repeated broadcasts that go with output to a terminal; empty if there are none. */
  broadcastFor({ entry }: Station): string {
    if (entry.noBroadcast || this.broadcasts.size === 0) return '';
    return [...this.broadcasts]
      .sort()
      .map((number) => this.settings.repeatedBroadcasts[number])
      .join(' ');
  }

  tellConsole(task: Task, code: string, text: string): void {
    task.output(() => this.kernel.log.info({ task: task.name, code }, text));
  }
}
