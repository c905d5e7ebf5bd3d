// The message control program: what all terminals and programs share.
import type { CodePage } from '../../cobol/code-page.ts';
import type { Kernel } from '../../monitor/kernel.ts';
import { Closedown } from './closedown.ts';
import type { TcamApplication } from './manifest.ts';
import { Questions } from './questions.ts';
import { MessageQueues } from './queues.ts';
import type { Reader } from './reader.ts';
import { Router } from './routing.ts';
import { Runs } from './runs.ts';
import { TerminalTable } from './table.ts';
import type { Entry } from './table.ts';
import type { Station } from './terminals/station.ts';

export class System {
  readonly kernel: Kernel;
  readonly page: CodePage;
  readonly settings: TcamApplication['settings'];
  readonly table: TerminalTable;
  readonly queues: MessageQueues;
  readonly router = new Router(this);
  readonly questions = new Questions(this);
  readonly closedown = new Closedown(this);
  readonly runs: Runs;
  /** The terminals that are connected. */
  readonly stations = new Map<string, Station>();
  /** Who has begun the message at the head of a queue. Nobody else reads that queue meanwhile. */
  readonly begun = new Map<Entry, Reader>();
  /** False for a batch run while the monitor is stopped. */
  started = false;

  constructor(readonly application: TcamApplication) {
    ({ kernel: this.kernel, page: this.page, settings: this.settings } = application);
    this.table = new TerminalTable(application);
    this.queues = new MessageQueues(this.kernel, this.table);
    this.runs = new Runs(this);
  }

  delimiterOf({ recdel }: Entry): number | undefined {
    return typeof recdel === 'string' ? this.page.encode(recdel)[0] : recdel;
  }

  /** Any will do if the manifest has none. A macro's password has only so many characters. */
  acceptsPassword(given: string | undefined, length?: number): boolean {
    const { password } = this.settings;
    return password === undefined || given?.trimEnd() === password.slice(0, length).trimEnd();
  }
}
