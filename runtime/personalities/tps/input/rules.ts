// TPSCVALID, Area 'A' - Input validation parameters.
import { ICL_CHARACTERS } from '../../../cobol/numbers/word.ts';
import { digits, inRange, logicError } from '../logic-error.ts';
import type { InputField, Settings } from '../manifest.ts';
import type { Parameters } from '../parameters.ts';
import { WORD } from '../words.ts';

/** The reply word counts errors in three digits. */
const MOST_FIELDS = 999;
const ACCUMULATORS = 4;

/** The manual's Input Validation codes, where each group of them starts. Each group of numbers has three. */
export const TYPES = { digits: 6, number: 12, added: 15, total: 18, unused: 21, user: 33, pastUser: 53 } as const;

export interface Rule {
  /** The ICL code of its character. */
  type: number;
  mandatory: boolean;
  /** Decimal places; for a type that has no point, 1 means left-justified. */
  decimals: number;
  /** The accumulator that a total is compared with, and the one that the field is added to; 0 for none. */
  totalOf: number;
  addsTo: number;
  length: number;
}

export interface Rules {
  fields: Rule[];
  /** For fields that were not sent. */
  filler: string;
  separators: boolean;
}

export function isNumber({ type }: Pick<Rule, 'type'>): boolean {
  return type >= TYPES.number && type < TYPES.unused;
}

export function ruleFrom({ type: written, mandatory, decimals, accumulator, length }: InputField): Rule {
  const [type, code] = [written, accumulator].map((each) =>
    typeof each === 'number' ? each : ICL_CHARACTERS.indexOf(each),
  );
  const rule = { type, mandatory, decimals, length, totalOf: 0, addsTo: 0 };
  if (!isNumber(rule) || type < TYPES.added) return rule;
  if (type < TYPES.total) return { ...rule, addsTo: code };
  // A plain 1 to 4 leaves the first three bits empty, and can only mean the total.
  return code < 8 ? { ...rule, totalOf: code } : { ...rule, totalOf: code >> 3, addsTo: code & 7 };
}

/** The end of a sentence about the field, if something is wrong with its rule. */
export function problemWith(rule: Rule, validators: Settings['validators']): string | undefined {
  const { type, totalOf, addsTo } = rule;
  const character = ICL_CHARACTERS[type];
  if (type >= TYPES.user && type < TYPES.pastUser) {
    return validators[character] ? undefined : `has the type ${character}, for which validators names no program`;
  }
  if (type < 0 || (type > TYPES.digits && !isNumber(rule))) return 'has a type that is no validation code';
  if (!isNumber(rule) || type < TYPES.added) return undefined;
  const own = type < TYPES.total ? addsTo : totalOf;
  return own >= 1 && own <= ACCUMULATORS && addsTo <= ACCUMULATORS ? undefined : 'needs an accumulator from 1 to 4';
}

/** Reads the area that is a call's first parameter. */
export function rulesIn(parameters: Parameters, validators: Settings['validators']): Rules {
  const count = inRange(`The field count of ${parameters.call}`, parameters.wordIn(0, 0), 1, MOST_FIELDS);
  const [filler, separators] = parameters.characters(0, 2, WORD);
  const fields = Array.from({ length: count }, (_, index) => {
    const title = `rule ${index + 1} of ${parameters.call}`;
    const entry = parameters.characters(0, 2 * WORD, 2 * WORD * (index + 1));
    const rule = ruleFrom({
      type: entry[0].toUpperCase(),
      mandatory: entry[1] === '1',
      decimals: inRange(`The third character of ${title}`, digits(`The third character of ${title}`, entry[2]), 0, 6),
      accumulator: entry[3].toUpperCase(),
      length: digits(`The length in ${title}`, entry.slice(WORD)),
    });
    const problem = problemWith(rule, validators);
    return problem ? logicError(`Field ${index + 1} of ${parameters.call} ${problem}`) : rule;
  });
  return { fields, filler, separators: separators === '1' };
}
