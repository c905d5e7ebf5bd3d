// What can be wrong between the manifest keys of file control.
import type { Personality } from '../../../monitor/personality.ts';
import { MAX_DATA_LENGTH } from './journal/journal.ts';
import type { FcsManifest, FileOptions } from './keys.ts';

/** MIRAM's limits (4.2, "FILE Definition"). */
const MAX_KEYS = 5;
const MAX_KEY_LENGTH = 80;
const MAX_NAME_LENGTH = 8;
const SYSTEM_FILES = ['PRNTR', 'PUNCH'];

type Problem = ReturnType<NonNullable<Personality['check']>>[number];

/** With the keys that every manifest has, worked out. */
type FileEntry = FileOptions & {
  organization?: string;
  recordLength?: number;
  keys?: { position: number; length: number }[];
};

export function checkFiles(manifest: FcsManifest): Problem[] {
  const { files, settings, transactions } = manifest;
  return [
    ...[...files].flatMap(([name, file]) => under(['files', name], checkFile(name, file, settings.journal))),
    ...Object.keys(settings.fileAliases).flatMap((lfn) => under(['fileAliases', lfn], checkAlias(manifest, lfn))),
    ...Object.keys(settings.libraries).flatMap((name) => under(['libraries', name], checkLibrary(manifest, name))),
    ...[...transactions].flatMap(([name, transaction]) =>
      transaction.files.flatMap((lfn, i) => under(['transactions', name, 'files', i], checkListed(manifest, lfn))),
    ),
  ];
}

function under(path: Problem['path'], problems: Iterable<Problem>): Problem[] {
  return [...problems].map((problem) => ({ ...problem, path: [...path, ...problem.path] }));
}

function* checkFile(name: string, file: FileEntry, journalByDefault: boolean): Generator<Problem> {
  const { organization, recordLength = 0, keys = [] } = file;
  if (name.length > MAX_NAME_LENGTH) {
    yield { path: [], message: `A TIP file's name has at most ${MAX_NAME_LENGTH} characters` };
  }
  if (file.print) {
    if (keys.length > 0) yield { path: ['print'], message: 'A print file has no keys' };
    return;
  }
  if (!organization) yield { path: [], message: `The file ${name} needs a recordLength, or a copybook that gives one` };
  if (organization === 'sequential' && file.io === 'inout') {
    yield { path: [], message: `The sequential file ${name} has no direction`, cure: 'Add io: input or io: output.' };
  }
  if (keys.length > MAX_KEYS) yield { path: ['keys'], message: `A TIP file has at most ${MAX_KEYS} keys` };
  for (const [i, { length }] of keys.entries()) {
    if (length > MAX_KEY_LENGTH) yield { path: ['keys', i], message: `A TIP key has at most ${MAX_KEY_LENGTH} bytes` };
  }
  if ((file.journal ?? journalByDefault) && recordLength > MAX_DATA_LENGTH) {
    const message = `The journal holds records of up to ${MAX_DATA_LENGTH} bytes, and those of ${name} have ${recordLength}`;
    yield { path: [], message, cure: 'Add journal: false.' };
  }
  const flag = file.delete === 'rcb' ? undefined : file.delete.position;
  if (flag === undefined) return;
  if (flag > recordLength) {
    yield {
      path: ['delete', 'position'],
      message: `The delete flag lies past the end of a record of ${recordLength} bytes`,
    };
  } else if (keys.some(({ position, length }) => flag >= position && flag < position + length)) {
    yield { path: ['delete', 'position'], message: 'The delete flag lies in a key', cure: 'Positions count from 1.' };
  }
}

function* checkAlias(manifest: FcsManifest, lfn: string): Generator<Problem> {
  const { file, keyRef } = manifest.settings.fileAliases[lfn];
  const entry: FileEntry | undefined = manifest.files.get(file);
  if (!entry && !SYSTEM_FILES.includes(file)) yield unknownFile(manifest, ['file'], file);
  else if (keyRef && keyRef > (entry?.keys?.length ?? 0))
    yield { path: ['keyRef'], message: `${file} has no key ${keyRef}` };
}

function* checkLibrary({ files, settings }: FcsManifest, name: string): Generator<Problem> {
  if (files.has(name) || Object.hasOwn(settings.fileAliases, name)) {
    yield { path: [], message: `${name} is the name of both a library and a file` };
  }
}

function* checkListed(manifest: FcsManifest, lfn: string): Generator<Problem> {
  const name = manifest.settings.fileAliases[lfn]?.file ?? lfn;
  const file: FileEntry | undefined = manifest.files.get(name);
  if (file ? file.print || file.organization === 'sequential' : SYSTEM_FILES.includes(name)) {
    yield { path: [], message: `${lfn} is sequential, so cannot be listed here`, cure: 'Open it with FCS-OPEN.' };
  } else if (!file && name === lfn) yield unknownFile(manifest, [], lfn);
}

function unknownFile({ files }: FcsManifest, path: Problem['path'], name: string): Problem {
  const cure = files.size > 0 ? `The files are ${[...files.keys()].join(', ')}.` : 'Declare it under files.';
  return { path, message: `There is no file ${name}`, cure };
}
