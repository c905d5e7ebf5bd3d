// The rules of MOVE, which VALUE, INITIALIZE, UNSTRING and the INTO and FROM phrases follow too.
import { isDeepStrictEqual } from 'node:util';
import { oddMove } from '../diagnostics/procedure.ts';
import { addressOf, plus } from './addresses.ts';
import { quote } from './code.ts';
import type { Context } from './context.ts';
import { isNumeric, isZero, valueOf } from './numbers.ts';
import { readItem } from './numeric-items.ts';
import { store } from './store.ts';
import { categoryOf, isGroup, stored } from './terms.ts';
import type { Place, Stored, Term } from './terms.ts';
import { areaOf, byteOf, charactersOf, digitsIn, isPlainDigits, sizeOf, textOf } from './texts.ts';
import type { Constant, Text } from './texts.ts';
import { constant, fromExact } from './values.ts';

/** A literal is padded as the program is compiled, up to this length, so that moving it is one copy. */
const LONGEST_PADDED = 24;

export function move(cx: Context, source: Term, target: Place): void {
  const category = categoryOf(target);
  if (isGroup(source) || category === 'group') return moveText(cx, textOf(cx, source), target);
  if (category === 'alphabetic' && isNumeric(cx, source)) warn(cx, 'a number', target);
  if (category === 'alphanumeric-edited') return moveEdited(cx, charactersOf(cx, source), target);
  if (category === 'alphabetic' || category === 'alphanumeric') return moveCharacters(cx, source, target);
  if (isNumeric(cx, source) || isZero(source)) return moveNumber(cx, source, target);
  if (source.kind === 'place' && categoryOf(source) === 'numeric-edited')
    return store(cx, target, readItem(cx, source));
  if (source.kind === 'place' && categoryOf(source) === 'alphabetic') warn(cx, 'an alphabetic item', target);
  moveTextToNumber(cx, textOf(cx, source), target);
}

function warn(cx: Context, source: string, { item, at }: Place): void {
  cx.source.diagnostics.report(oddMove(source, `the ${item.category} item ${item.name}`), at);
}

export function moveText(cx: Context, text: Text, target: Place): void {
  const area = addressOf(cx, target, 'receiving');
  const isRight = target.item.entry.justified && !target.slice && !(text.kind === 'constant' && text.repeats);
  if (isRight) cx.run('moveRight', areaOf(cx, text), areaOf(cx, area), 'SPACE');
  else moveLeft(cx, text, area);
}

/** Cut or padded on the right. */
export function moveLeft(cx: Context, text: Text, area: Stored): void {
  const from = text.kind === 'constant' && area.size !== undefined ? fitted(cx, text, area.size) : text;
  const size = sizeOf(from);
  if (from.kind === 'constant' && from.repeats) return repeat(cx, from, area);
  if (size === undefined || area.size === undefined || size < area.size)
    return cx.run('move', areaOf(cx, from), areaOf(cx, area), 'SPACE');
  const [bytes, offset] =
    from.kind === 'stored' ? [from.bytes, from.offset] : [cx.module.bytes((from as Constant).bytes), '0'];
  if (area.size === 1) cx.code.line(`${byteOf(cx, area)} = ${bytes}[${offset}];`);
  else cx.run('copy', bytes, offset, area.bytes, area.offset, area.size);
}

function fitted(cx: Context, text: Constant, size: number): Constant {
  if (text.repeats || (size > text.bytes.length && size > LONGEST_PADDED)) return text;
  const bytes = new Uint8Array(size).fill(cx.program.characters.page.space);
  bytes.set(text.bytes.subarray(0, size));
  const isUniform = size > 0 && bytes.every((byte) => byte === bytes[0]);
  return { kind: 'constant', bytes: isUniform ? bytes.subarray(0, 1) : bytes, repeats: isUniform };
}

function repeat(cx: Context, { bytes }: Constant, area: Stored): void {
  if (area.size === 1) cx.code.line(`${byteOf(cx, area)} = ${cx.module.byte(bytes[0])};`);
  else if (bytes.length === 1) cx.run('fill', areaOf(cx, area), cx.module.byte(bytes[0]));
  else cx.run('fillWith', areaOf(cx, area), cx.module.bytes(bytes));
}

function moveCharacters(cx: Context, source: Term, target: Place): void {
  const digits = source.kind === 'place' && !target.item.entry.justified ? digitsIn(cx, source) : undefined;
  const area = addressOf(cx, target);
  if (!digits || area.size === undefined || area.size < digits.length)
    return moveText(cx, charactersOf(cx, source), target);
  cx.run('putDigits', area.bytes, area.offset, digits.length, 'PAGE', digits.value.code);
  const rest = stored(area.bytes, plus(area.offset, digits.length), area.size - digits.length);
  if (rest.size) cx.run('fill', areaOf(cx, rest), 'SPACE');
}

function moveEdited(cx: Context, text: Text, target: Place): void {
  const { bytes, offset } = addressOf(cx, target);
  const from = text.kind === 'constant' && text.repeats ? repeated(text, target.item.length) : text;
  cx.run('editText', areaOf(cx, from), bytes, offset, quote(target.item.picture?.symbols ?? ''), 'PAGE');
}

function repeated({ bytes }: Constant, length: number): Constant {
  return { kind: 'constant', bytes: Uint8Array.from({ length }, (_, i) => bytes[i % bytes.length]), repeats: false };
}

/** Between items of one format the bytes go as they are, valid or not, so that a later class test still sees them. */
function moveNumber(cx: Context, source: Term, target: Place): void {
  const isCopy =
    source.kind === 'place' && source.item.exposed && isDeepStrictEqual(source.item.format, target.item.format);
  const isWorthCopying = target.item.exposed || target.item.format?.usage === 'zoned';
  if (isCopy && isWorthCopying) moveLeft(cx, addressOf(cx, source), addressOf(cx, target));
  else store(cx, target, valueOf(cx, source));
}

/** The characters are taken as an unsigned integer. SPACE, HIGH-VALUE and their kin fill the item, whatever it is. */
function moveTextToNumber(cx: Context, text: Text, target: Place): void {
  const { page } = cx.program.characters;
  const { format, picture } = target.item;
  if (text.kind === 'constant') {
    const { digits, scale } = format ?? picture ?? { digits: 0, scale: 0 };
    const figures = page.decode((text.repeats ? repeated(text, Math.max(1, digits)) : text).bytes);
    if (/^\d+$/.test(figures)) return store(cx, target, constant(BigInt(figures), text.repeats ? scale : 0));
    if (text.repeats || !format) return moveLeft(cx, text, addressOf(cx, target));
  }
  if (isPlainDigits(target) && format?.scale === 0) {
    return cx.run('moveRight', areaOf(cx, text), areaOf(cx, addressOf(cx, target)), cx.module.byte(page.zero));
  }
  // A character that is no digit can count for up to 15.
  store(cx, target, fromExact(cx.call('integerIn', areaOf(cx, text)), 2 * 10 ** (sizeOf(text) ?? Infinity), 0, false));
}
