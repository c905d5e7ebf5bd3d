import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { didYouMean } from '../../compiler/diagnostics/diagnostics.ts';
import { VirtualClock } from '../../runtime/monitor/clock.ts';
import type { RecordObject } from '../records/index.ts';
import { TestFile } from './file.ts';
import type { OpenFile } from './file.ts';
import { MonitorRun } from './monitor-run.ts';
import type { Bench } from './monitor-run.ts';
import { dropTestStore } from './store.ts';
import { TestTerminal } from './terminal.ts';

/** With no zone, so that programs see the same date and time wherever the tests run. */
const DEFAULT_START = '1989-05-01T09:00';
const UNITS_MS = { seconds: 1000, minutes: 60_000, hours: 3_600_000, days: 86_400_000 };

export interface ApplicationOptions {
  /** When the virtual clock starts. */
  now?: Date | string;
  /** A data folder to use and keep, in place of a temporary one. */
  data?: string;
  /** An abort is only added to `aborts`. Otherwise it also fails whatever step led to it. */
  allowAborts?: boolean;
}

export interface TerminalOptions {
  name?: string;
  user?: string;
  /** A `line` terminal prints lines and has no screen, as a pipe does. */
  kind?: 'screen' | 'line' | 'tn3270';
  rows?: number;
  columns?: number;
}

export interface FileOptions {
  /** In place of the one that the manifest names. */
  copybook?: string;
  /** The redefinitions, or level-01 records, to read records by. */
  redefines?: readonly string[];
}

/** Milliseconds, or a sum of larger units. */
export type Duration = number | { seconds?: number; minutes?: number; hours?: number; days?: number };

export interface TestClock {
  readonly now: Date;
  /** Fires each timer that falls due, in order, and lets the programs that it wakes run before the next. */
  advance(duration: Duration): Promise<void>;
}

export interface Abort {
  /** The kind, such as `subscript`. */
  code: string;
  reason: string;
  /** The failing statement, then each PERFORM and CALL that led to it. */
  frames: { program: string; paragraph: string; file: string; line: number }[];
}

/** An application running in this process, on virtual time. */
export class TestApplication {
  readonly clock: TestClock;
  readonly #bench: Bench;
  readonly #removeData: () => Promise<void>;
  #run: MonitorRun;

  private constructor(bench: Bench, run: MonitorRun, removeData: () => Promise<void>) {
    this.#bench = bench;
    this.#run = run;
    this.#removeData = removeData;
    this.clock = {
      get now() {
        return new Date(bench.clock.now());
      },
      advance: (duration) => bench.clock.advance(millisecondsIn(duration), () => this.#run.settle()),
    };
  }

  /** @internal */
  static async start(folder: string, options: ApplicationOptions): Promise<TestApplication> {
    const { now = DEFAULT_START, allowAborts = false } = options;
    const startMs = new Date(typeof now === 'string' ? now.replace(/^[\d-]{10}$/, '$&T00:00') : now).getTime();
    if (Number.isNaN(startMs)) throw new Error(`The clock cannot start at ${now}. Write it as ${DEFAULT_START}.`);
    const data = options.data ?? mkdtempSync(join(tmpdir(), 'cobmon-test-'));
    const removeData = async (): Promise<void> => {
      if (options.data) return;
      rmSync(data, { recursive: true, force: true });
      await dropTestStore(data);
    };
    const bench = { folder, data, clock: new VirtualClock(startMs), console: [], aborts: [], allowAborts };
    let run: MonitorRun | undefined;
    try {
      run = await MonitorRun.start(bench);
      await run.settle();
      return new TestApplication(bench, run, removeData);
    } catch (error) {
      await run?.stop();
      await removeData();
      throw error;
    }
  }

  get dataFolder(): string {
    return this.#bench.data;
  }

  /** What has been printed, oldest first. A form feed starts a page. */
  get spool(): { name: string; text: string }[] {
    return this.#run.running.application.spool.list();
  }

  /** The lines that the operator's console has shown. */
  get console(): string[] {
    return [...this.#bench.console];
  }

  /** Oldest first. */
  get aborts(): Abort[] {
    return this.#bench.aborts.map(({ code, reason, frames }) => ({ code, reason, frames }));
  }

  /** Connects a terminal, and resolves when the monitor has greeted it. */
  async terminal({ kind = 'screen', ...request }: TerminalOptions = {}): Promise<TestTerminal> {
    const run = this.#run;
    const terminal = new TestTerminal(run.running.connect({ kind, ...request }), () => run.settle());
    await run.settle();
    return terminal;
  }

  file<Row = RecordObject | string>(name: string, options: FileOptions = {}): TestFile<Row> {
    const open = (): OpenFile => this.#openFile(name.toUpperCase(), options);
    open();
    return new TestFile(open, options.redefines);
  }

  /** The text of each message that waits in a queue, in the order in which they will be taken. */
  queue(name: string): Promise<string[]> {
    const { monitor } = this.#run.running;
    return this.#run.transact((task) => monitor.queued?.(task, name.toUpperCase()) ?? this.#lacks('queues'));
  }

  /** Types a command at the operator's console, and returns the lines of its answer. */
  async command(text: string): Promise<string[]> {
    const run = this.#run;
    const answer = await run.transact((task) => run.running.monitor.command?.(task, text) ?? this.#lacks('commands'));
    await run.settle();
    return answer;
  }

  /** Runs one of the application's programs as a batch run, on its files. `input` is what ACCEPT reads. */
  run(program: string, { input = '' }: { input?: string } = {}): Promise<{ output: string; returnCode: number }> {
    return this.#run.batch(program.toUpperCase(), input);
  }

  /** Stops the monitor and starts it on the same data. Terminals are disconnected. A `crash` skips the orderly end. */
  async restart({ crash = false }: { crash?: boolean } = {}): Promise<void> {
    if (!crash) await this.#run.drain();
    await this.#run.stop();
    this.#run = await MonitorRun.start(this.#bench);
    await this.#run.settle();
  }

  /** Ends every program at once, and removes the temporary data. */
  async stop(): Promise<void> {
    await this.#run.stop();
    await this.#removeData();
  }

  #openFile(name: string, { copybook, redefines = [] }: FileOptions): OpenFile {
    const run = this.#run;
    const { application, build } = run.running;
    const file = application.recordFiles.get(name);
    const names = [...application.recordFiles.keys()];
    if (!file) {
      throw new Error(`There is no file ${name}. ${didYouMean(name, names) ?? `The files are: ${names.join(', ')}.`}`);
    }
    const declared = build.files.find(({ definition }) => definition.name === name);
    const own = copybook ? undefined : declared?.layout;
    const named = copybook ?? (redefines.length > 0 ? declared?.copybook : undefined);
    const others = named ? build.layoutOf(named).records.filter((record) => record.name !== own?.name) : [];
    const layout = own ? [own, ...others] : others;
    return {
      file,
      page: application.page,
      layout: layout.length > 0 ? layout : undefined,
      transact: (work) => run.transact((task) => work(task.unit.data)),
    };
  }

  #lacks(what: string): never {
    throw new Error(`The ${this.#run.running.build.personality.name} monitor has no ${what}.`);
  }
}

function millisecondsIn(duration: Duration): number {
  const parts = typeof duration === 'number' ? [] : Object.entries(duration);
  const inUnits = parts.reduce((sum, [unit, count]) => sum + count * UNITS_MS[unit as keyof typeof UNITS_MS], 0);
  const total = typeof duration === 'number' ? duration : inUnits;
  if (total >= 0 && Number.isFinite(total)) return total;
  throw new Error(`Time goes forward by milliseconds, or by { ${Object.keys(UNITS_MS).join(', ')} }.`);
}
