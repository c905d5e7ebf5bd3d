// For a debugger: gives a program a read-only property for each data item, so that `this` shows them by name.
import type { DataMap, MappedItem } from '../../compiler/emit/data-map.ts';
import { isUnlinked } from '../../runtime/cobol/bounds.ts';
import { codePage } from '../../runtime/cobol/code-page.ts';
import type { CodePage } from '../../runtime/cobol/code-page.ts';
import { BadField, readValue, valueOf } from '../records/values.ts';

type Instance = Record<string, unknown>;

interface Storage {
  program: Instance;
  bytes: Uint8Array;
  page: CodePage;
}

export function showDataByName(definition: { prototype: object }, { charset, records }: DataMap): void {
  const page = codePage(charset);
  const items = records.flatMap(({ area, item }) => pathsIn(item).map((path) => ({ area, path })));
  const counts = new Map<string, number>();
  for (const { path } of items) counts.set(nameOf(path), (counts.get(nameOf(path)) ?? 0) + 1);
  // A name that is used twice is found under its groups.
  for (const { area, path } of items.filter(
    ({ path }) => nameOf(path) !== 'FILLER' && counts.get(nameOf(path)) === 1,
  )) {
    Object.defineProperty(definition.prototype, nameOf(path), {
      get(this: Instance) {
        const bytes = this[area];
        if (!(bytes instanceof Uint8Array) || isUnlinked(bytes)) return undefined;
        return view(path, 0, { program: this, bytes, page });
      },
    });
  }
}

/** For each item in a record, the way down to it. */
function pathsIn(item: MappedItem): MappedItem[][] {
  return [[item], ...item.children.flatMap(pathsIn).map((path) => [item, ...path])];
}

function nameOf(path: readonly MappedItem[]): string {
  return path[path.length - 1].name;
}

/** The item at the end of a path: a list for each table on the way. */
function view([item, ...rest]: readonly MappedItem[], shift: number, storage: Storage): unknown {
  const one = (at: number): unknown => (rest.length > 0 ? view(rest, at, storage) : occurrence(item, at, storage));
  return item.times ? Array.from({ length: item.times }, (_, index) => one(shift + index * item.length)) : one(shift);
}

function occurrence(item: MappedItem, shift: number, storage: Storage): unknown {
  const parts = namedParts(item);
  if (parts.length > 0) return Object.fromEntries(parts.map((path) => [nameOf(path), view(path, shift, storage)]));
  const { program, bytes, page } = storage;
  if (item.property && item.format) return valueOf(program[item.property] as number | bigint, item.format);
  const offset = item.offset + shift;
  if (offset + item.length > bytes.length) return undefined;
  try {
    return readValue({ name: item.name, offset, item: { ...item, justified: false } }, bytes, page);
  } catch (error) {
    if (!(error instanceof BadField)) throw error;
    return `X'${Buffer.from(bytes.subarray(offset, offset + item.length))
      .toString('hex')
      .toUpperCase()}'`;
  }
}

/** The ways down to a group's named parts, through any FILLER between. */
function namedParts({ children }: MappedItem): MappedItem[][] {
  return children.flatMap((child) =>
    child.name === 'FILLER' ? namedParts(child).map((path) => [child, ...path]) : [[child]],
  );
}
