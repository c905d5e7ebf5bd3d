import type { DebuggingSubject } from './ast/program.ts';
import { rule } from './grammar.ts';
import type { Rule } from './grammar.ts';
import { procedureWord } from './operands.ts';

/** What follows USE FOR DEBUGGING. Only analysis can tell a procedure's name from an item's. */
export const debuggingSubjects: Rule<DebuggingSubject[]> = rule('debuggingSubjects', ($) => {
  const name = (): DebuggingSubject => {
    const at = procedureWord($);
    return { at, name: at.text, qualifiers: $.repeat(() => ($.pick('OF', 'IN'), procedureWord($).text)) };
  };
  const all = (): DebuggingSubject => {
    $.take('ALL');
    return $.choice<DebuggingSubject>(
      () => ({ at: $.take('PROCEDURES'), qualifiers: [] }),
      () => ($.skip('REFERENCES', 'OF'), { ...name(), allReferences: true }),
    );
  };
  $.skip('ON');
  return $.list(() => $.choice(all, name));
});
