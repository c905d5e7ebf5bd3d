// TPSCVALID - Validate and reformat input.
import { areaArgument } from '../../../cobol/argument.ts';
import type { CodePage } from '../../../cobol/code-page.ts';
import { ICL_CHARACTERS, putWord } from '../../../cobol/numbers/word.ts';
import type { Waiting } from '../../../cobol/waiting.ts';
import { SEPARATOR } from '../output/transmission.ts';
import type { Transaction } from '../transaction.ts';
import { WORD } from '../words.ts';
import { isNumber, TYPES } from './rules.ts';
import type { Rule, Rules } from './rules.ts';

/** Area 'B' - Error reply area. The lowest that applies is given. */
export const ERROR = {
  none: '0',
  badCharacter: '1',
  noPoint: '3',
  tooManyDecimals: '4',
  wrongTotal: '5',
  absent: '7',
  tooLong: '8',
  tooShort: '9',
} as const;

/** By validation code. */
const ALLOWED = [/^/, /^/, /^[A-Z]*$/, /^[A-Z\d]*$/, /^[A-Z ]*$/, /^[A-Z\d ]*$/, /^\d*$/];
/** Integer, pure numeric and full numeric. Each captures a sign, the digits before the point and those after it. */
const NUMBERS = [/^()(\d+)$/, /^()(?=\.?\d)(\d*)(?:\.(\d*))?$/, /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?$/];
const [INTEGER, PURE] = [0, 1];
/** Accumulators count millionths, so that fields with different places add up. */
const MOST_DECIMALS = 6;

interface Checked {
  output: string;
  error: string;
}

/** The message reformatted, and an error character for each field. */
export function* validate(transaction: Transaction, rules: Rules): Waiting<{ output: string; errors: string }> {
  const message = transaction.worksheet.message.text();
  const sent = message.split(/\^[34]/);
  const separators = message.match(/\^[34]/g) ?? [];
  const accumulators = new Map<number, bigint>();
  const result = { output: '', errors: '' };
  for (const [index, rule] of rules.fields.entries()) {
    // The message may end in the middle of a field.
    const field = index === sent.length - 1 ? sent[index].padEnd(rule.length) : sent.at(index);
    let checked: Checked;
    if (!field?.trim()) checked = checkAbsent(rule, field === undefined ? rules.filler : undefined);
    else if (isNumber(rule)) checked = checkNumber(rule, field.trim(), accumulators, transaction.system.page);
    else if (rule.type >= TYPES.user) checked = yield* checkByProgram(transaction, rule, field);
    else checked = checkText(rule, field);
    if (rule.totalOf !== rule.addsTo || checked.error !== ERROR.none) accumulators.delete(rule.totalOf);
    if (index > 0 && rules.separators) result.output += separators[index - 1] ?? SEPARATOR;
    result.output += checked.output;
    result.errors += checked.error;
  }
  return result;
}

/** A field that is blank or, with a `filler`, was not sent. */
function checkAbsent(rule: Rule, filler = isNumber(rule) || rule.type === TYPES.digits ? '0' : ' '): Checked {
  return { output: filler.repeat(rule.length), error: rule.mandatory ? ERROR.absent : ERROR.none };
}

function checkText(rule: Rule, field: string): Checked {
  const { type, length, decimals } = rule;
  const output =
    type === TYPES.digits && decimals !== 1 ? field.padStart(length, '0').slice(0, length) : fitted(rule, field);
  if (!ALLOWED[type].test(field)) return { output, error: ERROR.badCharacter };
  return { output, error: field.length > length ? ERROR.tooLong : field.length < length ? ERROR.tooShort : ERROR.none };
}

function checkNumber(rule: Rule, field: string, accumulators: Map<number, bigint>, page: CodePage): Checked {
  const kind = (rule.type - TYPES.number) % NUMBERS.length;
  const match = NUMBERS[kind].exec(field);
  if (!match) return { output: field.padEnd(rule.length).slice(0, rule.length), error: ERROR.badCharacter };
  const [, sign, whole, fraction = ''] = match;
  const places = kind === INTEGER ? 0 : rule.decimals;
  const digits = (whole + fraction.padEnd(places, '0').slice(0, places)).replace(/^0+/, '');
  const value = BigInt(sign + (digits || '0')) * 10n ** BigInt(MOST_DECIMALS - places);
  const errors = [
    kind === PURE && !field.includes('.') && ERROR.noPoint,
    fraction.length > places && ERROR.tooManyDecimals,
    rule.totalOf > 0 && value !== (accumulators.get(rule.totalOf) ?? 0n) && ERROR.wrongTotal,
    digits.length > rule.length && ERROR.tooLong,
  ];
  const error = errors.find((each) => each !== false) ?? ERROR.none;
  // A total that is carried into its own accumulator is there already.
  if (error === ERROR.none && rule.addsTo !== rule.totalOf && rule.addsTo > 0) {
    accumulators.set(rule.addsTo, (accumulators.get(rule.addsTo) ?? 0n) + value);
  }
  if (kind === INTEGER && rule.decimals === 1) return { output: fitted(rule, field), error };
  const padded = digits.padStart(rule.length, '0');
  const output = padded.slice(padded.length - rule.length);
  return {
    output: value < 0n ? output.replace(/\d$/, (last) => page.characters[page.overpunch[10 + Number(last)]]) : output,
    error,
  };
}

/** The program is called with the field as it will be output, its length, and an error character of 0. */
function* checkByProgram(transaction: Transaction, rule: Rule, field: string): Waiting<Checked> {
  const { page, settings, routines } = transaction.system;
  const [bytes, length, error] = [page.encode(fitted(rule, field)), new Uint8Array(WORD), page.encode(ERROR.none)];
  putWord(length, 0, WORD, page, rule.length);
  const program = settings.validators[ICL_CHARACTERS[rule.type]] as string;
  yield* routines.call(transaction, program, [bytes, length, error].map(areaArgument));
  const found = page.decode(error);
  const wasCut = justified(rule, field).trimEnd().length > rule.length;
  return { output: page.decode(bytes), error: wasCut && /[09]/.test(found) ? ERROR.tooLong : found };
}

function justified({ decimals }: Rule, field: string): string {
  return decimals === 1 ? field.trimStart() : field;
}

function fitted(rule: Rule, field: string): string {
  return justified(rule, field).padEnd(rule.length).slice(0, rule.length);
}
