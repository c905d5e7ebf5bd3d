// The Communication module.
import type { SwitchRequest } from '../../../runtime/cobol/communication.ts';
import type { Reference } from '../ast/operands.ts';
import type { StatementBody } from '../ast/statements.ts';
import { rule } from '../grammar.ts';
import type { Rule } from '../grammar.ts';
import { operand, qualifiedName, reference } from '../operands.ts';
import { block } from './index.ts';
import { advancing } from './phrases.ts';

const INDICATORS = { ESI: 1, EMI: 2, EGI: 3 } as const;

export const receive: Rule<StatementBody> = rule('receive', ($) => {
  $.take('RECEIVE');
  const cd = qualifiedName($);
  const unit = $.optional(() => $.pick('MESSAGE', 'SEGMENT')) === 'SEGMENT' ? 'segment' : 'message';
  $.take('INTO');
  const into = reference($);
  const on = $.after('NO', () => ($.take('DATA'), block($)));
  const notOn = $.optional(() => ($.skip('WITH'), $.take('DATA'), block($)));
  $.skip('END-RECEIVE');
  return { kind: 'receive', cd, unit, into, noData: { on, notOn } };
});

export const send: Rule<StatementBody> = rule('send', ($) => {
  $.take('SEND');
  const cd = qualifiedName($);
  const from = $.after('FROM', () => operand($));
  const indicator = $.optional(
    () => {
      $.skip('WITH');
      return $.choice<Reference | 1 | 2 | 3>(
        () => INDICATORS[$.pick('ESI', 'EMI', 'EGI')],
        () => reference($),
      );
    },
    () => $.sees('WITH') || $.peek().key === '' || $.peek().key in INDICATORS,
  );
  const phrase = advancing($);
  const replacingLine = $.after('REPLACING', () => ($.skip('LINE'), true)) ?? false;
  return { kind: 'send', cd, from, indicator, advancing: phrase, replacingLine };
});

export const switchPath: Rule<StatementBody> = rule('switchPath', ($) => {
  const enable = $.pick('ENABLE', 'DISABLE') === 'ENABLE';
  const path = $.choice<SwitchRequest['path']>(
    () => ($.take('INPUT'), $.skip('TERMINAL') ? 'input-terminal' : 'input'),
    () => ($.take('I-O', 'TERMINAL'), 'i-o-terminal'),
    () => ($.take('OUTPUT'), 'output'),
  );
  const cd = qualifiedName($);
  const key = $.optional(() => ($.skip('WITH'), $.take('KEY'), operand($)));
  return { kind: 'switch-path', enable, path, cd, key };
});

export const purge: Rule<StatementBody> = rule('purge', ($) => {
  $.take('PURGE');
  return { kind: 'purge', cd: qualifiedName($) };
});
