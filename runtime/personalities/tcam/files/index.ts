// Which file a SELECT entry means: a queue, one of the application's files, or else a report.
import type { FileDescription, FileStatus, OpenMode, WaitingFile } from '../../../cobol/files/file.ts';
import { manifestNames } from '../../../cobol/files/location.ts';
import { FileTrouble, Status } from '../../../cobol/files/status.ts';
import type { Waiting } from '../../../cobol/waiting.ts';
import { storedFile } from '../../../monitor/files/index.ts';
import { SpooledFile } from '../../../monitor/files/spooled-file.ts';
import type { Run } from '../run.ts';
import { QueueFile } from './queue-file.ts';

export function fileFor(run: Run, description: FileDescription): WaitingFile {
  const { task, idling } = run;
  const { application, table } = run.system;
  const names = manifestNames(description);
  const name = names.find((each) => application.files.has(each)) ?? names[1];
  const keys = application.files.get(name);
  const entry = table.find(keys?.qname);
  if (keys && entry) return new QueueFile(description, run, { ...keys, name }, entry);
  const records = application.recordFiles.get(name);
  if (!records) return new UnlistedFile(description, run, name);
  const access = task.unit.access({ reads: 'isolated', writes: 'direct' });
  return storedFile(description, records, {
    task,
    locking: 'record',
    get access() {
      idling.progress();
      return access;
    },
  });
}

class UnlistedFile extends SpooledFile {
  constructor(
    description: FileDescription,
    { system, task }: Run,
    private readonly name: string,
  ) {
    super(description, system.application.spool, task);
  }

  override *open(mode: OpenMode, option?: 'no-rewind' | 'reversed'): Waiting<FileStatus> {
    const prints = (mode === 'output' || mode === 'extend') && this.description.organization.endsWith('sequential');
    if (prints) return yield* super.open(mode, option);
    return this.beforeOpen(mode) || this.note(new FileTrouble(Status.absent, `the manifest has no file ${this.name}`));
  }
}
