import type { CloseOption, OpenMode } from '../../../runtime/cobol/files/file.ts';
import type { Operand, ProcedureRange, Reference } from '../ast/operands.ts';
import type { Branches, SortKeyPhrase, StatementBody } from '../ast/statements.ts';
import { relationalOperator } from '../conditions.ts';
import { rule } from '../grammar.ts';
import type { Grammar, Rule } from '../grammar.ts';
import { operand, operandFollows, procedureRange, qualifiedName, reference } from '../operands.ts';
import { advancing, atEnd, branches } from './phrases.ts';

const MODES = { INPUT: 'input', OUTPUT: 'output', 'I-O': 'i-o', EXTEND: 'extend' } as const;

export function openMode($: Grammar): OpenMode {
  return MODES[$.pick('INPUT', 'OUTPUT', 'I-O', 'EXTEND')];
}

export const open: Rule<StatementBody> = rule('open', ($) => {
  $.take('OPEN');
  const option = (): 'no-rewind' | 'reversed' =>
    $.choice<'no-rewind' | 'reversed'>(
      () => ($.take('REVERSED'), 'reversed'),
      () => ($.skip('WITH'), $.take('NO', 'REWIND'), 'no-rewind'),
    );
  const files = $.list(() => {
    const mode = openMode($);
    return $.list(
      () => ({ mode, file: qualifiedName($), option: $.optional(option, () => !$.sees('NO', 'DATA')) }),
      () => !($.peek().key in MODES) && operandFollows($)(),
    );
  });
  return { kind: 'open', files: files.flat() };
});

export const close: Rule<StatementBody> = rule('close', ($) => {
  $.take('CLOSE');
  const ending = (): CloseOption => {
    $.skip('WITH');
    return $.choice<CloseOption>(
      () => ($.take('LOCK'), 'lock'),
      () => ($.take('NO', 'REWIND'), 'no-rewind'),
    );
  };
  const reel = (): CloseOption => {
    $.pick('REEL', 'UNIT');
    $.optional(ending);
    return $.optional(() => ($.skip('FOR'), $.take('REMOVAL'))) ? 'reel-for-removal' : 'reel';
  };
  const file = (): { file: Reference; option?: CloseOption } => ({
    file: qualifiedName($),
    option: $.optional(() => $.choice(reel, ending)),
  });
  return { kind: 'close', files: $.list(file, operandFollows($)) };
});

export const read: Rule<StatementBody> = rule('read', ($) => {
  $.take('READ');
  const file = qualifiedName($);
  const direction = $.optional(
    () => $.pick('NEXT', 'PREVIOUS'),
    () => !$.sees('NEXT', 'SENTENCE'),
  );
  $.skip('RECORD');
  const target = into($);
  const key = $.after('KEY', () => ($.skip('IS'), qualifiedName($)));
  return { kind: 'read', file, direction, into: target, key, atEnd: atEnd($), invalidKey: invalidKey($, 'END-READ') };
});

export const write: Rule<StatementBody> = rule('write', ($) => ({
  kind: 'write',
  record: ($.take('WRITE'), qualifiedName($)),
  from: from($),
  advancing: advancing($),
  endOfPage: branches($, 'AT', ['END-OF-PAGE']),
  invalidKey: invalidKey($, 'END-WRITE'),
}));

export const rewrite: Rule<StatementBody> = rule('rewrite', ($) => {
  $.take('REWRITE');
  return { kind: 'rewrite', record: qualifiedName($), from: from($), invalidKey: invalidKey($, 'END-REWRITE') };
});

export const deleteStatement: Rule<StatementBody> = rule('delete', ($) => {
  $.take('DELETE');
  const file = qualifiedName($);
  $.skip('RECORD');
  return { kind: 'delete', file, invalidKey: invalidKey($, 'END-DELETE') };
});

export const start: Rule<StatementBody> = rule('start', ($) => {
  $.take('START');
  const file = qualifiedName($);
  const key = $.after('KEY', () => ({ relation: relationalOperator($), item: qualifiedName($) }));
  return { kind: 'start', file, key, invalidKey: invalidKey($, 'END-START') };
});

export const sort: Rule<StatementBody> = rule('sort', ($) => {
  $.pick('SORT', 'MERGE');
  const file = qualifiedName($);
  const keys = $.repeat(
    () => ($.skip('ON'), sortKeys($)),
    () => !$.sees('ON') || /^(A|DE)SCENDING$/.test($.peek(2).key),
  );
  // Every sort here keeps equal records in order.
  $.optional(() => ($.skip('WITH'), $.take('DUPLICATES'), $.skip('IN', 'ORDER')));
  const alphabet = $.optional(() => ($.skip('COLLATING'), $.take('SEQUENCE'), $.skip('IS'), qualifiedName($)));
  const side = (procedure: string, files: string): Reference[] | ProcedureRange | undefined =>
    $.optional(() =>
      $.choice<Reference[] | ProcedureRange>(
        () => ($.take(procedure, 'PROCEDURE'), $.skip('IS'), procedureRange($)),
        () => ($.take(files), $.list(() => qualifiedName($), operandFollows($))),
      ),
    );
  return { kind: 'sort', file, keys, alphabet, input: side('INPUT', 'USING'), output: side('OUTPUT', 'GIVING') };
});

export const sortKeys: Rule<SortKeyPhrase> = rule('sortKeys', ($) => {
  const descending = $.pick('ASCENDING', 'DESCENDING') === 'DESCENDING';
  $.skip('KEY', 'IS');
  return { descending, keys: $.repeat(() => qualifiedName($), operandFollows($)) };
});

export const release: Rule<StatementBody> = rule('release', ($) => {
  $.take('RELEASE');
  return { kind: 'release', record: qualifiedName($), from: from($) };
});

export const returnStatement: Rule<StatementBody> = rule('return', ($) => {
  $.take('RETURN');
  const file = qualifiedName($);
  $.skip('RECORD');
  const statement = { kind: 'return', file, into: into($), atEnd: atEnd($) } as const;
  $.skip('END-RETURN');
  return statement;
});

function into($: Grammar): Reference | undefined {
  return $.after('INTO', () => reference($));
}

function from($: Grammar): Operand | undefined {
  return $.after('FROM', () => operand($));
}

function invalidKey($: Grammar, terminator: string): Branches {
  const phrases = branches($, 'ON', ['INVALID'], () => $.skip('KEY'));
  $.skip(terminator);
  return phrases;
}
