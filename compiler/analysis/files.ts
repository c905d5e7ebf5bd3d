// Joins each SELECT to its FD.
import type { Organization } from '../../runtime/cobol/files/file.ts';
import { badFile, missingDescription, missingSelect } from '../diagnostics/data.ts';
import { didYouMean, reject } from '../diagnostics/diagnostics.ts';
import type { FileEntry, Select } from '../syntax/ast/program.ts';
import { allocate } from './layout.ts';
import type { Declarations, File, Item } from './model.ts';
import { buildRecords } from './records.ts';
import type { Records } from './records.ts';
import { declareMade, madeEntry } from './registers.ts';
import { append } from './scope.ts';
import { finishRecords, itemWithin, newArea, workingArea } from './storage.ts';

/** The letter in an IBM system name such as `DA-5444-I-STOCK`. */
const ORGANIZATION_LETTERS: Readonly<Record<string, Organization>> = { I: 'indexed', R: 'relative', D: 'relative' };

export function declareFiles(program: Declarations): File[] {
  const { environment, data } = program.syntax;
  const built = new Map<File, Records>();
  const sharing = new Map<unknown, File[]>();
  for (const entry of data.files) {
    const file = newFile(entry, program);
    program.scope.declare(file);
    const records = buildRecords(entry.entries, program, file);
    built.set(file, records);
    file.records = records.records;
    append(sharing, environment.sharedAreas.find((names) => names.includes(file.name)) ?? file, file);
  }
  for (const files of sharing.values()) allocateRecordArea(files, program);
  for (const records of built.values()) finishRecords(records, program);
  for (const select of environment.selects.filter(({ name }) => !data.files.some((entry) => entry.name === name))) {
    program.source.diagnostics.report(missingDescription(select.name), select.at);
  }
  return [...built.keys()];
}

function newFile(entry: FileEntry, owner: Declarations): File {
  const { name, at, global = false } = entry;
  const { selects } = owner.syntax.environment;
  const found = selects.find((each) => each.name === name);
  if (!found && name)
    owner.source.diagnostics.report(
      missingSelect(
        name,
        didYouMean(
          name,
          selects.map((each) => each.name),
        ),
      ),
      at,
    );
  const select = found ?? { at, name, optional: false, alternateKeys: [] };
  return {
    ...{ kind: 'file', name, at, global, owner, select, entry, records: [], keys: [] },
    ...{ organization: organizationOf(select, owner), access: select.access ?? 'sequential' },
    ...{ minLength: 0, maxLength: 0, variable: false, printed: entry.linage !== undefined },
  };
}

function organizationOf(select: Select, { source }: Declarations): Organization {
  if (select.organization) return select.organization;
  const letter =
    source.options.dialect.organizationInAssign && /^(?:DA|UT|UR)-(?:\w+-)??([A-Z])-/.exec(select.assign?.text ?? '');
  if (letter) return ORGANIZATION_LETTERS[letter[1]] ?? 'sequential';
  return select.recordKey ? 'indexed' : select.relativeKey ? 'relative' : 'sequential';
}

function allocateRecordArea(files: readonly File[], program: Declarations): void {
  const area = files[0].entry.external ? newArea(program, 'external', files[0].name) : workingArea(program);
  for (const file of files.filter(({ records }) => records.length === 0)) {
    const length = file.entry.record?.max ?? file.entry.record?.min;
    if (!length && file.name)
      program.source.diagnostics.report(badFile(file.name, 'has no record description'), file.at);
    file.records = buildRecords([madeEntry(file.at, 1, undefined, `X(${length || 1})`)], program, file).records;
  }
  const records = files.flatMap((file) => file.records);
  for (const [index, record] of records.entries()) {
    record.exposed = true;
    if (index > 0) record.redefines = records[0];
  }
  allocate(area, records, Math.min(MAX_STATED_LENGTH, Math.max(...files.map(({ entry }) => entry.record?.max ?? 0))));
}

/** The most that RECORD CONTAINS adds to the record descriptions. */
const MAX_STATED_LENGTH = 2 ** 24;

/** Once all names are declared: the lengths and keys, and what else the clauses name. */
export function finishFile(file: File, program: Declarations): void {
  const { select, entry } = file;
  measure(file);
  if (entry.linage)
    file.linageCounter = declareMade(madeEntry(file.at, 77, 'LINAGE-COUNTER', '9(9)', 'BINARY'), program, file);
  const [assigned] = select.assign?.kind === 'word' ? program.scope.matches(select.assign.text) : [];
  if (assigned?.kind === 'item' && !assigned.format && assigned.record.parent !== file) file.assignedBy = assigned;
  if (file.organization === 'relative' && file.access !== 'sequential' && !select.relativeKey && !select.nominalKey) {
    reject(badFile(file.name, 'needs a RELATIVE KEY for random access'), select.at);
  }
  if (file.organization !== 'indexed') return;
  const primary = select.recordKey ?? reject(badFile(file.name, 'is indexed, but has no RECORD KEY'), select.at);
  file.keys = [{ key: primary, duplicates: false }, ...select.alternateKeys].map(({ key, duplicates }) => {
    const item = itemWithin(file, key, program);
    if (item.record.parent !== file) reject(badFile(file.name, `has no ${item.name} in its records`), key.at);
    return { item, duplicates };
  });
}

function measure(file: File): void {
  const { record: stated, recordingMode } = file.entry;
  const longest = Math.max(...file.records.map(({ length }) => length));
  const shortest = Math.min(...file.records.map(leastLength));
  file.maxLength = Math.max(longest, Math.min(stated?.max ?? 0, MAX_STATED_LENGTH));
  const differ = stated?.max === undefined || stated.varying ? stated?.varying || shortest < longest : false;
  file.variable = recordingMode ? recordingMode[0] !== 'F' : differ;
  const least = stated?.varying ? (stated.min ?? (stated.depending ? 1 : shortest)) : shortest;
  file.minLength = file.variable ? least : file.maxLength;
}

function leastLength({ length, varying }: Item): number {
  return varying.reduce(
    (least, { element, max, stride }) => least - (max - (element.entry.occurs?.min ?? 0)) * stride,
    length,
  );
}
