// The store remembers how each file was defined, because its records make sense under no other definition.
import type { Waiting } from '../../runtime/cobol/waiting.ts';
import type { Access } from '../../runtime/monitor/access.ts';
import { RecordFile } from '../../runtime/monitor/record-file.ts';
import type { FileDefinition } from '../../runtime/monitor/record-file.ts';

/** Keys are file names in UTF-8, and values are JSON. */
const SPACE = 'files/definitions';

export interface Definition extends FileDefinition {
  /** The name of the records' code page. */
  charset: string;
}

type Stored = Omit<Definition, 'collation'> & { collation?: number[] };

export function* storedDefinitions(access: Access): Waiting<Map<string, Definition>> {
  const definitions = new Map<string, Definition>();
  for (let entry = yield* access.seek(SPACE, '>=', ''); entry; entry = yield* access.seek(SPACE, '>', entry.key)) {
    const { collation, ...rest } = JSON.parse(Buffer.from(entry.value).toString()) as Stored;
    definitions.set(rest.name, { ...rest, collation: collation && Uint8Array.from(collation) });
  }
  return definitions;
}

export function storeDefinition(access: Access, definition: Definition): void {
  const stored: Stored = { ...definition, collation: definition.collation && [...definition.collation] };
  access.put(SPACE, Buffer.from(definition.name).toString('latin1'), Buffer.from(JSON.stringify(stored)));
}

export function* isEmpty(access: Access, definition: Definition): Waiting<boolean> {
  return (yield* new RecordFile(definition).step(access, 'number', '>=', '')) === undefined;
}

/** In the manifest's terms. Two definitions that fit each other read the same. */
export function describeDefinition({ organization, recordLength, keys, primaryKey, charset }: Definition): string {
  const described = keys.map(({ offset, length, duplicates }, i) => {
    const note = duplicates ? ' with duplicates' : i === primaryKey && i > 0 ? ' (primary)' : '';
    return `key at ${offset + 1}-${offset + length}${note}`;
  });
  return [organization, `${recordLength} bytes`, ...described, `charset ${charset}`].join(', ');
}

export function fits(stored: Definition, wanted: Definition): boolean {
  return (
    describeDefinition(stored) === describeDefinition(wanted) && String(stored.collation) === String(wanted.collation)
  );
}
