// Printed output that a commitment releases. It waits in the store, so that a crash cannot come between the two.
//
//   queue         body
//   tds/reports   { "name": ..., "text": ... } as JSON in UTF-8
//   tds/journal   one record of the user journal, in the application's code page
import type { Waiting } from '../../cobol/waiting.ts';
import type { SpoolFile } from '../../monitor/spool.ts';
import type { Task } from '../../monitor/task.ts';
import type { TdsApplication } from './manifest.ts';

const REPORTS = 'tds/reports';
const JOURNAL = 'tds/journal';
export const USER_JOURNAL = 'USERJRNL';
/** A long journal is printed as several files, each a unit of work. */
const JOURNAL_RECORDS_A_FILE = 100_000;

export class Reports {
  constructor(private readonly application: TdsApplication) {}

  *release(task: Task, { name, text }: SpoolFile): Waiting {
    yield* task.kernel.queues.put(task, REPORTS, Buffer.from(JSON.stringify({ name, text })));
  }

  *journal(task: Task, record: Uint8Array): Waiting {
    yield* task.kernel.queues.put(task, JOURNAL, record);
  }

  /** Moves reports to the spool, for ever or until none has come for `patienceMs`. */
  *print(task: Task, patienceMs = Infinity): Waiting {
    for (let item; (item = yield* task.kernel.queues.takeWhenReady(task, REPORTS, patienceMs));) {
      // Publishing comes first: after a crash a report may be printed twice, but is never lost.
      this.application.spool.publish(JSON.parse(Buffer.from(item.body).toString()) as SpoolFile);
      yield* task.unit.commit();
    }
  }

  /** Moves the user journal to the spool, a line a record, and returns the number of records. */
  *printJournal(task: Task): Waiting<number> {
    const { spool, page } = this.application;
    const { queues } = task.kernel;
    const records = yield* queues.list(task, JOURNAL);
    for (let start = 0; start < records.length; start += JOURNAL_RECORDS_A_FILE) {
      let text = '';
      for (const record of records.slice(start, start + JOURNAL_RECORDS_A_FILE)) {
        if (yield* queues.remove(task, JOURNAL, record)) text += `${page.decode(record.body).trimEnd()}\n`;
      }
      spool.publish({ name: USER_JOURNAL, text });
      yield* task.unit.commit();
    }
    return records.length;
  }
}
