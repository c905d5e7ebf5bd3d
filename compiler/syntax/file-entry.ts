import type { Operand } from './ast/operands.ts';
import type { FileEntry } from './ast/program.ts';
import { dataEntries } from './data-entry.ts';
import { rule } from './grammar.ts';
import type { Grammar, Rule } from './grammar.ts';
import { integer, literal, operand, qualifiedName } from './operands.ts';
import { entry } from './recovery.ts';
import { AnyWord, Name } from './tokens.ts';

export const fileEntry: Rule<FileEntry> = rule('fileEntry', ($) => {
  const file: FileEntry = { at: $.action(() => $.here), name: '', sort: false, entries: [] };
  entry($, () => {
    file.sort = $.pick('FD', 'SD') === 'SD';
    file.name = (file.at = $.token(Name)).text;
    $.repeat(() => Object.assign(file, clause($)));
  });
  file.entries = dataEntries($);
  return file;
});

const clause: Rule<Partial<FileEntry>> = rule('fileClause', ($) =>
  $.choice<Partial<FileEntry>>(
    () => ($.skip('IS'), $.pick('EXTERNAL', 'GLOBAL') === 'GLOBAL' ? { global: true } : { external: true }),
    () => ({ record: recordSize($) }),
    () => ($.take('RECORDING'), $.skip('MODE', 'IS'), { recordingMode: $.token(AnyWord).text }),
    () => ({ linage: linage($) }),
    () => ($.take('REPORT'), $.skip('IS'), { reports: $.list(() => $.token(Name)) }),
    () => ($.take('CODE-SET'), $.skip('IS'), { codeSet: $.token(AnyWord) }),
    () => (documentation($), {}),
  ),
);

function recordSize($: Grammar): FileEntry['record'] {
  $.take('RECORD');
  $.skip('CONTAINS', 'IS');
  const varying = $.skip('VARYING');
  $.skip('IN', 'SIZE', 'FROM');
  const first = $.optional(() => integer($));
  const second = $.after('TO', () => integer($));
  $.skip('CHARACTER');
  const depending = $.after('DEPENDING', () => ($.skip('ON'), qualifiedName($)));
  return {
    varying: varying || second !== undefined || !!depending,
    min: first,
    max: second ?? (varying ? undefined : first),
    depending,
  };
}

function linage($: Grammar): FileEntry['linage'] {
  $.take('LINAGE');
  $.skip('IS');
  const lines = operand($);
  const parts = $.repeat(() =>
    $.choice<[string, Operand?]>(
      () => [$.pick('LINE', 'WITH', 'AT')],
      () => [$.pick('FOOTING', 'TOP', 'BOTTOM'), ($.skip('AT'), operand($))],
    ),
  );
  const { FOOTING: footing, TOP: top, BOTTOM: bottom } = Object.fromEntries(parts);
  return { lines, footing, top, bottom };
}

/** Blocks, labels and the list of record names change no result. */
const documentation: Rule<unknown> = rule('fileDocumentation', ($) => {
  const name = (): unknown => ($.token(AnyWord), $.repeat(() => ($.pick('OF', 'IN'), $.token(Name))));
  const isName = (): boolean => $.peek().key === '';
  return $.choice<unknown>(
    () => {
      $.take('BLOCK');
      $.skip('CONTAINS');
      integer($);
      $.after('TO', () => integer($));
      const beginsClause = (): boolean => ['CONTAINS', 'IS', 'VARYING', ''].includes($.peek(2).key);
      $.optional(
        () => $.pick('RECORD', 'CHARACTER'),
        () => !$.sees('RECORD') || !beginsClause(),
      );
    },
    () => (
      $.take('LABEL', 'RECORD'),
      $.skip('IS'),
      $.choice<unknown>(
        () => $.pick('STANDARD', 'OMITTED'),
        () => $.list(name, isName),
      )
    ),
    () => ($.take('DATA', 'RECORD'), $.skip('IS'), $.list(name, () => $.seesType(Name))),
    () => {
      $.take('VALUE', 'OF');
      $.list(() => ($.token(AnyWord), $.skip('IS'), $.choice(() => literal($), name)), isName);
    },
  );
});
