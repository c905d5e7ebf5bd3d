import { newCursor } from '../../../cobol/files/connector.ts';
import type { Cursor } from '../../../cobol/files/connector.ts';
import type { FileDescription, OpenMode } from '../../../cobol/files/file.ts';
import type { RecordFile } from '../../../monitor/record-file.ts';
import type { TdsApplication } from '../manifest.ts';

export const CLOSED_FILES = 'the closing and opening of files';

/** A file of the manifest, as all transactions share it. */
export interface SharedFile {
  name: string;
  /** Absent for a report. */
  records: RecordFile | undefined;
  controlled: boolean;
  readOnly: boolean;
  /** Absent while it is closed. */
  mode: OpenMode | undefined;
  /** The one position of a file that is not controlled. */
  cursor: Cursor;
}

export class FileTable {
  readonly all: SharedFile[];

  constructor({ files, recordFiles }: TdsApplication) {
    this.all = Array.from(files, ([name, { controlled, readOnly, report }]) => ({
      name,
      records: report ? undefined : recordFiles.get(name),
      controlled: controlled && !report,
      readOnly,
      mode: firstMode({ readOnly }),
      cursor: newCursor(),
    }));
  }

  named(name: string): SharedFile | undefined {
    return this.all.find((file) => file.name === name);
  }

  /** By its ASSIGN name, or else by its SELECT name. */
  describedBy(description: FileDescription): SharedFile | undefined {
    return this.named(description.assignment().toUpperCase()) ?? this.named(description.name);
  }

  ownsSpace(space: string): boolean {
    return this.all.some(({ records }) => records?.owns(space));
  }
}

/** The mode in which TDS opens a file. */
export function firstMode({ readOnly }: { readOnly: boolean }): OpenMode {
  return readOnly ? 'input' : 'i-o';
}
