// The checks that keep a statement inside the item that it names.
import { Fault } from './fault.ts';

/** How many elements lie before this occurrence. */
export function subscript(value: number, occurs: number, table: string): number {
  return value >= 1 && value <= occurs ? value - 1 : badSubscript(value, occurs, table);
}

/** Apart, so that `subscript` is small enough for V8 to inline wherever it is used. */
function badSubscript(value: number, occurs: number, table: string): never {
  return outside('subscript', `The subscript ${value} of ${table} is not between 1 and ${occurs}`);
}

/** For dialects whose subscripts may leave their table, but not the program's storage. */
export function inside(storage: Uint8Array, offset: number, length: number, table: string): number {
  if (offset >= 0 && offset + length <= storage.length) return offset;
  return outside('subscript', `A subscript of ${table} reaches outside the program's storage`);
}

/** How many characters lie before a reference modification. */
export function sliceStart(start: number, length: number, itemLength: number, item: string): number {
  if (start >= 1 && length >= 1 && start + length - 1 <= itemLength) return start - 1;
  return outside('reference-modification', `${item} (${start}:${length}) is not within its ${itemLength} characters`);
}

/** Reference modification of a function's result. */
export function sliceOf(text: Uint8Array, name: string, start: number, length = text.length - start + 1): Uint8Array {
  return text.subarray(sliceStart(start, length, text.length, name), start + length - 1);
}

/** The present size of a table with DEPENDING ON. One below the least is common before a table is filled. */
export function occurrences(count: number, most: number, table: string): number {
  if (count >= 0 && count <= most) return count;
  return outside('subscript', `${table} cannot have ${count} occurrences; it has room for ${most}`);
}

/** Stands for a LINKAGE record that has been given no storage. Any use of it is a fault. */
export function unlinked(record: string): Uint8Array {
  const refuse = (): never => outside('unlinked', `${record} has no storage: no argument or SET gave it an address`);
  return new Proxy(NOWHERE, { get: (_, key) => (key === UNLINKED ? true : refuse()), set: refuse });
}

export function isUnlinked(bytes: Uint8Array): boolean {
  return Reflect.get(bytes, UNLINKED) === true;
}

const UNLINKED = Symbol('unlinked');
const NOWHERE = new Uint8Array(0);

function outside(code: string, reason: string): never {
  throw new Fault(code, reason);
}
