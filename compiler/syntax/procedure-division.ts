import { reject } from '../diagnostics/diagnostics.ts';
import { unsupported } from '../diagnostics/syntax.ts';
import type { Reference } from './ast/operands.ts';
import type { Paragraph, ProcedureDivision, Section, Use } from './ast/program.ts';
import type { Statement } from './ast/statements.ts';
import { debuggingSubjects } from './debugging.ts';
import { rule } from './grammar.ts';
import type { Grammar, Rule } from './grammar.ts';
import { integer, procedureWord, qualifiedName } from './operands.ts';
import { entry, programEnds } from './recovery.ts';
import { parameters } from './statements/calls.ts';
import { openMode } from './statements/files.ts';
import { statement, statementMayResume } from './statements/index.ts';
import { Name, NumberLiteral } from './tokens.ts';

export const procedureDivision: Rule<ProcedureDivision> = rule('procedureDivision', ($) => {
  const using = entry($, () => ($.take('PROCEDURE', 'DIVISION'), parameters($))) ?? [];
  const declaratives = $.optional(() => {
    entry($, () => $.take('DECLARATIVES'));
    const inside = sections($);
    $.optional(
      () => entry($, () => $.take('END', 'DECLARATIVES')),
      () => $.sees('END', 'DECLARATIVES'),
    );
    return inside.map((section) => ({ ...section, declarative: true }));
  });
  return { using, sections: [...(declaratives ?? []), ...sections($)] };
});

function sections($: Grammar): Section[] {
  const at = $.action(() => $.here);
  const leading = paragraphs($);
  const named = $.repeat(
    () => section($),
    () => isHeader($, 'SECTION'),
  );
  return $.action(() => leading.length > 0) === true
    ? [{ at, segment: 0, declarative: false, paragraphs: leading }, ...named]
    : named;
}

const section: Rule<Section> = rule('section', ($) => {
  const at = procedureWord($);
  const segment = entry($, () => ($.take('SECTION'), $.optional(() => integer($)))) ?? 0;
  const use = $.optional(
    () => entry($, () => useSentence($)),
    () => !isHeader($, '.'),
  );
  return { at, name: at.text, segment, declarative: false, use, paragraphs: paragraphs($) };
});

const useSentence: Rule<Use> = rule('use', ($) => {
  const at = $.take('USE');
  const global = $.skip('GLOBAL');
  $.action(() => {
    if ([1, 2, 3, 4, 5].some((distance) => $.peek(distance).key === 'LABEL')) reject(unsupported('USE ... LABEL'), at);
  });
  return $.choice<Use>(
    () => ($.take('BEFORE', 'REPORTING'), { kind: 'reporting', at, group: qualifiedName($) }),
    () => ($.skip('FOR'), $.take('DEBUGGING'), { kind: 'debugging', at, subjects: debuggingSubjects($) }),
    () => errorUse($, at, global),
  );
});

function errorUse($: Grammar, at: Use['at'], global: boolean): Use {
  $.skip('AFTER', 'STANDARD');
  $.pick('EXCEPTION', 'ERROR');
  $.skip('PROCEDURE', 'ON');
  return $.choice<Use>(
    () => ({ kind: 'error', at, global, files: [], mode: openMode($) }),
    () => ({ kind: 'error', at, global, files: $.list((): Reference => qualifiedName($)) }),
  );
}

const paragraphs: Rule<Paragraph[]> = rule('paragraphs', ($) => {
  const at = $.action(() => $.here);
  const leading = sentences($);
  const named = $.repeat(
    (): Paragraph => {
      const name = procedureWord($);
      $.take('.');
      return { at: name, name: name.text, sentences: sentences($) };
    },
    () => isHeader($, '.'),
  );
  return leading.length > 0 ? [{ at, sentences: leading }, ...named] : named;
});

function isHeader($: Grammar, next: '.' | 'SECTION'): boolean {
  return ($.seesType(Name) || $.seesType(NumberLiteral)) && $.peek(2).key === next;
}

function textEnds($: Grammar): boolean {
  return programEnds($) || $.sees('END', 'DECLARATIVES');
}

function sentences($: Grammar): Statement[][] {
  return $.until(
    () => textEnds($) || isHeader($, '.') || isHeader($, 'SECTION'),
    () => sentence($),
  );
}

const sentence: Rule<Statement[]> = rule('sentence', ($) => {
  const errorsBefore = $.action(() => $.context.diagnostics.errorCount);
  // After one mistake, an ELSE or END-IF that has lost its statement is not a second.
  const isEcho = (): boolean => $.context.diagnostics.errorCount > errorsBefore;
  const statements = $.until(
    () => $.sees('.') || textEnds($),
    () =>
      $.recovering(
        () => statement($),
        () => statementMayResume($),
        isEcho,
      ),
  );
  $.skip('.');
  return statements.filter((each) => each !== undefined);
});
