import { codePage } from '../../runtime/cobol/code-page.ts';
import type { FileDescription } from '../../runtime/cobol/files/file.ts';
import { diskFile } from '../../runtime/cobol/files/index.ts';

export const key = (offset: number, length: number, duplicates = false) => ({ offset, length, duplicates });

/** An FD for a file named DATA, with a record area of that length. */
export function describeFile(length: number, more: Partial<FileDescription> = {}): FileDescription {
  return {
    name: 'THE-FILE',
    assignment: () => 'DATA',
    organization: more.keys ? 'indexed' : 'sequential',
    access: more.keys ? 'dynamic' : 'sequential',
    optional: false,
    printed: false,
    page: codePage('ascii'),
    record: new Uint8Array(length),
    minLength: length,
    variable: false,
    keys: [],
    ...more,
  };
}

/** MOVE to the record area. Gives the length, for WRITE and REWRITE. */
export function move({ description: { page, record } }, text: string) {
  page.write(text, record, 0, record.length);
  return text.length;
}

export function recordOf({ description: { page, record }, length }) {
  return page.decode(record, 0, length);
}

export function fileIn(folder: string, length: number, more: Partial<FileDescription> = {}, environment = {}) {
  return diskFile(describeFile(length, more), { folder, environment: (name) => environment[name] });
}

/** Each record, after its status where that is not 00; and last the status that ended the reading. */
export function readAll(file) {
  const opened = file.open('input');
  if (opened) return [opened];
  const seen = [];
  let status;
  while ((status = file.readNext()) < 10) seen.push(status ? [status, recordOf(file)] : recordOf(file));
  file.close();
  return [...seen, status];
}

export function writeAll(file, records: string[], mode = 'output') {
  return [file.open(mode), ...records.map((record) => file.write(move(file, record))), file.close()];
}
