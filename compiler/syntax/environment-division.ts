import type { Environment } from './ast/program.ts';
import { select } from './file-control.ts';
import { rule } from './grammar.ts';
import type { Grammar, Rule } from './grammar.ts';
import { divisionBegins, entry, sectionBegins } from './recovery.ts';
import { specialName } from './special-names.ts';
import { AnyToken, AnyWord, Name } from './tokens.ts';

const PARAGRAPHS = ['SOURCE-COMPUTER', 'OBJECT-COMPUTER', 'SPECIAL-NAMES', 'FILE-CONTROL', 'I-O-CONTROL', 'SELECT'];

export function emptyEnvironment(): Environment {
  return { debuggingMode: false, decimalComma: false, specialNames: [], selects: [], sharedAreas: [] };
}

/** Headers and paragraphs are taken in any order, as compilers differed over which might be left out. */
export const environmentDivision: Rule<Environment> = rule('environmentDivision', ($) => {
  const environment = emptyEnvironment();
  entry($, () => $.take('ENVIRONMENT', 'DIVISION'));
  const paragraphEnds = (): boolean => sectionBegins($) || PARAGRAPHS.includes($.peek().key);
  const paragraph = (names: string[], clause: () => unknown) => (): void => {
    $.pick(...names);
    $.until(paragraphEnds, () => $.choice(() => $.take('.'), clause));
  };
  const part = (): unknown =>
    $.choice<unknown>(
      () => ($.pick('CONFIGURATION', 'INPUT-OUTPUT'), $.take('SECTION', '.')),
      paragraph(['SOURCE-COMPUTER', 'OBJECT-COMPUTER'], () => computerClause($, environment)),
      paragraph(['SPECIAL-NAMES'], () => specialName($, environment)),
      () => $.take('FILE-CONTROL', '.'),
      () => select($, environment.selects),
      paragraph(['I-O-CONTROL'], () => controlClause($, environment)),
    );
  $.until(
    () => divisionBegins($),
    () => $.recovering(part, paragraphEnds),
  );
  return environment;
});

/** The computer's name, its memory and SEGMENT-LIMIT say nothing about what the program does. */
function computerClause($: Grammar, environment: Environment): void {
  $.choice<unknown>(
    () => ($.take('DEBUGGING', 'MODE'), (environment.debuggingMode = true)),
    () => ($.take('SEQUENCE'), $.skip('IS'), (environment.collatingSequence = $.token(AnyWord))),
    () => $.token(AnyToken),
  );
}

/** RERUN, MULTIPLE FILE, APPLY and SAME AREA arranged tapes and memory. Only SAME RECORD AREA shows in results. */
function controlClause($: Grammar, environment: Environment): void {
  $.choice<unknown>(
    [
      () => $.sees('SAME', 'RECORD'),
      () => {
        $.take('SAME', 'RECORD');
        $.skip('AREA', 'FOR');
        environment.sharedAreas.push($.list(() => $.token(Name).text));
      },
    ],
    () => $.token(AnyToken),
  );
}
