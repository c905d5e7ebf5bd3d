// OS/3 COBOL writes a hexadecimal literal as ='27', which is also how a hurried author compares with '27'.
import { isHex } from './literals.ts';
import type { TextWord } from './text-word.ts';
import type { Word } from './word.ts';

/** After these an operand is due, so an equals sign cannot be a relation. */
const BEFORE_OPERAND = new Set('= < > <= >= <> EQUAL EQUALS TO THAN GREATER LESS AND OR WHEN ALSO THRU ALL'.split(' '));
const OPENS_CONDITION = new Set(['IF', 'UNTIL', 'WHEN']);
const TAKES_LITERALS = new Set(
  'VALUE VALUES MOVE DISPLAY STRING UNSTRING INSPECT EXAMINE TRANSFORM CALL USING INITIALIZE EVALUATE'.split(' '),
);
/** Longer than any one operand of a condition. */
const MAX_LOOK_BACK = 100;

/** Whether a literal makes a hexadecimal one with the word before it. */
export function isHexAfterEquals(literal: TextWord, before: readonly Word[]): boolean {
  const equals = before.at(-1);
  if (literal.spaced || equals?.kind !== 'symbol' || equals.text !== '=') return false;
  if (!/^["']/.test(literal.text) || !isHex(literal.text.slice(1, -1))) return false;
  if (BEFORE_OPERAND.has(keyword(before.at(-2)))) return true;
  for (const word of before.slice(-MAX_LOOK_BACK).reverse()) {
    if (OPENS_CONDITION.has(keyword(word))) return false;
    if (word.kind === 'period' || TAKES_LITERALS.has(keyword(word))) break;
  }
  return true;
}

function keyword(word: Word | undefined): string {
  return word?.kind === 'word' || word?.kind === 'symbol' ? word.text : '';
}
