import type { FileDescription, WaitingFile } from '../../../cobol/files/file.ts';
import { Abort } from '../aborts.ts';
import type { FilePosition } from '../checkpoint.ts';
import type { CommitmentUnit } from '../commitment-unit.ts';
import { USER_JOURNAL } from '../reports.ts';
import type { Tpr } from '../tpr.ts';
import { DataFile } from './data-file.ts';
import { JournalFile, ReportFile } from './written-files.ts';

export function fileFor(tpr: Tpr, description: FileDescription): WaitingFile {
  const shared = tpr.system.files.describedBy(description);
  if (shared)
    return shared.records ? new DataFile(tpr, description, shared, shared.records) : new ReportFile(tpr, description);
  if (description.name === USER_JOURNAL) return new JournalFile(tpr, description);
  throw new Abort(
    'IFNERR',
    `The manifest has no file ${description.assignment()}, to which ${description.name} is assigned`,
  );
}

/** The positions that KEEP-CURRENCIES carries into the next commitment unit. */
export function keptPositions({ keptFiles, cursors }: CommitmentUnit): Record<string, FilePosition> | undefined {
  const kept = [...cursors].filter(([name]) => keptFiles.has(name));
  if (kept.length === 0) return undefined;
  return Object.fromEntries(
    kept.map(([name, { place, order, position, id }]) => [
      name,
      { place, order, position: Uint8Array.from(position), id: Uint8Array.from(id) },
    ]),
  );
}
