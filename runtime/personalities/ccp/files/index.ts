// The device or file behind each ASSIGN name. Chapter 9, "Disk File Considerations" and "Unit Record File Considerations".
import type { FileDescription, WaitingFile } from '../../../cobol/files/file.ts';
import { spooledFile } from '../../../monitor/files/index.ts';
import type { Task } from '../../../monitor/task.ts';
import { cancel } from '../codes.ts';
import type { Request } from '../request.ts';
import type { System } from '../system.ts';
import { CardReader } from './card-reader.ts';
import { DiskFile } from './disk-file.ts';
import { diskName, exclusiveFiles, isUnitRecord } from './uses.ts';

/** `request` is the one that loaded the program; a batch run has none. */
export function fileFor(
  system: System,
  task: Task,
  request: Request | undefined,
  description: FileDescription,
): WaitingFile {
  const { application, settings } = system;
  if (isUnitRecord(description)) {
    const reads = /-RD(-\d+)?$/i.test(description.assignment());
    return reads ? new CardReader(description, application) : spooledFile(description, application.spool, task);
  }
  const name = diskName(description, application);
  if (settings.symbolicFiles.has(name) && request?.entry.mrtMax !== undefined) {
    cancel(`An MRT program cannot use the symbolic file ${name}`);
  }
  const physical = settings.symbolicFiles.has(name)
    ? (request?.files.get(name) ?? cancel(`${name} is a symbolic file: enter /FILE ${name},name before the request`))
    : name;
  const records =
    application.recordFiles.get(physical) ??
    cancel(`The manifest has no file ${name}, to which ${description.name} is assigned`);
  return new DiskFile(
    description,
    records,
    system,
    task,
    request !== undefined && exclusiveFiles(request).includes(physical),
  );
}
