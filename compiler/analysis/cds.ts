// A CD entry implies a record, whose layout the standard fixes.
import { badClause } from '../diagnostics/data.ts';
import type { CdEntry, Entry } from '../syntax/ast/program.ts';
import { allocate } from './layout.ts';
import type { Cd, Declarations, Item } from './model.ts';
import { buildRecords } from './records.ts';
import { madeEntry } from './registers.ts';
import { finishRecords, workingArea } from './storage.ts';

const FIELDS: Readonly<Record<CdEntry['direction'], Readonly<Record<string, string>>>> = {
  input: {
    ...{ QUEUE: 'X(12)', 'SUB-QUEUE-1': 'X(12)', 'SUB-QUEUE-2': 'X(12)', 'SUB-QUEUE-3': 'X(12)' },
    ...{ DATE: '9(6)', TIME: '9(8)', SOURCE: 'X(12)', LENGTH: '9(4)', END: 'X', STATUS: 'XX', COUNT: '9(6)' },
  },
  output: { COUNT: '9(4)', LENGTH: '9(4)', STATUS: 'XX', ERROR: 'X', DESTINATION: 'X(12)' },
  'i-o': { DATE: '9(6)', TIME: '9(8)', TERMINAL: 'X(12)', LENGTH: '9(4)', END: 'X', STATUS: 'XX' },
};

export function declareCd(entry: CdEntry, owner: Declarations): Cd {
  const { name, at } = entry;
  const cd: Cd = { kind: 'cd', name, at, global: false, owner, entry, record: undefined as unknown as Item };
  owner.scope.declare(cd);
  for (const [clause, word] of entry.fields) {
    if (!(clause in FIELDS[entry.direction])) {
      owner.source.diagnostics.report(badClause(`a ${clause} field`, name, `it is for ${entry.direction}`), word);
    }
  }
  const built = buildRecords([...impliedEntries(entry), ...entry.entries], owner, cd);
  [cd.record] = built.records;
  for (const record of built.records)
    Object.assign(record, { exposed: true, redefines: record === cd.record ? undefined : cd.record });
  allocate(workingArea(owner), built.records);
  finishRecords(built, owner);
  return cd;
}

function impliedEntries({ at, direction, fields, positional, destinations }: CdEntry): Entry[] {
  const entries = Object.entries(FIELDS[direction]).map(([clause, picture], index): Entry => {
    const word = fields.get(clause) ?? positional[index];
    const inTable = direction === 'output' && index >= 3;
    const entry = madeEntry(word ?? at, inTable ? 3 : 2, word?.text === 'FILLER' ? undefined : word?.text, picture);
    const value = direction === 'output' && clause === 'COUNT' ? 1n : 0n;
    const zero = { kind: 'number', at, value, scale: 0, digits: 1, signed: false } as const;
    return picture.startsWith('9') ? { ...entry, values: [{ low: zero }] } : entry;
  });
  const occurs = destinations && {
    min: destinations.count,
    max: destinations.count,
    keys: [],
    indexes: destinations.indexes,
  };
  if (direction === 'output') entries.splice(3, 0, { ...madeEntry(at, 2, undefined), occurs });
  return [madeEntry(at, 1, undefined), ...entries];
}
