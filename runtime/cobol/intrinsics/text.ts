import type { CodePage } from '../code-page.ts';
import { Ratio } from '../ratio.ts';
import { toInteger } from './define.ts';
import type { FunctionContext, Intrinsic } from './intrinsic.ts';

/** TRIM's second argument, as the compiler passes it. */
const LEADING = 1;
const TRAILING = 2;

const CONCATENATE: Intrinsic = {
  parameters: ['text'],
  repeats: true,
  result: 'text',
  run: (args) => new Uint8Array(Buffer.concat(args as Uint8Array[])),
};

export const TEXT: Record<string, Intrinsic> = {
  'UPPER-CASE': changeCase((character) => character.toUpperCase()),
  'LOWER-CASE': changeCase((character) => character.toLowerCase()),
  REVERSE: { parameters: ['text'], result: 'text', run: ([text]) => (text as Uint8Array).toReversed() },
  CONCATENATE,
  CONCAT: CONCATENATE,
  TRIM: {
    parameters: ['text', 'number'],
    required: 1,
    result: 'text',
    run: ([text, side], { page }) => trim(text as Uint8Array, side ? toInteger(side as Ratio) : 0, page),
  },
  ORD: {
    parameters: ['text'],
    result: 'integer',
    run([text], { collation, page }) {
      const [byte = page.space] = text as Uint8Array;
      return Ratio.of((collation ? collation[byte] : byte) + 1);
    },
  },
  CHAR: {
    parameters: ['number'],
    result: 'text',
    run: ([ordinal], context) => Uint8Array.of(byteOfRank(toInteger(ordinal as Ratio) - 1, context)),
  },
};

/** Only A to Z change, as the standard has it. */
function changeCase(change: (character: string) => string): Intrinsic {
  const tables = new WeakMap<CodePage, Uint8Array>();
  return {
    parameters: ['text'],
    result: 'text',
    run([text], { page }) {
      const table = tables.get(page) ?? page.encode(page.characters.replace(/[a-z]/gi, change));
      tables.set(page, table);
      const source = text as Uint8Array;
      const changed = new Uint8Array(source.length);
      for (let i = 0; i < source.length; i++) changed[i] = table[source[i]];
      return changed;
    },
  };
}

function trim(text: Uint8Array, side: number, { space }: CodePage): Uint8Array {
  let start = 0;
  let end = text.length;
  if (side !== TRAILING) while (start < end && text[start] === space) start++;
  if (side !== LEADING) while (end > start && text[end - 1] === space) end--;
  // A copy, since the result may be moved to the item that it came from.
  return text.slice(start, end);
}

function byteOfRank(rank: number, { collation }: FunctionContext): number {
  if (rank < 0 || rank > 255) return 0;
  return collation ? Math.max(0, collation.indexOf(rank)) : rank;
}
