import type { Operand } from '../../syntax/ast/operands.ts';
import type { InspectPhrase, StatementOf } from '../../syntax/ast/statements.ts';
import { reject } from '../../diagnostics/diagnostics.ts';
import { badStatement, wrongKind } from '../../diagnostics/procedure.ts';
import { addressOf, plus, settled } from '../addresses.ts';
import { quote } from '../code.ts';
import type { Context } from '../context.ts';
import { lengthIn, valueOf } from '../numbers.ts';
import { operate } from '../operations.ts';
import { store } from '../store.ts';
import { describe, placeOf, stored, termOf } from '../terms.ts';
import { areaOf, charactersOf, sizeOf, spanOf, textOf, viewOf } from '../texts.ts';
import type { Text } from '../texts.ts';
import { constant } from '../values.ts';

export function inspect(cx: Context, { subject, tallying, replacing }: StatementOf<'inspect'>): void {
  withSubject(cx, subject, replacing.length > 0, (area) => {
    if (tallying.length > 0) tally(cx, area, tallying);
    if (replacing.length > 0)
      cx.run('inspect', area, `[${replacing.map((phrase) => phraseOf(cx, phrase)).join(', ')}]`);
  });
}

export function examine(cx: Context, { subject, phrase }: StatementOf<'examine'>): void {
  if (phrase.counter) store(cx, placeOf(cx, phrase.counter), constant(0));
  withSubject(cx, subject, phrase.replacement !== undefined, (area) => tally(cx, area, [phrase]));
}

export function convert(cx: Context, { subject, from, to, bounds }: StatementOf<'convert'>): void {
  const [pattern, replacement] = replacementOf(cx, from, to);
  const conversion = cx.call('conversion', spanOf(cx, pattern), spanOf(cx, replacement));
  const table =
    pattern.kind === 'constant' && replacement.kind === 'constant'
      ? cx.module.constant('CONVERSION', conversion)
      : conversion;
  withSubject(cx, subject, true, (area) =>
    cx.run('convert', area, table, spanIf(cx, bounds.before), spanIf(cx, bounds.after)),
  );
}

function tally(cx: Context, area: string, phrases: readonly InspectPhrase[]): void {
  const names = phrases.map((phrase) => cx.constant('phrase', phraseOf(cx, phrase)));
  cx.run('inspect', area, `[${names.join(', ')}]`);
  for (const [index, { counter }] of phrases.entries()) {
    if (counter)
      store(cx, placeOf(cx, counter), operate(cx, valueOf(cx, counter), '+', lengthIn(`${names[index]}.count`)));
  }
}

function phraseOf(cx: Context, { mode, pattern, replacement, before, after }: InspectPhrase): string {
  const texts =
    pattern && replacement
      ? replacementOf(cx, pattern, replacement).map((text) => spanOf(cx, text))
      : [spanIf(cx, pattern), spanIf(cx, replacement)];
  return `new ${cx.call('InspectPhrase', quote(mode), texts[0] ?? 'undefined', texts[1], spanIf(cx, before), spanIf(cx, after))}`;
}

function replacementOf(cx: Context, from: Operand, to: Operand): [Text, Text] {
  const [pattern, replacement] = [charactersOf(cx, from), charactersOf(cx, to)];
  const [size, newSize] = [sizeOf(pattern), sizeOf(replacement)];
  if (size && newSize && newSize > 1 && size !== newSize)
    reject(badStatement(`${size} characters cannot be replaced by ${newSize}.`), to.at);
  return [pattern, replacement];
}

function spanIf(cx: Context, operand: Operand | undefined): string | undefined {
  return operand && spanOf(cx, charactersOf(cx, operand));
}

/** A signed number is inspected without its sign, and has it put back afterwards. */
function withSubject(cx: Context, subject: Operand, changes: boolean, work: (area: string) => void): void {
  const term = termOf(cx, subject);
  if (term.kind !== 'place') {
    if (changes) reject(wrongKind(describe(term), 'an item, so it cannot be changed'), term.at);
    return work(areaOf(cx, { kind: 'computed', code: cx.constant('text', viewOf(cx, textOf(cx, term))) }));
  }
  const place = settled(cx, term);
  const area = addressOf(cx, place);
  const format = place.slice ? undefined : place.item.format;
  if (format?.usage !== 'zoned' || !format.signed) return work(areaOf(cx, area));
  if (format.sign?.endsWith('separate')) {
    return work(
      areaOf(cx, stored(area.bytes, plus(area.offset, Number(format.sign === 'leading-separate')), format.digits)),
    );
  }
  const signAt = `${area.bytes}, ${plus(area.offset, format.sign === 'leading' ? 0 : format.length - 1)}`;
  const sign = cx.constant('sign', cx.call('removeSign', signAt, 'PAGE'));
  work(areaOf(cx, area));
  cx.run('restoreSign', signAt, 'PAGE', sign);
}
