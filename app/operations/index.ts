// What an operator can see and do, under any personality. The console and the page are both built on it.
import { basename, resolve } from 'node:path';
import type { Kernel } from '../../runtime/monitor/kernel.ts';
import type { Terminal } from '../../runtime/monitor/terminal.ts';
import { Refusal } from '../errors.ts';
import type { RunningApplication } from '../start.ts';
import { Looker } from './looker.ts';
import { Probes } from './probes.ts';
import type { Lists, Part, State, Summary } from './state.ts';
import { Survey } from './survey.ts';
import { Throughput } from './throughput.ts';

/** With what goes before it, this fits the status line of the narrowest screen. */
const MAX_MESSAGE_LENGTH = 68;

/** Methods throw a Refusal, and then have done nothing. */
export class Operations {
  readonly kernel: Kernel;
  private readonly started: number;
  private readonly throughput: Throughput;
  private readonly probes = new Probes();
  private readonly looker: Looker;
  private readonly survey: Survey;

  constructor(readonly running: RunningApplication) {
    this.kernel = running.application.kernel;
    this.started = this.kernel.clock.now();
    this.throughput = new Throughput(this.kernel);
    this.looker = new Looker(running);
    this.survey = new Survey(running, this.probes, this.looker);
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

  async list<Which extends Part>(part: Which, match = ''): Promise<Lists[Which]> {
    return (await this.survey[part](match)) as Lists[Which];
  }

  async state(match = ''): Promise<State> {
    const { survey } = this;
    const lists = { terminals: survey.terminals(match), locks: survey.locks(match), aborts: survey.aborts(match) };
    const [tasks, queues] = await Promise.all([survey.tasks(match), survey.queues(match)]);
    return { ...this.summary, ...lists, tasks, queues };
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
    const cancelled = await this.looker.run(function* (own) {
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
    return this.looker.run(function* (task) {
      const lines = yield* command(task, text);
      yield* task.unit.commit();
      return lines;
    });
  }

  /** `ok` if the kernel takes a turn and the store answers a read. */
  async health(): Promise<'ok' | 'stopping' | 'store-unavailable'> {
    if (this.running.isStopping) return 'stopping';
    const outcome = await this.looker.look('health', (task) => task.settle(task.kernel.store.get('health', '')));
    return 'value' in outcome ? 'ok' : 'store-unavailable';
  }

  private terminal(name: string): Terminal {
    const { terminals } = this.kernel;
    const terminal = terminals.get(name) ?? terminals.get(name.toUpperCase());
    if (!terminal) throw new Refusal(`There is no terminal ${name}.`);
    return terminal;
  }
}
