import type { Operand, Reference } from '../ast/operands.ts';
import type { Branches, InspectBounds, InspectPhrase, StatementBody } from '../ast/statements.ts';
import { rule } from '../grammar.ts';
import type { Grammar, Rule } from '../grammar.ts';
import { operand, operandFollows, reference } from '../operands.ts';
import { Name } from '../tokens.ts';
import { branches } from './phrases.ts';

export const string: Rule<StatementBody> = rule('string', ($) => {
  $.take('STRING');
  const delimiter = (): Operand | undefined => {
    $.skip('BY');
    return $.choice<Operand | undefined>(
      () => void $.take('SIZE'),
      () => operand($),
    );
  };
  const parts = $.list(() => ({ sources: $.list(() => operand($)), delimiter: $.after('DELIMITED', delimiter) }));
  $.take('INTO');
  return { kind: 'string', parts, target: reference($), pointer: pointer($), overflow: overflow($, 'END-STRING') };
});

export const unstring: Rule<StatementBody> = rule('unstring', ($) => {
  $.take('UNSTRING');
  const source = operand($);
  const delimiter = (): { all: boolean; text: Operand } => ({ all: $.skip('ALL'), text: operand($) });
  const delimiters = $.after('DELIMITED', () => {
    $.skip('BY');
    return [delimiter(), ...$.repeat(() => ($.take('OR'), delimiter()))];
  });
  $.take('INTO');
  const into = (key: string): Reference | undefined => $.after(key, () => ($.skip('IN'), reference($)));
  const targets = $.list(
    () => ({ target: reference($), delimiter: into('DELIMITER'), count: into('COUNT') }),
    operandFollows($),
  );
  return {
    kind: 'unstring',
    source,
    delimiters: delimiters ?? [],
    targets,
    pointer: pointer($),
    tallying: into('TALLYING'),
    overflow: overflow($, 'END-UNSTRING'),
  };
});

function pointer($: Grammar): Reference | undefined {
  return $.optional(
    () => ($.skip('WITH'), $.take('POINTER'), reference($)),
    () => $.sees('POINTER') || $.sees('WITH', 'POINTER'),
  );
}

function overflow($: Grammar, terminator: string): Branches {
  const phrases = branches($, 'ON', ['OVERFLOW']);
  $.skip(terminator);
  return phrases;
}

export const inspect: Rule<StatementBody> = rule('inspect', ($) => {
  $.take('INSPECT');
  const subject = operand($);
  const replacing = (): InspectPhrase[] => $.list(() => replacingPhrases($)).flat();
  return $.choice<StatementBody>(
    () => {
      $.take('TALLYING');
      const tallying = $.list(() => tallyingPhrases($), operandFollows($)).flat();
      return { kind: 'inspect', subject, tallying, replacing: $.after('REPLACING', replacing) ?? [] };
    },
    () => ({ kind: 'inspect', subject, tallying: [], replacing: ($.take('REPLACING'), replacing()) }),
    () => {
      $.take('CONVERTING');
      return { kind: 'convert', subject, from: operand($), to: ($.take('TO'), operand($)), bounds: bounds($) };
    },
  );
});

const MODES = { ALL: 'all', LEADING: 'leading', FIRST: 'first' } as const;

const tallyingPhrases: Rule<InspectPhrase[]> = rule('tallyingPhrases', ($) => {
  const counter = reference($);
  $.take('FOR');
  const counted = (): InspectPhrase[] =>
    $.choice<InspectPhrase[]>(
      () => ($.take('CHARACTER'), [{ mode: 'characters', counter, ...bounds($) }]),
      () => {
        const mode = MODES[$.pick('ALL', 'LEADING')];
        return $.list(
          () => ({ mode, counter, pattern: operand($), ...bounds($) }),
          () => patternFollows($) && !counterFollows($),
        );
      },
    );
  return $.list(counted).flat();
});

const replacingPhrases: Rule<InspectPhrase[]> = rule('replacingPhrases', ($) => {
  const by = (): Pick<InspectPhrase, 'replacement'> => ($.take('BY'), { replacement: operand($), ...bounds($) });
  return $.choice<InspectPhrase[]>(
    () => ($.take('CHARACTER'), [{ mode: 'characters', ...by() }]),
    () => {
      const mode = MODES[$.pick('ALL', 'LEADING', 'FIRST')];
      return $.list(
        () => ({ mode, pattern: operand($), ...by() }),
        () => patternFollows($),
      );
    },
  );
});

function patternFollows($: Grammar): boolean {
  return !['ALL', 'LEADING', 'FIRST', 'CHARACTER'].includes($.peek().key) && operandFollows($)();
}

/** Whether a name and then FOR come next. */
function counterFollows($: Grammar): boolean {
  if (!$.seesType(Name)) return false;
  let distance = 2;
  while (['OF', 'IN'].includes($.peek(distance).key)) distance += 2;
  if ($.peek(distance).key === '(') {
    while (![')', '.', undefined].includes($.peek(distance).key)) distance++;
    distance++;
  }
  return $.peek(distance).key === 'FOR';
}

const bounds: Rule<InspectBounds> = rule('inspectBounds', ($) => {
  const found = $.repeat(() => [$.pick('BEFORE', 'AFTER'), ($.skip('INITIAL'), operand($))] as const);
  const { BEFORE: before, AFTER: after } = Object.fromEntries(found);
  return { before, after };
});

export const examine: Rule<StatementBody> = rule('examine', ($) => {
  const at = $.take('EXAMINE');
  const subject = operand($);
  const sought = (): InspectPhrase =>
    $.choice<InspectPhrase>(
      () => ($.take('UNTIL', 'FIRST'), { mode: 'characters', before: operand($) }),
      () => ({ mode: MODES[$.pick('ALL', 'LEADING', 'FIRST')], pattern: operand($) }),
    );
  const replacement = (): Operand => ($.take('BY'), operand($));
  const phrase = $.choice<InspectPhrase>(
    () => {
      $.take('TALLYING');
      const counter: Reference = { kind: 'reference', at, name: 'TALLY', qualifiers: [], subscripts: [] };
      $.action(() => $.mentions.references.push(counter));
      return { ...sought(), counter, replacement: $.after('REPLACING', replacement) };
    },
    () => ($.take('REPLACING'), { ...sought(), replacement: replacement() }),
  );
  return { kind: 'examine', subject, phrase };
});

export const transform: Rule<StatementBody> = rule('transform', ($) => {
  $.take('TRANSFORM');
  const subject = operand($);
  $.skip('CHARACTER');
  $.take('FROM');
  return { kind: 'convert', subject, from: operand($), to: ($.take('TO'), operand($)), bounds: {} };
});
