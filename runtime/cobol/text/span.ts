/** An area as one value, for statements that take many. */
export interface Span {
  bytes: Uint8Array;
  offset: number;
  length: number;
}

export function span(bytes: Uint8Array, offset: number, length: number): Span {
  return { bytes, offset, length };
}

/** Whether `pattern` lies at `at`, wholly before `end`. An empty pattern lies nowhere. */
export function liesAt(pattern: Span, bytes: Uint8Array, at: number, end: number): boolean {
  const { bytes: wanted, offset, length } = pattern;
  if (length === 0 || at + length > end) return false;
  for (let i = 0; i < length; i++) if (bytes[at + i] !== wanted[offset + i]) return false;
  return true;
}

/** Where `pattern` first lies between `start` and `end`; `end`, if nowhere. */
export function find(pattern: Span, bytes: Uint8Array, start: number, end: number): number {
  const first = pattern.bytes[pattern.offset];
  for (let at = start; at < end; at++) if (bytes[at] === first && liesAt(pattern, bytes, at, end)) return at;
  return end;
}
