import { reject } from '../diagnostics/diagnostics.ts';
import { wrongEndProgram } from '../diagnostics/syntax.ts';
import type { Word } from '../source/word.ts';
import type { Entry, ProgramSyntax } from './ast/program.ts';
import { dataDivision, emptyData } from './data-division.ts';
import { dataEntries } from './data-entry.ts';
import { emptyEnvironment, environmentDivision } from './environment-division.ts';
import { rule } from './grammar.ts';
import type { Grammar, Rule } from './grammar.ts';
import { procedureDivision } from './procedure-division.ts';
import { divisionBegins, entry } from './recovery.ts';
import { AnyWord, NumberLiteral, TextLiteral } from './tokens.ts';

rule('sourceFile', ($): ProgramSyntax[] =>
  $.until(
    () => false,
    () =>
      $.recovering(
        () => program($),
        () => programBegins($),
      ),
  ).filter((each) => each !== undefined),
);

rule('copybook', ($): Entry[] => {
  const entries = dataEntries($);
  $.until(
    () => false,
    () =>
      $.recovering(
        () => $.token(NumberLiteral),
        () => false,
      ),
  );
  return entries;
});

function programBegins($: Grammar): boolean {
  return $.sees('IDENTIFICATION', 'DIVISION') || $.sees('PROGRAM-ID');
}

const program: Rule<ProgramSyntax> = rule('program', ($) => {
  $.optional(() => entry($, () => $.take('IDENTIFICATION', 'DIVISION')));
  $.take('PROGRAM-ID');
  $.skip('.');
  const at = programName($);
  const id = $.action(() => at.text.trim().toUpperCase());
  $.skip('IS');
  const attributes = $.repeat(() => $.pick('COMMON', 'INITIAL', 'RECURSIVE'));
  $.skip('PROGRAM', '.');
  $.until(
    () => divisionBegins($),
    () => entry($, () => $.take('DATA', 'DIVISION')),
  );
  const environment = $.optional(() => environmentDivision($)) ?? emptyEnvironment();
  const data = $.optional(() => dataDivision($)) ?? emptyData();
  const procedure = $.optional(() => procedureDivision($)) ?? { using: [], sections: [] };
  // With no END PROGRAM for this one, a program that follows is beside it and not inside it.
  const contained = $.repeat(
    () => program($),
    () => programBegins($) && isEndedLater($, id),
  );
  $.optional(() => entry($, () => endProgram($, id)));
  return { at, id, attributes, environment, data, procedure, contained };
});

function programName($: Grammar): Word {
  return $.choice(
    () => $.token(AnyWord),
    () => $.token(TextLiteral),
    () => $.token(NumberLiteral),
  );
}

function endProgram($: Grammar, id: string): void {
  $.take('END', 'PROGRAM');
  const name = programName($);
  $.action(() => name.text.trim().toUpperCase() === id || reject(wrongEndProgram(name.text, id), name));
}

function isEndedLater($: Grammar, id: string): boolean {
  for (let distance = 1; $.peek(distance + 2).word; distance++) {
    if ($.peek(distance).key !== 'END' || $.peek(distance + 1).key !== 'PROGRAM') continue;
    if (
      $.peek(distance + 2)
        .image.trim()
        .toUpperCase() === id
    )
      return true;
  }
  return false;
}
