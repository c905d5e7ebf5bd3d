import type { SignPosition } from '../../runtime/cobol/number-format.ts';
import { reject } from '../diagnostics/diagnostics.ts';
import { missingPeriod, repeatedClause, unsupported } from '../diagnostics/syntax.ts';
import type { Word } from '../source/word.ts';
import type { Operand } from './ast/operands.ts';
import type { Entry, Occurs, Usage, ValueRange } from './ast/program.ts';
import { rule } from './grammar.ts';
import type { Gate, Grammar, Rule } from './grammar.ts';
import { integer, operand, qualifiedName } from './operands.ts';
import { sectionBegins } from './recovery.ts';
import { sortKeys } from './statements/files.ts';
import { ExecBlock, Name, NumberLiteral, PictureString } from './tokens.ts';

const DESCRIPTIONS = ['FD', 'SD', 'CD', 'RD'];

/** The entries up to the next section, FD or CD. */
export function dataEntries($: Grammar): Entry[] {
  const ends = (): boolean => sectionBegins($) || (DESCRIPTIONS.includes($.peek().key) && $.seesType(Name, 2));
  return $.until(ends, () => {
    const found: Entry = { at: $.action(() => $.here), level: 0, broken: true };
    const resumes = (): boolean => ends() || ($.peek(0).key === '.' && $.seesType(NumberLiteral));
    $.recovering(() => dataEntry($, found, ends), resumes);
    return found;
  }).filter(({ level }) => level > 0);
}

/** Fills in `found` as it reads, so that an entry with a mistake still declares its name. */
function dataEntry($: Grammar, found: Entry, ends: Gate): void {
  $.optional(() => {
    const exec = $.token(ExecBlock);
    $.action(() => reject(unsupported(`EXEC ${exec.text}`), exec));
  });
  found.level = integer($);
  $.optional(() =>
    $.choice<unknown>(
      () => $.take('FILLER'),
      () => (found.name = (found.at = $.token(Name)).text),
    ),
  );
  const periodIsMissing = (): boolean => ends() || $.atEnd || entryBegins($);
  $.until(
    () => $.sees('.') || periodIsMissing(),
    () => {
      const at = $.action(() => $.here);
      const read = dataClause($);
      $.action(() => addClause(found, read, at));
    },
  );
  $.action(() => $.sees('.') || $.context.diagnostics.report(missingPeriod(), $.here));
  $.repeat(() => $.take('.'));
  found.broken = false;
}

/** Whether a level number and a name begin the next line. */
function entryBegins($: Grammar): boolean {
  if (!$.seesType(NumberLiteral) || $.here.line === $.peek(0).word.line) return false;
  return $.seesType(Name, 2) || $.peek(2).key === 'FILLER';
}

function addClause(found: Entry, read: Partial<Entry>, at: Word): void {
  if (Object.keys(read).some((key) => key in found)) reject(repeatedClause(at.text), at);
  Object.assign(found, read);
}

export const dataClause: Rule<Partial<Entry>> = rule('dataClause', ($) =>
  $.choice<Partial<Entry>>(
    () => ($.take('PIC'), $.skip('IS'), { picture: $.token(PictureString) }),
    () => ({ usage: usage($) }),
    () => values($),
    () => ({ occurs: occurs($) }),
    () => (
      $.take('REDEFINES'),
      {
        redefines: $.choice(
          () => $.token(Name),
          () => $.take('FILLER'),
        ),
      }
    ),
    () => ($.take('RENAMES'), { renames: { first: qualifiedName($), last: $.after('THRU', () => qualifiedName($)) } }),
    () => ($.skip('IS'), $.pick('EXTERNAL', 'GLOBAL') === 'GLOBAL' ? { global: true } : { external: true }),
    () => ({ sign: sign($) }),
    () => ($.take('SYNCHRONIZED'), { synchronized: $.optional(() => $.pick('LEFT', 'RIGHT')) ?? 'RIGHT' }),
    () => ($.take('JUSTIFIED'), $.skip('RIGHT'), { justified: true }),
    () => ($.take('BLANK'), $.skip('WHEN'), $.take('ZERO'), { blankWhenZero: true }),
  ),
);

export const usage: Rule<Usage> = rule('usage', ($) => {
  $.after('USAGE', () => $.skip('IS'));
  const computational = ['COMP', 'COMP-1', 'COMP-2', 'COMP-3', 'COMP-4', 'COMP-5'] as const;
  return $.pick('DISPLAY', 'BINARY', 'PACKED-DECIMAL', 'INDEX', 'POINTER', ...computational);
});

export const sign: Rule<SignPosition> = rule('sign', ($) => {
  $.after('SIGN', () => $.skip('IS'));
  const side = $.pick('LEADING', 'TRAILING') === 'LEADING' ? 'leading' : 'trailing';
  return $.after('SEPARATE', () => ($.skip('CHARACTER'), `${side}-separate` as const)) ?? side;
});

const values: Rule<Partial<Entry>> = rule('values', ($) => {
  $.take('VALUE');
  $.skip('IS');
  const range = (): ValueRange => ({ low: operand($), high: $.after('THRU', () => operand($)) });
  const ranges = $.list(range, () => !entryBegins($) && !($.seesType(Name) && $.peek().key !== ''));
  const whenFalse = $.optional((): Operand => ($.skip('WHEN', 'SET', 'TO'), $.take('FALSE'), $.skip('IS'), operand($)));
  return { values: ranges, whenFalse };
});

const occurs: Rule<Occurs> = rule('occurs', ($) => {
  $.take('OCCURS');
  const first = integer($);
  const second = $.after('TO', () => integer($));
  $.skip('TIMES');
  const depending = $.after('DEPENDING', () => ($.skip('ON'), qualifiedName($)));
  const early = $.repeat(() => sortKeys($));
  const indexes = indexNames($);
  const keys = [...early, ...$.repeat(() => sortKeys($))];
  return { min: second === undefined && depending ? 0 : first, max: second ?? first, depending, keys, indexes };
});

export function indexNames($: Grammar): Word[] {
  return $.after('INDEXED', () => ($.skip('BY'), $.list(() => $.token(Name)))) ?? [];
}
