// Where reading goes on after a mistake outside the statements.
import type { Grammar } from './grammar.ts';

/** Something that ends with a period. If it is wrong, reading goes on after the next period. */
export function entry<T>($: Grammar, body: () => T): T | undefined {
  const read = $.recovering(
    () => {
      const result = body();
      $.take('.');
      return result;
    },
    () => $.peek(0).key === '.' || divisionBegins($),
  );
  // A doubled period was a warning to period compilers.
  $.repeat(() => $.take('.'));
  return read;
}

export function programEnds($: Grammar): boolean {
  return $.sees('END', 'PROGRAM') || $.sees('IDENTIFICATION', 'DIVISION') || $.sees('PROGRAM-ID');
}

export function divisionBegins($: Grammar): boolean {
  return $.peek(2).key === 'DIVISION' || programEnds($);
}

export function sectionBegins($: Grammar): boolean {
  return $.peek(2).key === 'SECTION' || divisionBegins($);
}
