// The Report Writer module: RD entries, report groups and their statements.
import type { LinePosition, PageLimits } from '../../runtime/cobol/report/description.ts';
import { reject } from '../diagnostics/diagnostics.ts';
import { repeatedClause } from '../diagnostics/syntax.ts';
import type { Reference } from './ast/operands.ts';
import type { GroupEntry, GroupType, ReportEntry } from './ast/reports.ts';
import type { StatementBody } from './ast/statements.ts';
import { dataClause } from './data-entry.ts';
import { rule } from './grammar.ts';
import type { Grammar, Rule } from './grammar.ts';
import { integer, operand, operandFollows, qualifiedName, reference } from './operands.ts';
import { entry, sectionBegins } from './recovery.ts';
import { Name, NumberLiteral, TextLiteral } from './tokens.ts';

/** These may be names elsewhere in the program, but here they begin clauses. */
const CLAUSE_WORDS = new Set('CODE COLUMN CONTROL GROUP LINE NEXT PAGE RESET SIGN SOURCE SUM TYPE'.split(' '));

function nameFollows($: Grammar): () => boolean {
  return () => !CLAUSE_WORDS.has($.peek().key);
}

export const reportEntry: Rule<ReportEntry> = rule('reportEntry', ($) => {
  const report: ReportEntry = { at: $.action(() => $.here), name: '', controls: [], entries: [] };
  entry($, () => {
    $.take('RD');
    report.name = (report.at = $.token(Name)).text;
    $.repeat(() => Object.assign(report, reportClause($)));
  });
  report.entries = $.until(
    () => sectionBegins($) || $.sees('RD'),
    () => groupEntry($),
  );
  return report;
});

const reportClause: Rule<Partial<ReportEntry>> = rule('reportClause', ($) =>
  $.choice<Partial<ReportEntry>>(
    () => ($.skip('IS'), $.take('GLOBAL'), {}),
    () => {
      $.skip('WITH');
      $.take('CODE');
      $.skip('IS');
      return {
        code: $.choice(
          () => $.token(TextLiteral),
          () => $.token(Name),
        ),
      };
    },
    () => {
      $.take('CONTROL');
      $.skip('IS', 'FINAL');
      return { controls: $.repeat(() => qualifiedName($), nameFollows($)) };
    },
    () => ({ page: pageLimits($) }),
  ),
);

function pageLimits($: Grammar): ReportEntry['page'] {
  $.take('PAGE');
  $.skip('LIMIT', 'IS');
  const limit = integer($);
  $.skip('LINE');
  const region = (): [keyof PageLimits, number] => {
    const name = $.choice<keyof PageLimits>(
      () => ($.take('HEADING'), 'heading'),
      () => ($.take('FIRST'), $.pick('DETAIL', 'DE'), 'firstDetail'),
      () => ($.take('LAST'), $.pick('DETAIL', 'DE'), 'lastDetail'),
      () => ($.take('FOOTING'), 'footing'),
    );
    $.skip('IS');
    return [name, integer($)];
  };
  return { ...Object.fromEntries($.repeat(region)), limit };
}

function groupEntry($: Grammar): GroupEntry {
  const found: GroupEntry = { at: $.action(() => $.here), level: 0, broken: true };
  entry($, () => {
    found.level = integer($);
    const name = (): unknown => (found.name = (found.at = $.token(Name)).text);
    $.optional(() => $.choice<unknown>(() => $.take('FILLER'), name), nameFollows($));
    $.repeat(() => {
      const at = $.action(() => $.here);
      const read = groupClause($);
      $.action(() => {
        if (Object.keys(read).some((key) => key in found)) reject(repeatedClause(at.text), at);
        Object.assign(found, read);
      });
    });
    found.broken = false;
  });
  return found;
}

const groupClause: Rule<Partial<GroupEntry>> = rule('groupClause', ($) =>
  $.choice<Partial<GroupEntry>>(
    () => ($.take('TYPE'), $.skip('IS'), { type: groupType($) }),
    () => ({ line: line($) }),
    () => {
      $.take('NEXT', 'GROUP');
      $.skip('IS');
      return {
        nextGroup: $.choice<GroupEntry['nextGroup']>(
          () => position($),
          () => ($.take('NEXT', 'PAGE'), 'page'),
        ),
      };
    },
    () => ($.take('COLUMN'), $.skip('NUMBER', 'IS'), { column: position($) }),
    () => ($.take('SOURCE'), $.skip('IS'), { source: operand($) }),
    () => ({ sums: $.list(() => sum($)) }),
    () => (
      $.take('RESET'),
      $.skip('ON'),
      {
        reset: $.choice<GroupEntry['reset']>(
          () => $.pick('FINAL'),
          () => qualifiedName($),
        ),
      }
    ),
    () => ($.take('GROUP'), $.skip('INDICATE'), { groupIndicate: true }),
    () => dataClause($),
  ),
);

const groupType: Rule<GroupEntry['type']> = rule('groupType', ($) => {
  const long = (): GroupType => {
    const [scope, end] = [$.pick('REPORT', 'PAGE', 'CONTROL'), $.pick('HEADING', 'FOOTING')];
    return (scope[0] + end[0]) as GroupType;
  };
  const kind = $.choice<GroupType>(
    () => $.pick('RH', 'PH', 'CH', 'DE', 'CF', 'PF', 'RF'),
    () => ($.take('DETAIL'), 'DE'),
    long,
  );
  const control = $.optional(
    () =>
      $.choice<Reference | undefined>(
        () => void $.take('FINAL'),
        () => qualifiedName($),
      ),
    () => kind[0] === 'C' && nameFollows($)(),
  );
  return { kind, control };
});

function line($: Grammar): GroupEntry['line'] {
  $.take('LINE');
  $.skip('NUMBER', 'IS');
  const nextPage = (): boolean => ($.skip('ON'), $.take('NEXT', 'PAGE'), true);
  return $.choice<GroupEntry['line']>(
    () => ({ position: position($), onNextPage: $.optional(nextPage, () => !$.sees('NEXT', 'GROUP')) ?? false }),
    () => ({ onNextPage: nextPage() }),
  );
}

const position: Rule<LinePosition> = rule('position', ($) =>
  $.choice<LinePosition>(
    () => ($.pick('PLUS', '+'), { plus: integer($) }),
    [() => $.seesType(NumberLiteral) && $.here.text[0] === '+', () => ({ plus: integer($) })],
    () => ({ at: integer($) }),
  ),
);

function sum($: Grammar): NonNullable<GroupEntry['sums']>[number] {
  $.take('SUM');
  const addends = $.list(() => reference($), nameFollows($));
  return { addends, upon: $.after('UPON', () => $.list(() => qualifiedName($), nameFollows($))) ?? [] };
}

export const reportStatement: Rule<StatementBody> = rule('reportStatement', ($) => {
  const reports = (): Reference[] => $.list(() => qualifiedName($), operandFollows($));
  return $.choice<StatementBody>(
    () => ($.take('INITIATE'), { kind: 'report', verb: 'initiate', names: reports() }),
    () => ($.take('GENERATE'), { kind: 'report', verb: 'generate', names: [qualifiedName($)] }),
    () => ($.take('TERMINATE'), { kind: 'report', verb: 'terminate', names: reports() }),
    () => ($.take('SUPPRESS'), $.skip('PRINTING'), { kind: 'report', verb: 'suppress', names: [] }),
  );
});
