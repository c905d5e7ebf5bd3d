// Statements that give items values.
import type { Category } from '../../../runtime/cobol/picture.ts';
import type { Measure, Operand, Reference } from '../ast/operands.ts';
import type { AcceptSource, StatementBody } from '../ast/statements.ts';
import { rule } from '../grammar.ts';
import type { Grammar, Rule } from '../grammar.ts';
import { formula, measure, operand, operands, qualifiedName, reference, references } from '../operands.ts';
import { AnyWord, Name } from '../tokens.ts';

export const move: Rule<StatementBody> = rule('move', ($) => {
  $.take('MOVE');
  const corresponding = $.skip('CORRESPONDING');
  const source = operand($);
  $.take('TO');
  return { kind: 'move', source, targets: references($), corresponding };
});

export const initialize: Rule<StatementBody> = rule('initialize', ($) => {
  $.take('INITIALIZE');
  const targets = references($);
  const replacement = (): { category: Category; value: Operand } => {
    const key = $.pick('ALPHABETIC', 'ALPHANUMERIC', 'ALPHANUMERIC-EDITED', 'NUMERIC', 'NUMERIC-EDITED');
    $.skip('DATA');
    $.take('BY');
    return { category: $.action(() => key.toLowerCase() as Category), value: operand($) };
  };
  return { kind: 'initialize', targets, replacing: $.after('REPLACING', () => $.list(replacement)) ?? [] };
});

export const set: Rule<StatementBody> = rule('set', ($) => {
  $.take('SET');
  const targets = $.list(() =>
    $.choice<Reference | Measure>([() => !$.seesType(Name), () => measure($)], () => reference($)),
  );
  const names = targets.map((target) => (target.kind === 'reference' ? target : target.reference));
  const isOn = (): boolean => $.pick('ON', 'OFF') === 'ON';
  const switches = (): StatementBody => {
    const first = { switches: names, on: isOn() };
    const more = $.repeat(
      () => ({ switches: references($), on: ($.take('TO'), isOn()) }),
      () => $.peek().key === '',
    );
    return { kind: 'set-switches', settings: [first, ...more] };
  };
  return $.choice<StatementBody>(
    () => {
      $.take('TO');
      return $.choice<StatementBody>(
        () => ({ kind: 'set-condition', targets: names, value: $.pick('TRUE', 'FALSE') === 'TRUE' }),
        switches,
        () => ({ kind: 'set', targets, value: formula($) }),
      );
    },
    () => {
      const operator = $.pick('UP', 'DOWN') === 'UP' ? '+' : '-';
      $.take('BY');
      return { kind: 'set', targets, operator, value: formula($) };
    },
  );
});

export const accept: Rule<StatementBody> = rule('accept', ($) => {
  $.take('ACCEPT');
  const isCount = (): boolean => $.peek(2).key === 'MESSAGE' || ($.peek(2).key === 'COUNT' && $.seesType(Name));
  const statement = $.choice<StatementBody>(
    [
      isCount,
      () => {
        const cd = qualifiedName($);
        $.skip('MESSAGE');
        $.take('COUNT');
        return { kind: 'accept-count', cd };
      },
    ],
    () => ({ kind: 'accept', target: reference($), ...$.after('FROM', () => acceptSource($)) }),
  );
  $.skip('END-ACCEPT');
  return statement;
});

function acceptSource($: Grammar): { from?: AcceptSource; variable?: Operand; device?: string } {
  return $.choice<ReturnType<typeof acceptSource>>(
    () => ({ from: ($.take('DATE'), $.skip('YYYYMMDD')) ? 'DATE YYYYMMDD' : 'DATE' }),
    () => ({ from: ($.take('DAY'), $.skip('YYYYDDD')) ? 'DAY YYYYDDD' : 'DAY' }),
    () => ({ from: $.pick('DAY-OF-WEEK', 'TIME', 'COMMAND-LINE', 'ARGUMENT-NUMBER', 'ARGUMENT-VALUE') }),
    () => ({ variable: ($.take('ENVIRONMENT'), operand($)) }),
    () => ({ device: device($) }),
  );
}

function device($: Grammar): string {
  return $.choice(
    () => ($.take('ALTERNATE', 'CONSOLE'), 'ALTERNATE CONSOLE'),
    () => $.token(AnyWord).text,
  );
}

export const display: Rule<StatementBody> = rule('display', ($) => {
  $.take('DISPLAY');
  const shown = operands($);
  const noAdvancing = (): boolean | undefined =>
    $.optional(
      () => ($.skip('WITH'), $.take('NO', 'ADVANCING'), true),
      () => $.sees('WITH', 'NO') || $.sees('NO', 'ADVANCING'),
    );
  const early = noAdvancing();
  const upon = $.after('UPON', () => device($));
  const late = noAdvancing();
  $.skip('END-DISPLAY');
  return { kind: 'display', operands: shown, device: upon, advancing: !early && !late };
});

export const exhibit: Rule<StatementBody> = rule('exhibit', ($) => {
  $.take('EXHIBIT');
  const changed = $.skip('CHANGED');
  const named = $.skip('NAMED') || !changed;
  return { kind: 'exhibit', changed, named, operands: operands($) };
});
