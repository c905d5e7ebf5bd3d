import type { Organization } from '../../runtime/cobol/files/file.ts';
import type { Word } from '../source/word.ts';
import type { Reference } from './ast/operands.ts';
import type { Select } from './ast/program.ts';
import { rule } from './grammar.ts';
import type { Grammar, Rule } from './grammar.ts';
import { integer, operand, qualifiedName } from './operands.ts';
import { AnyWord, Name, NumberLiteral, TextLiteral } from './tokens.ts';

/** Words that only say what kind of device the name after them is on. */
const DEVICES = ['DISK', 'DISC', 'PRINTER', 'PRINT', 'TAPE', 'RANDOM', 'INPUT', 'OUTPUT', 'EXTERNAL', 'DYNAMIC'];

/** The entry is added as soon as it has a name, so that a mistake in a clause does not lose the file. */
export function select($: Grammar, selects: Select[]): void {
  $.take('SELECT');
  // Bull's SELECT EXTERNAL marks a file as the monitor's, which under a monitor all are.
  $.skip('EXTERNAL');
  const optional = $.skip('OPTIONAL');
  const at = $.token(Name);
  const entry: Select = { at, name: at.text, optional, alternateKeys: [] };
  selects.push(entry);
  $.repeat(() => Object.assign(entry, clause($, entry)));
  $.take('.');
}

function clause($: Grammar, entry: Select): Partial<Select> {
  const key = (): Reference => ($.skip('KEY', 'IS'), qualifiedName($));
  const isRelativeKey = (): boolean =>
    !$.sees('RELATIVE') || ['KEY', 'IS'].includes($.peek(2).key) || $.seesType(Name, 2);
  const alternateKey = (): Partial<Select> => {
    $.take('ALTERNATE');
    $.skip('RECORD');
    const alternate = key();
    const duplicates = $.optional(
      () => ($.skip('WITH'), $.take('DUPLICATES')),
      () => $.sees('DUPLICATES') || $.sees('WITH', 'DUPLICATES'),
    );
    return { alternateKeys: [...entry.alternateKeys, { key: alternate, duplicates: duplicates !== undefined }] };
  };
  return $.choice<Partial<Select>>(
    () => ({ assign: assignment($) }),
    [isRelativeKey, () => ($.pick('RELATIVE', 'ACTUAL'), { relativeKey: key() })],
    [() => !$.sees('RECORD') || $.sees('RECORD', 'SEQUENTIAL'), () => ({ organization: organization($) })],
    () => {
      $.take('ACCESS');
      $.skip('MODE', 'IS');
      const mode = $.pick('SEQUENTIAL', 'RANDOM', 'DYNAMIC');
      return { access: $.action(() => mode.toLowerCase() as Select['access']) };
    },
    [() => !$.sees('RECORD', 'DELIMITER'), () => ($.take('RECORD'), { recordKey: key() })],
    alternateKey,
    () => ($.take('NOMINAL'), { nominalKey: key() }),
    () => {
      $.optional(() => $.pick('FILE', 'SORT'));
      $.take('STATUS');
      $.skip('IS');
      return { status: qualifiedName($) };
    },
    () => (deviceClause($), {}),
  );
}

const assignment: Rule<Word> = rule('assignment', ($) => {
  $.take('ASSIGN');
  $.optional(() => $.pick('TO', 'USING'));
  $.optional(() => integer($));
  const isName = (): boolean => $.peek().key === '' || DEVICES.includes($.peek().key);
  const words = $.list(
    () =>
      $.choice(
        () => $.token(TextLiteral),
        () => $.token(AnyWord),
      ),
    isName,
  );
  return words.find(({ kind, text }) => kind === 'text' || !DEVICES.includes(text)) ?? words[0];
});

const organization: Rule<Organization> = rule('organization', ($) => {
  $.skip('ORGANIZATION', 'IS', 'UFF');
  return $.choice<Organization>(
    () => ($.take('LINE', 'SEQUENTIAL'), 'line-sequential'),
    () => ($.skip('RECORD', 'BINARY'), $.take('SEQUENTIAL'), 'sequential'),
    () => ($.take('RELATIVE'), 'relative'),
    () => ($.take('INDEXED'), 'indexed'),
  );
});

/** Clauses about buffers, blocks and volumes, which change no result. */
const deviceClause: Rule<unknown> = rule('deviceClause', ($) =>
  $.choice<unknown>(
    () => (
      $.take('RESERVE'),
      $.choice(
        () => $.token(NumberLiteral),
        () => $.take('NO'),
      ),
      $.skip('ALTERNATE', 'AREA')
    ),
    () => ($.take('PADDING'), $.skip('CHARACTER', 'IS'), operand($)),
    () => ($.take('RECORD', 'DELIMITER'), $.skip('IS'), $.token(AnyWord)),
    () => ($.take('PROCESSING'), $.skip('MODE', 'IS'), $.take('SEQUENTIAL')),
    () => (
      $.take('FILE-LIMIT'),
      $.skip('IS'),
      $.list(
        () => (operand($), $.take('THRU'), operand($)),
        () => $.peek().key === '',
      )
    ),
    () => ($.skip('FOR'), $.take('MULTIPLE'), $.pick('REEL', 'UNIT')),
    () => ($.skip('WITH'), $.pick('FLR', 'VLR')),
  ),
);
