// Cuts characters that have no space between them into words, numbers and symbols.
import { matchAt } from './literals.ts';

export interface Lexeme {
  kind: 'word' | 'number' | 'symbol' | 'period' | 'comma' | 'stray';
  written: string;
}

const LETTER = String.raw`\p{L}\d_#@$`;
const WORD = new RegExp(`[${LETTER}][${LETTER}-]*`, 'uy');
const SYMBOL = /\*\*|<=|>=|<>|[():+\-*/=<>&]/y;
const STRAY = new RegExp(`[^${LETTER}():+*/=<>&.,;-]+`, 'uy');
const OPERAND_END = new RegExp(`[${LETTER})]`, 'u');

const POINT_NUMBER = numberPattern('\\.');
const COMMA_NUMBER = numberPattern(',');
/** `1-I` and `10-20` are names, but no name has a decimal point or a sign. */
const NAME_GOES_ON = new RegExp(`-*[${LETTER}]`, 'uy');

/** A clause that follows a picture with no space, as in `X(5)VALUE` or `99,COMP`. */
const PICTURE_END = /;|,?(?:VALUE|USAGE|COMP|OCCURS|DISPLAY|JUST|SYNC|SIGN|BLANK)/i;

function numberPattern(point: string): RegExp {
  return new RegExp(String.raw`[+-]?(?:\d*${point}\d+(?:E[+-]?\d+)?|\d+)`, 'iy');
}

export function lexemeAt(text: string, at: number, decimalComma: boolean): Lexeme {
  const number = numberAt(text, at, decimalComma);
  if (number) return { kind: 'number', written: number };
  const word = matchAt(WORD, text, at);
  if (word) return { kind: 'word', written: text.startsWith('-(', at + word.length - 1) ? word.slice(0, -1) : word };
  const symbol = matchAt(SYMBOL, text, at);
  if (symbol) return { kind: 'symbol', written: symbol };
  if (text[at] === '.') return { kind: 'period', written: '.' };
  if (text[at] === ',' || text[at] === ';') return { kind: 'comma', written: text[at] };
  return { kind: 'stray', written: matchAt(STRAY, text, at) ?? text[at] };
}

function numberAt(text: string, at: number, decimalComma: boolean): string | undefined {
  const number = matchAt(decimalComma ? COMMA_NUMBER : POINT_NUMBER, text, at);
  if (!number) return undefined;
  // Straight after an operand a sign is an operator, `I+1`, and a point or comma is a separator.
  if (/^\D/.test(number) && at > 0 && OPERAND_END.test(text[at - 1])) return undefined;
  const isInteger = !/[.,]/.test(number);
  return isInteger && matchAt(NAME_GOES_ON, text, at + number.length) ? undefined : number;
}

/** A final comma is a separator, unless the entry's period follows it directly. */
export function pictureLength(text: string, at: number, periodTouches: boolean): number {
  const rest = text.slice(at);
  const end = rest.search(PICTURE_END);
  if (end >= 0) return end;
  return rest.endsWith(',') && !periodTouches ? rest.length - 1 : rest.length;
}
