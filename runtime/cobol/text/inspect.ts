import { Fault } from '../fault.ts';
import { find, liesAt } from './span.ts';
import type { Span } from './span.ts';

export type InspectMode = 'characters' | 'all' | 'leading' | 'first';

/** A TALLYING or REPLACING phrase, with the part of the item that BEFORE and AFTER leave to it. */
export class InspectPhrase {
  count = 0;
  start = 0;
  end = 0;

  constructor(
    readonly mode: InspectMode,
    readonly pattern: Span | undefined,
    /** One character stands for as many as the pattern has. */
    readonly replacement?: Span,
    readonly before?: Span,
    readonly after?: Span,
  ) {}
}

/** Goes along the item once. At each position the first phrase that matches takes the characters. */
export function inspect(bytes: Uint8Array, offset: number, length: number, phrases: readonly InspectPhrase[]): void {
  for (const phrase of phrases) {
    phrase.start = startOf(bytes, offset, length, phrase.after);
    phrase.end = endOf(bytes, offset, length, phrase.before);
    checkSizes(phrase);
  }
  if (phrases.length === 1) return inspectAlone(bytes, phrases[0]);
  const marks = phrases.some(({ pattern }) => !pattern) ? EVERY_CHARACTER : FIRSTS;
  markFirsts(phrases, 1);
  const end = offset + length;
  for (let at = offset; (at = nextMarked(marks, bytes, at, end)) < end;) {
    let step = 0;
    for (let i = 0; i < phrases.length && step === 0; i++) step = attempt(phrases[i], bytes, at);
    at += step || 1;
  }
  markFirsts(phrases, 0);
}

/** For the INSPECT in progress: the characters at which some phrase is worth trying. A stale mark costs only time. */
const FIRSTS = new Uint8Array(256);
const EVERY_CHARACTER = new Uint8Array(256).fill(1);

function markFirsts(phrases: readonly InspectPhrase[], mark: number): void {
  for (const { pattern } of phrases) if (pattern) FIRSTS[pattern.bytes[pattern.offset]] = mark;
}

function nextMarked(marks: Uint8Array, bytes: Uint8Array, start: number, end: number): number {
  let at = start;
  while (at < end && marks[bytes[at]] === 0) at++;
  return at;
}

function inspectAlone(bytes: Uint8Array, phrase: InspectPhrase): void {
  const { mode, pattern } = phrase;
  for (let at = phrase.start; at < phrase.end;) {
    if (pattern && mode !== 'leading') at = find(pattern, bytes, at, phrase.end);
    at += attempt(phrase, bytes, at) || 1;
  }
}

/** The number of characters that the phrase takes at this position. A phrase that is spent gets an empty range. */
function attempt(phrase: InspectPhrase, bytes: Uint8Array, at: number): number {
  if (at < phrase.start || at >= phrase.end) return 0;
  const { mode, pattern, replacement } = phrase;
  const size = pattern ? pattern.length : 1;
  if (pattern && !liesAt(pattern, bytes, at, phrase.end)) {
    if (mode === 'leading') phrase.end = 0;
    return 0;
  }
  // Another phrase has broken the run.
  if (mode === 'leading' && at !== phrase.start + phrase.count * size) return (phrase.end = 0);
  if (mode === 'first') phrase.end = 0;
  phrase.count++;
  if (replacement) for (let i = 0; i < size; i++) bytes[at + i] = characterOf(replacement, i);
  return size;
}

function characterOf({ bytes, offset, length }: Span, index: number): number {
  return bytes[length === 1 ? offset : offset + index];
}

function checkSizes({ pattern, replacement }: Pick<InspectPhrase, 'pattern' | 'replacement'>): void {
  if (!pattern || !replacement || replacement.length === 1 || replacement.length === pattern.length) return;
  throw new Fault('inspect-size', `INSPECT cannot replace ${pattern.length} characters by ${replacement.length}`);
}

function startOf(bytes: Uint8Array, offset: number, length: number, after: Span | undefined): number {
  return after ? find(after, bytes, offset, offset + length) + after.length : offset;
}

function endOf(bytes: Uint8Array, offset: number, length: number, before: Span | undefined): number {
  return before ? find(before, bytes, offset, offset + length) : offset + length;
}

/** The table of INSPECT CONVERTING. Where a character is named twice, the first wins. */
export function conversion(pattern: Span, replacement: Span): Uint8Array {
  checkSizes({ pattern, replacement });
  const table = new Uint8Array(256);
  for (let byte = 0; byte < 256; byte++) table[byte] = byte;
  for (let i = pattern.length - 1; i >= 0; i--) table[pattern.bytes[pattern.offset + i]] = characterOf(replacement, i);
  return table;
}

export function convert(
  bytes: Uint8Array,
  offset: number,
  length: number,
  table: Uint8Array,
  before?: Span,
  after?: Span,
): void {
  const end = endOf(bytes, offset, length, before);
  for (let at = startOf(bytes, offset, length, after); at < end; at++) bytes[at] = table[bytes[at]];
}
