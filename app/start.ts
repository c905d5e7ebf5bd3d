import { join } from 'node:path';
import type { Application, Monitor } from '../runtime/monitor/personality.ts';
import { ConnectionRefusal } from '../runtime/monitor/terminal-port.ts';
import type { Switchboard, TerminalPort, TerminalRequest } from '../runtime/monitor/terminal-port.ts';
import { assemble } from './assemble.ts';
import type { Surroundings } from './assemble.ts';
import { buildApplication } from './build/application.ts';
import type { ApplicationBuild, ApplicationBuildOptions } from './build/application.ts';
import { Refusal, throwIfErrors } from './errors.ts';
import { Library } from './load/library.ts';
import type { StatementHits } from './load/loaded-module.ts';
import { connectTerminal } from './switchboard.ts';

/** How long running work has to finish at a stop. Container runtimes commonly allow ten seconds before they kill. */
const DRAIN_MS = 8000;

export interface StartOptions extends Surroundings, ApplicationBuildOptions {}

export interface RunningBuild extends ApplicationBuild {
  /** How often each statement has run; empty without `coverage`. */
  hits(): StatementHits[];
}

/** Builds the application in a folder and starts its monitor. Throws a Refusal or a StoreRefusal. */
export async function startApplication(folder: string, options: StartOptions = {}): Promise<RunningApplication> {
  return startBuilt(buildApplication(folder, options), options);
}

/** For those who start one application many times. */
export async function startBuilt(build: ApplicationBuild, options: StartOptions = {}): Promise<RunningApplication> {
  throwIfErrors(build.diagnostics);
  const library = new Library(build.modules);
  // Whoever awaits `stopped` hears of a failure to stop.
  const requestStop = (): void => void running.stop().catch(() => {});
  const { application, monitor } = await assemble(build, library, options, 'monitor', requestStop);
  // A partner has its usual data, unless this application has been told to keep its own somewhere else.
  application.startPartner = (name, partner) =>
    startApplication(partner, {
      clock: options.clock,
      log: options.log,
      data: options.data && join(options.data, 'applications', name),
    });
  const running = new RunningApplication(application, monitor, library, build, options);
  const { sharing } = application.kernel;
  const unshared = (): string[] => monitor.unshared?.() ?? [`the state of a ${build.personality.name} application`];
  try {
    if (sharing.active && unshared().length > 0)
      throw new Refusal(`Another monitor has the store, and this one cannot share ${unshared().join('; ')}.`);
    await application.kernel.run('START', function* (task) {
      if (monitor.start) yield* monitor.start(task);
      yield* task.unit.commit();
    });
  } catch (error) {
    await running.stop({ drainMs: 0 });
    throw error;
  }
  sharing.open({
    unshared,
    recordFiles: [...application.recordFiles.values()],
    evicted: (reason) => running.abandon(new Refusal(`The monitor has stopped, because ${reason}.`)),
  });
  return running;
}

export class RunningApplication implements Switchboard {
  /** Settles when the monitor has stopped, whoever asked it to. */
  readonly stopped: Promise<void>;
  private stopping = false;
  private closed = false;
  /** Not those that a personality makes for its own work, which a drain may need. */
  private readonly fromOutside = new WeakSet<TerminalPort>();
  private failure: Error | undefined;
  private beginStop: (drainMs: number) => void = () => {};

  constructor(
    readonly application: Application,
    readonly monitor: Monitor,
    private readonly library: Library,
    private built: ApplicationBuild,
    private readonly options: ApplicationBuildOptions,
  ) {
    this.stopped = new Promise<number>((resolve) => (this.beginStop = resolve)).then((ms) => this.shutDown(ms));
  }

  get build(): RunningBuild {
    return { ...this.built, hits: () => this.library.hits() };
  }

  get isStopping(): boolean {
    return this.stopping;
  }

  /** The drain is over, and no more tasks may start. */
  get isClosed(): boolean {
    return this.closed;
  }

  connect(request: TerminalRequest): TerminalPort {
    if (this.stopping) throw new ConnectionRefusal('The monitor is stopping');
    const terminal = connectTerminal(this.application.kernel, this.monitor, request);
    this.fromOutside.add(terminal);
    return terminal;
  }

  idle(): Promise<void> {
    return this.application.kernel.idle();
  }

  /** Takes up changed programs and screens. All stays as it was if it throws, for errors, or asks for a restart. */
  rebuild(): 'replaced' | 'unchanged' | 'needs-restart' {
    const build = buildApplication(this.built.folder, { ...this.options, progress: undefined });
    throwIfErrors(build.diagnostics);
    if (fixedAtStart(build) !== fixedAtStart(this.built)) return 'needs-restart';
    if (made(build) === made(this.built)) return 'unchanged';
    this.built = build;
    this.library.replace(build.modules);
    this.application.screens = build.screens;
    return 'replaced';
  }

  /** Lets running work finish, for at most `drainMs`; rolls back the rest, and closes the terminals and the store. */
  stop({ drainMs = DRAIN_MS } = {}): Promise<void> {
    this.stopping = true;
    for (const terminal of this.application.kernel.terminals.values())
      terminal.refusesInput = this.fromOutside.has(terminal);
    this.beginStop(drainMs);
    return this.stopped;
  }

  /** Stops at once, and `stopped` rejects with the failure. */
  abandon(failure: Error): void {
    this.failure = failure;
    this.stop({ drainMs: 0 }).catch(() => {});
  }

  private async shutDown(drainMs: number): Promise<void> {
    let timer: NodeJS.Timeout | undefined;
    try {
      if (drainMs > 0)
        await Promise.race([this.drain(), new Promise((resolve) => (timer = setTimeout(resolve, drainMs)))]);
    } finally {
      clearTimeout(timer);
      this.closed = true;
      await this.application.kernel.stop();
    }
    if (this.failure) throw this.failure;
  }

  private async drain(): Promise<void> {
    const { monitor, application } = this;
    await application.kernel.run('STOP', function* (task) {
      if (monitor.stop) yield* monitor.stop(task);
      yield* task.unit.commit();
    });
    await this.idle();
  }
}

function fixedAtStart({ manifest: { settings, transactions, files } }: ApplicationBuild): string {
  return JSON.stringify([settings, [...transactions], [...files]]);
}

function made({ modules, screens }: ApplicationBuild): string {
  return JSON.stringify([modules, screens]);
}
