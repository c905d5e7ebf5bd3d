import type { AdvancingPhrase } from '../../syntax/ast/statements.ts';
import { objectOf, quote } from '../code.ts';
import type { Context } from '../context.ts';
import { countOf } from '../numbers.ts';
import { termOf } from '../terms.ts';
import { stringOf, textOf } from '../texts.ts';

export function advancingOf(cx: Context, phrase: AdvancingPhrase): string {
  return objectOf({ when: quote(phrase.when), by: distanceOf(cx, phrase) });
}

function distanceOf(cx: Context, { by, positioning }: AdvancingPhrase): string {
  if (by === 'page') return quote('page');
  const meaning = by.kind === 'reference' ? cx.meaningOf(by) : undefined;
  if (meaning?.kind === 'mnemonic') return channelOf(meaning.system);
  const term = termOf(cx, by);
  if (positioning && term.kind !== 'number') return cx.call('carriageControl', stringOf(cx, textOf(cx, term)));
  const { code, constant } = countOf(cx, term);
  return positioning && constant === 0n ? quote('page') : code;
}

/** IBM's C01 to C12 are channels, and CSP prints over the last line. Any other system name is the top of the page. */
function channelOf(system: string): string {
  const channel = Number(/^C(\d\d)$/.exec(system)?.[1] ?? 1);
  return system === 'CSP' ? '0' : channel > 1 ? objectOf({ channel }) : quote('page');
}
