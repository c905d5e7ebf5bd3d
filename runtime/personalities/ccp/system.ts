import type { CodePage } from '../../cobol/code-page.ts';
import type { Kernel } from '../../monitor/kernel.ts';
import { Signal } from '../../monitor/signal.ts';
import { dffOf } from '../../screen/dff.ts';
import type { DffFormat } from '../../screen/dff.ts';
import { Console } from './console.ts';
import { Printer } from './devices/device.ts';
import type { CcpApplication, Settings } from './manifest.ts';
import type { Run } from './run.ts';
import { Scheduler } from './scheduler.ts';
import { Station } from './station.ts';

/** All that the tasks of one running application share. None of it outlives the process, as none outlived CCP. */
export class System {
  readonly kernel: Kernel;
  readonly page: CodePage;
  readonly settings: Settings;
  readonly scheduler: Scheduler;
  readonly console = new Console();
  /** The printers, and the terminals that are connected, by the names that programs use. */
  readonly stations = new Map<string, Station>();
  /** The names that the operator has varied offline. */
  readonly offline = new Set<string>();
  readonly runs = new Set<Run>();
  /** Notified when a program ends or a request leaves the queue. */
  readonly changed = new Signal();
  shutdown: 'delayed' | 'requested' | undefined;

  constructor(readonly application: CcpApplication) {
    ({ kernel: this.kernel, page: this.page } = application);
    this.settings = application.settings.ccp;
    this.scheduler = new Scheduler(this);
    for (const [name, entry] of this.settings.terminals) {
      if (entry.type === 'printer') this.stations.set(name, new Station(name, new Printer(application, name), entry));
    }
  }

  get isQuiet(): boolean {
    return this.runs.size + this.scheduler.waiting.length === 0;
  }

  formatNamed(name: string): DffFormat | undefined {
    const definition = this.application.screens.find((each) => each.name === name);
    return definition && dffOf(definition);
  }

  requestShutdown(): void {
    this.shutdown = 'requested';
    for (const run of this.runs) run.changed.notify();
    this.changed.notify();
  }
}
