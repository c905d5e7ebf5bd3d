// Phrases that several statements share.
import type { AdvancingPhrase, Branches, Statement } from '../ast/statements.ts';
import type { Grammar } from '../grammar.ts';
import { operand } from '../operands.ts';
import { block } from './index.ts';

/**
 * `[NOT] [ON] SIZE ERROR statements` and its kin. `noise` is the optional first word, `keys` are those that may follow
 * it, and `rest` reads what remains of the heading.
 */
export function branches($: Grammar, noise: string, keys: string[], rest?: () => void): Branches {
  const begins = (distance: number): boolean => {
    const at = $.peek(distance).key === noise ? distance + 1 : distance;
    return keys.includes($.peek(at).key) && $.peek(at + 1).key !== 'PROGRAM' && $.peek(at + 1).key !== 'DECLARATIVES';
  };
  const phrase = (): Statement[] => {
    $.skip(noise);
    $.pick(...keys);
    rest?.();
    return block($);
  };
  const on = (): Statement[] | undefined => $.optional(phrase, () => begins(1));
  const first = on();
  const notOn = $.optional(
    () => ($.take('NOT'), phrase()),
    () => begins(2),
  );
  const late = $.optional(phrase, () => !first && notOn !== undefined && begins(1));
  return { on: first ?? late, notOn };
}

export function atEnd($: Grammar): Branches {
  return branches($, 'AT', ['END']);
}

export function advancing($: Grammar): AdvancingPhrase | undefined {
  return $.optional(() => {
    const when = $.pick('BEFORE', 'AFTER') === 'BEFORE' ? 'before' : 'after';
    const positioning = $.skip('POSITIONING');
    $.skip('ADVANCING');
    const by = $.choice<AdvancingPhrase['by']>(
      () => ($.take('PAGE'), 'page'),
      () => operand($),
    );
    $.skip('LINE');
    return { when, by, positioning };
  });
}
