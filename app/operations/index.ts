// What an operator can see and do, under any personality. The console and the page are both built on it.
import { basename, resolve } from 'node:path';
import type { Waiting } from '../../runtime/cobol/waiting.ts';
import type { Kernel } from '../../runtime/monitor/kernel.ts';
import type { Task } from '../../runtime/monitor/task.ts';
import type { Terminal } from '../../runtime/monitor/terminal.ts';
import { causeOf, Refusal } from '../errors.ts';
import type { RunningApplication } from '../start.ts';
import { Probes } from './probes.ts';
import type { Lists, Part, State, Summary } from './state.ts';
import { OWN_TASK, Survey } from './survey.ts';
import { Throughput } from './throughput.ts';

/** With what goes before it, this fits the status line of the narrowest screen. */
const MAX_MESSAGE_LENGTH = 68;

/** Methods throw a Refusal, and then have done nothing. */
export class Operations {
  readonly kernel: Kernel;
  private readonly started: number;
  private readonly throughput: Throughput;
  private readonly probes = new Probes();
  private readonly survey: Survey;

  constructor(readonly running: RunningApplication) {
    this.kernel = running.application.kernel;
    this.started = this.kernel.clock.now();
    this.throughput = new Throughput(this.kernel);
    this.survey = new Survey(running, this.probes);
    void running.stopped.catch(() => {}).then(() => this.throughput.stop());
  }

  get summary(): Summary {
    const { kernel, running, started } = this;
    return {
      application: basename(resolve(running.application.folder)),
      monitor: running.build.personality.name,
      stopping: running.isStopping,
      started,
      time: kernel.clock.now(),
      counts: { ...kernel.counts },
      throughput: [...this.throughput.samples],
    };
  }

  get taskCount(): number {
    return this.survey.others().length;
  }

  list<Which extends Part>(part: Which, match = ''): Promise<Lists[Which]> {
    return this.run((task) => this.survey[part](task, match) as Waiting<Lists[Which]>);
  }

  async state(match = ''): Promise<State> {
    const [terminals, locks, aborts, tasks, queues] = await Promise.all([
      this.list('terminals', match),
      this.list('locks', match),
      this.list('aborts', match),
      this.list('tasks', match),
      // The rest matters most when the store is in trouble.
      this.list('queues', match).catch((error) => ({ total: 0, rows: [], trouble: causeOf(error) })),
    ]);
    return { ...this.summary, terminals, tasks, locks, queues, aborts };
  }

  /** Aborts what a task is running, in the way of its personality. Returns the task's name. */
  async cancel(idOrName: string): Promise<string> {
    const { probes, survey } = this;
    const { monitor } = this.running;
    const [task, ...others] = survey.tasksCalled(idOrName);
    if (!task) throw new Refusal(`There is no task ${idOrName}.`);
    if (others.length > 0) {
      const ids = [task, ...others].map((each) => survey.nameOf(each).id).join(', ');
      throw new Refusal(`Several tasks are called ${task.name}. Choose from ${ids}.`);
    }
    const cancelled = await this.run(function* (own) {
      return monitor.cancel ? monitor.cancel(task) : yield* probes.abortProgram(own, task);
    });
    if (cancelled) return task.name;
    const cure = this.kernel.terminals.has(task.name) ? ` To drop its line, say: disconnect ${task.name}` : '';
    throw new Refusal(`${task.name} is running no program.${cure}`);
  }

  /** To a terminal, or with `*` to all. Returns how many it reached. */
  send(name: string, text: string): number {
    if (text.length > MAX_MESSAGE_LENGTH) {
      throw new Refusal(`A message may have ${MAX_MESSAGE_LENGTH} characters, and this has ${text.length}.`);
    }
    const terminals = name === '*' ? [...this.kernel.terminals.values()] : [this.terminal(name)];
    for (const terminal of terminals) terminal.notify(`Operator: ${text.replace(/\p{C}/gu, ' ')}`);
    return terminals.length;
  }

  disconnect(name: string): void {
    this.terminal(name).disconnect();
  }

  /** One of the personality's own commands. */
  async command(text: string): Promise<string[]> {
    const { monitor, build } = this.running;
    const command = monitor.command?.bind(monitor);
    if (!command) throw new Refusal(`${build.personality.name} has no commands of its own. Say help.`);
    return this.run(function* (task) {
      const lines = yield* command(task, text);
      yield* task.unit.commit();
      return lines;
    });
  }

  /** Resolves once the kernel has had a turn and the store has answered a read. */
  async touchStore(): Promise<void> {
    await this.run((task) => task.settle(task.kernel.store.get('health', '')));
  }

  private terminal(name: string): Terminal {
    const { terminals } = this.kernel;
    const terminal = terminals.get(name) ?? terminals.get(name.toUpperCase());
    if (!terminal) throw new Refusal(`There is no terminal ${name}.`);
    return terminal;
  }

  private async run<T>(work: (task: Task) => Waiting<T>): Promise<T> {
    if (this.running.isClosed) throw new Refusal('The monitor has stopped.');
    return this.kernel.run(OWN_TASK, work);
  }
}
