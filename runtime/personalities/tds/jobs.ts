// Batch programs that TPRs submit. They run one at a time, and each is one unit of work.
//
//   queue or space   key                  body or value
//   tds/jobs         (priority 0 to 7)    a Job, as JSON in UTF-8
//   tds/job-states   the job's id (6)     queued, completed or aborted, in ASCII
import { areaArgument } from '../../cobol/argument.ts';
import { describeFailure, Fault, StopRun } from '../../cobol/fault.ts';
import type { FileDescription, WaitingFile } from '../../cobol/files/file.ts';
import type { MonitorHost } from '../../cobol/host.ts';
import { missingProgram } from '../../cobol/program.ts';
import { MonitoredUnit } from '../../cobol/run-unit.ts';
import type { Waiting } from '../../cobol/waiting.ts';
import { Counter } from '../../monitor/counter.ts';
import { spooledFile, storedFile } from '../../monitor/files/index.ts';
import type { Task } from '../../monitor/task.ts';
import { bytesOf, keyOf, numberKey } from '../../store/keys.ts';
import { Restart } from './aborts.ts';
import { BatchInterface } from './batch-interface.ts';
import type { System } from './system.ts';

const QUEUE = 'tds/jobs';
const STATES = 'tds/job-states';
/** A job's DISPLAYs are held until it ends. */
const MAX_LISTING_CHARACTERS = 8_000_000;

export interface JobValues {
  positional: string[];
  keywords: Record<string, string>;
}

export interface Job extends JobValues {
  id: number;
  /** A key of the manifest's `jobs`. */
  member: string;
  user: string;
  /** 32 zeros and ones. */
  switches: string;
}

export type JobState = 'queued' | 'running' | 'completed' | 'aborted';

export class Jobs {
  private readonly ids = new Counter(QUEUE);
  private running: number | undefined;

  constructor(private readonly system: System) {}

  /** Returns the job's id. It starts once the task has committed. */
  *submit(task: Task, job: Omit<Job, 'id'>, priority: number): Waiting<number> {
    const id = yield* this.ids.next(task);
    yield* task.kernel.queues.put(task, QUEUE, Buffer.from(JSON.stringify({ ...job, id })), { priority });
    setState(task, id, 'queued');
    return id;
  }

  *stateOf(task: Task, id: number): Waiting<JobState | undefined> {
    const stored = id > 0 ? yield* task.unit.data.get(STATES, numberKey(id)) : undefined;
    return stored && (id === this.running && keyOf(stored) === 'queued' ? 'running' : (keyOf(stored) as JobState));
  }

  /** Whether a job is waiting or running. */
  *isBusy(task: Task): Waiting<boolean> {
    return (yield* task.kernel.queues.head(task, QUEUE)).item !== undefined || this.running !== undefined;
  }

  /** The body of the task that runs jobs. A job leaves the queue in the commit that keeps its updates. */
  *serve(task: Task, afterEach: () => void): Waiting {
    const { queues, programs } = task.kernel;
    for (let item; (item = yield* queues.takeWhenReady(task, QUEUE)); afterEach()) {
      const job = JSON.parse(Buffer.from(item.body).toString()) as Job;
      const listing = { name: `${job.member}-${job.id}`, text: '' };
      let state: JobState = 'completed';
      this.running = job.id;
      try {
        yield* this.run(task, job, listing);
      } catch (thrown) {
        task.unit.rollback();
        if (thrown instanceof Restart) continue;
        task.kernel.reportFailure(task, thrown);
        listing.text += `${describeFailure(programs.explain(thrown))}\n`;
        state = 'aborted';
        yield* queues.remove(task, QUEUE, item);
      }
      setState(task, job.id, state);
      if (listing.text) yield* this.system.reports.release(task, listing);
      yield* task.unit.commit();
      this.running = undefined;
      task.kernel.log.info({ job: job.id, user: job.user }, `Job ${job.id}, ${job.member}, has ${state}`);
    }
  }

  /** The positional values are the main program's USING items, and its command line. */
  private *run(task: Task, job: Job, listing: { text: string }): Waiting {
    const { page, settings, kernel } = this.system;
    const name = settings.jobs.get(job.member) ?? job.member;
    const batch = new BatchInterface(this.system, task);
    const unit = new MonitoredUnit(kernel.programs, {
      ...this.host(task, job, listing),
      entryPoint: (call) => batch.entryPoint(call),
    });
    const parameters = kernel.programs.find(name)?.parameters;
    if (!parameters) throw missingProgram(name);
    const values = parameters.map(({ length }, index) => page.encode((job.positional.at(index) ?? '').padEnd(length)));
    task.timeLimitMs = Infinity;
    try {
      yield* unit.call(name, values.map(areaArgument));
    } catch (thrown) {
      if (!(thrown instanceof StopRun)) throw thrown;
    } finally {
      unit.end();
      batch.logOff();
    }
  }

  private host(task: Task, job: Job, listing: { text: string }): Omit<MonitorHost, 'entryPoint'> {
    const { kernel } = task;
    const switches = Array.from(
      job.switches,
      (value, index) => [`COB_SWITCH_${index}`, value === '1' ? 'ON' : 'OFF'] as const,
    );
    const variables = new Map([...switches, ...Object.entries(job.keywords)]);
    return {
      display(text, _device, advancing) {
        if (listing.text.length > MAX_LISTING_CHARACTERS)
          throw new Fault('listing-full', `A job may DISPLAY ${MAX_LISTING_CHARACTERS} characters`);
        listing.text += advancing ? `${text}\n` : text;
        kernel.log.info({ job: job.id }, text);
      },
      now: () => kernel.clock.now(),
      environment: (variable) => variables.get(variable),
      commandLine: job.positional,
      pause: () => task.pause(),
      file: (description) => this.file(task, description),
    };
  }

  /** A file that is not one of the application's can be printed to. */
  private file(task: Task, description: FileDescription): WaitingFile {
    const { records } = this.system.files.describedBy(description) ?? {};
    if (!records) return spooledFile(description, this.system.application.spool, task);
    const lockFailed = (): Restart => new Restart('conflict');
    return storedFile(description, records, {
      task,
      access: task.unit.data,
      locking: 'unit',
      readLock: 'shared',
      lockFailed,
    });
  }
}

function setState(task: Task, id: number, state: JobState): void {
  task.unit.data.put(STATES, numberKey(id), bytesOf(state));
}
