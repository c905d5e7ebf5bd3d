// Checking and reformatting the input message.
import type { Waiting } from '../../../cobol/waiting.ts';
import { REPLY } from '../control-block.ts';
import type { Reply } from '../control-block.ts';
import { ruleFrom, rulesIn } from '../input/rules.ts';
import type { Rule } from '../input/rules.ts';
import { ERROR, validate } from '../input/validate.ts';
import { logicError } from '../logic-error.ts';
import { HIGHEST_NUMBER, LAST_SET } from '../manifest.ts';
import { send } from '../output/send.ts';
import type { Parameters } from '../parameters.ts';
import type { Transaction } from '../transaction.ts';
import { WORD } from '../words.ts';
import { immediate, request } from './call.ts';
import type { Calls } from './call.ts';

/** In an error table, asks for a standard message. */
const SHOW_MESSAGE = 'M';

export const VALIDATION_CALLS: Calls = {
  TPSCVALID: immediate(3, function* (transaction, p) {
    const { output, errors } = yield* validate(transaction, rulesIn(p, transaction.system.settings.validators));
    p.setText(1, errors.length, errors);
    deliver(transaction, p, 2, output);
    transaction.worksheet.setReply(replyFor(errors));
  }),

  TPSCVALIDAT: request(
    (p) => (p.flag(2, 'error reply option') ? 4 : 3),
    (transaction, p) => {
      const set = p.number(0, 'set', 1, LAST_SET);
      const returnsErrors = p.flag(2, 'error reply option');
      return function* () {
        const rules = { fields: inputSet(transaction, set), filler: ' ', separators: false };
        const { output, errors } = yield* validate(transaction, rules);
        deliver(transaction, p, 1, output);
        if (returnsErrors) p.setText(3, errors.length, errors);
        else if (replyFor(errors) !== REPLY.done) {
          transaction.redirect({ kind: 'end' });
          yield* respond(transaction, errors, 0);
        }
        return replyFor(errors);
      };
    },
  ),

  TPSCVER: request(3, (transaction, p) => {
    const set = p.number(0, 'set', 1, LAST_SET);
    const message = p.number(2, 'message', 0, HIGHEST_NUMBER);
    return () => {
      const errors = p.characters(1, inputSet(transaction, set).length).replaceAll(' ', ERROR.none);
      if (!/^[\dM]+$/.test(errors))
        logicError(`The error table of TPSCVER is "${errors}", and may hold only digits and M`);
      return respond(transaction, errors, message);
    };
  }),
};

function replyFor(errors: string): Reply {
  const count = errors.replaceAll(ERROR.none, '').length;
  return count === 0 ? REPLY.done : 1000 + count;
}

/** The count of the Message Area is left alone, even if the program names the whole area. */
function deliver({ worksheet: { message } }: Transaction, p: Parameters, index: number, output: string): void {
  const { buffer, byteOffset } = p.area(index);
  const offset = buffer === message.bytes.buffer && byteOffset === message.bytes.byteOffset ? WORD : 0;
  p.page.write(output, p.area(index, offset + output.length), offset, output.length);
}

/** Sets belong to formats: the one that the terminal expects or, if that has no such set, the message's own type. */
function inputSet({ system, station, type }: Transaction, set: number): Rule[] {
  const [expected, own] = [station.expected ?? type, type].map((id) => system.settings.formats[id]?.inputSets[set]);
  return (expected ?? own ?? logicError(`The format ${station.expected ?? type} has no input set ${set}`)).map(
    ruleFrom,
  );
}

/** The first character of the table is the identifier's, which is no field of the screen. */
function respond(transaction: Transaction, errors: string, message: number): Waiting {
  const wrong = [...errors].flatMap((error, index) => (error === ERROR.none ? [] : [index]));
  const first = wrong.at(0);
  const describe = (index: number): string =>
    errors[index] === SHOW_MESSAGE ? transaction.system.message(message) : `FIELD ${index + 1} ERROR ${errors[index]}`;
  return send(transaction, [transaction.station], {
    items: [],
    wrongFields: wrong.map((index) => index - 1),
    notice: first === undefined ? undefined : describe(first),
  });
}
