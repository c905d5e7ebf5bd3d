import { reject } from '../../diagnostics/diagnostics.ts';
import { unsupported } from '../../diagnostics/syntax.ts';
import type { Reference } from '../ast/operands.ts';
import type { CallArgument, StatementBody } from '../ast/statements.ts';
import { rule } from '../grammar.ts';
import type { Grammar, Rule } from '../grammar.ts';
import { operand, operandFollows, operands, qualifiedName, reference, textLiteral } from '../operands.ts';
import { AnyWord, Name, TextLiteral } from '../tokens.ts';
import { branches } from './phrases.ts';

const MODES = { REFERENCE: 'reference', CONTENT: 'content', VALUE: 'value' } as const;

export const call: Rule<StatementBody> = rule('call', ($) => {
  $.take('CALL');
  const program = operand($);
  const args = callArguments($);
  const returning = $.optional(() => ($.pick('RETURNING', 'GIVING'), reference($)));
  const exception = branches($, 'ON', ['EXCEPTION', 'OVERFLOW']);
  $.skip('END-CALL');
  return { kind: 'call', program, args, returning, exception };
});

const callArguments: Rule<CallArgument[]> = rule('callArguments', ($) => {
  let mode: CallArgument['mode'] = 'reference';
  const argument = (): CallArgument => {
    const written = $.optional(
      () => ($.skip('BY'), $.pick('REFERENCE', 'CONTENT', 'VALUE')),
      () => !$.seesType(Name),
    );
    mode = written ? MODES[written] : mode;
    return $.choice<CallArgument>(
      () => ($.take('OMITTED'), { mode }),
      () => ({ mode, value: operand($) }),
    );
  };
  return $.after('USING', () => $.list(argument, operandFollows($))) ?? [];
});

/** ICL's `ENTER language routine USING ...` is a call. IBM's ENTER LINKAGE and ENTER COBOL only frame one. */
export const enter: Rule<StatementBody> = rule('enter', ($) => {
  $.take('ENTER');
  const language = $.token(AnyWord);
  const routine = $.optional(() => ({ name: $.token(AnyWord), args: callArguments($) }), operandFollows($));
  return $.action(() => {
    if (routine)
      return { kind: 'call', program: textLiteral(routine.name.text, routine.name), args: routine.args, exception: {} };
    if (language.text === 'COBOL' || language.text === 'LINKAGE') return { kind: 'continue' };
    return reject(
      unsupported(`ENTER ${language.text}`, 'Text in another language must be rewritten in COBOL.'),
      language,
    );
  });
});

export const cancel: Rule<StatementBody> = rule('cancel', ($) => {
  $.take('CANCEL');
  return { kind: 'cancel', programs: operands($) };
});

export const entry: Rule<StatementBody> = rule('entry', ($) => {
  $.take('ENTRY');
  return { kind: 'entry', name: $.token(TextLiteral).text.trim().toUpperCase(), using: parameters($) };
});

/** A parameter BY VALUE is given a copy by its caller, so it needs no treatment of its own. */
export function parameters($: Grammar): Reference[] {
  const parameter = (): Reference => {
    $.optional(
      () => ($.skip('BY'), $.pick('REFERENCE', 'VALUE')),
      () => !$.seesType(Name),
    );
    return qualifiedName($);
  };
  return $.after('USING', () => $.list(parameter, operandFollows($))) ?? [];
}
