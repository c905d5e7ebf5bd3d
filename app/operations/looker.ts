// An operator most needs to see when the store has gone quiet, and then no task that reads it comes back.
import type { Waiting } from '../../runtime/cobol/waiting.ts';
import type { Task } from '../../runtime/monitor/task.ts';
import { causeOf, Refusal } from '../errors.ts';
import type { RunningApplication } from '../start.ts';

/** The tasks that look and act for operators, which are not listed. No terminal's name has a space. */
export const OWN_TASK = 'OPERATOR CONSOLE';

/** Less than balancers and scrapers wait by default. */
const PATIENCE_MS = 2000;
const LATE = { trouble: 'The store has not answered for two seconds.' };

export type Outcome<T> = { value: T } | { trouble: string };

export class Looker {
  /** The subjects of looks that were given up, and are still waiting. No more are piled on them. */
  private readonly overdue = new Set<string>();

  constructor(private readonly running: RunningApplication) {}

  /** For as long as it takes. */
  async run<T>(work: (task: Task) => Waiting<T>): Promise<T> {
    if (this.running.isClosed) throw new Refusal('The monitor has stopped.');
    return this.running.application.kernel.run(OWN_TASK, work);
  }

  look<T>(subject: string, work: (task: Task) => Waiting<T>): Promise<Outcome<T>> {
    return new Promise((resolve) => {
      if (this.overdue.has(subject)) return resolve(LATE);
      const withdraw = this.running.application.kernel.clock.after(PATIENCE_MS, () => {
        this.overdue.add(subject);
        resolve(LATE);
      });
      void this.run(work)
        .then(
          (value) => resolve({ value }),
          (error: unknown) => resolve({ trouble: causeOf(error) }),
        )
        .then(() => {
          withdraw();
          this.overdue.delete(subject);
        });
    });
  }
}
