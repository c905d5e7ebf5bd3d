// Reads a PICTURE string. The compiler, edited moves and screens all work from the result.

export type Category = 'alphabetic' | 'alphanumeric' | 'alphanumeric-edited' | 'numeric' | 'numeric-edited';

export interface PictureStyle {
  /** The characters that stand for the currency sign. */
  currency: string;
  decimalComma: boolean;
}

export interface Picture {
  category: Category;
  /**
   * For an edited picture, one symbol a character position, with repetitions written out. The currency sign is always
   * `$`, the point `.` and the comma `,`; `V` marks an assumed point; CR is `Cr` and DB is `Db`.
   */
  symbols: string;
  /** What `$`, `.` and `,` show, in that order. */
  marks: string;
  /** Character positions. S, V and P take none. */
  length: number;
  /** Stored digits, so not counting P. */
  digits: number;
  /** Decimal places; negative where Ps follow the digits. */
  scale: number;
  signed: boolean;
  /** The symbol that floats, if one of `$`, `+` and `-` is repeated. */
  floating?: string;
}

/** Says why a string is no picture. */
export class BadPicture extends Error {}

/** The 2002 standard's limit, which later IBM compilers share; COBOL-85 asks for 18. */
export const MAX_DIGITS = 31;
/** No edited item in real use is longer than a few print lines. */
const MAX_EDITED_LENGTH = 32_767;

const PLAIN: PictureStyle = { currency: '$', decimalComma: false };

interface Run {
  symbol: string;
  count: number;
}

export function parsePicture(text: string, style: PictureStyle = PLAIN): Picture {
  const runs = readRuns(text, style);
  const count = (symbols: string): number =>
    runs.reduce((sum, run) => sum + (symbols.includes(run.symbol) ? run.count : 0), 0);
  const category = categoryOf(count);
  const length = count('AX9B0/Z*+-$.,CrDb');
  // As in GnuCOBOL, Ps with no digit to scale are an item that takes no room and is always zero.
  const isEmptyNumber = runs.length > 0 && runs.every(({ symbol }) => symbol === 'P');
  if (length === 0 && !isEmptyNumber) throw new BadPicture('it has no character positions');
  const edited = category.endsWith('edited');
  if (edited && length > MAX_EDITED_LENGTH) throw new BadPicture(`an edited item may be ${MAX_EDITED_LENGTH} long`);
  const currency = [...style.currency].find((sign) => text.toUpperCase().includes(sign.toUpperCase())) ?? '$';
  const floating = [...'$+-'].find((symbol) => count(symbol) > 1);
  return {
    category,
    symbols: edited ? spell(runs).replace(/P/g, '') : '',
    marks: currency + (style.decimalComma ? ',.' : '.,'),
    length,
    signed: count('S+-CD') > 0,
    floating,
    ...(category.startsWith('numeric') && !isEmptyNumber ? measureNumber(runs, floating) : { digits: 0, scale: 0 }),
  };
}

function readRuns(text: string, { currency, decimalComma }: PictureStyle): Run[] {
  const runs: Run[] = [];
  for (const [, written, repeat] of text.toUpperCase().matchAll(/(CR|DB|.)(?:\((\d+)\))?/g)) {
    if (written.length === 2) {
      runs.push({ symbol: written[0], count: 1 }, { symbol: written[1].toLowerCase(), count: 1 });
      continue;
    }
    const isCurrency = currency.toUpperCase().includes(written);
    if (!isCurrency && !'AX9SVPB0/Z*+-.,'.includes(written)) throw new BadPicture(`${written} is no picture symbol`);
    if (Number(repeat) === 0) throw new BadPicture('a repetition must be at least 1');
    const swapped = decimalComma && '.,'.includes(written) ? (written === '.' ? ',' : '.') : written;
    runs.push({ symbol: isCurrency ? '$' : swapped, count: Number(repeat ?? 1) });
  }
  return runs;
}

function spell(runs: readonly Run[]): string {
  return runs.map(({ symbol, count }) => symbol.repeat(count)).join('');
}

function categoryOf(count: (symbols: string) => number): Category {
  if (count('AX') === 0) return count('B0/Z*+-$.,CD') > 0 ? 'numeric-edited' : 'numeric';
  if (count('SVPZ*+-$.,CD') > 0) throw new BadPicture('A and X go only with 9, B, 0 and /');
  if (count('B0/') > 0) return 'alphanumeric-edited';
  return count('X9') > 0 ? 'alphanumeric' : 'alphabetic';
}

function measureNumber(runs: readonly Run[], floating: string | undefined): { digits: number; scale: number } {
  const tooLong = `a number may have ${MAX_DIGITS} digits`;
  if (runs.some(({ symbol, count }) => count > MAX_DIGITS + 1 && !'B0/'.includes(symbol)))
    throw new BadPicture(tooLong);
  const symbols = spell(runs);
  checkNumberSymbols(symbols, floating);
  // The first of a floating string is never a digit.
  const shape = [...(floating ? symbols.replace(floating, '') : symbols)]
    .map((symbol) => (symbol === floating || '9Z*'.includes(symbol) ? '9' : symbol === '.' ? 'V' : symbol))
    .join('')
    .replace(/[^9VP]/g, '');
  if (!/^(9*V?9*|V?P+9+|9+P+V?)$/.test(shape)) throw new BadPicture('P goes at one end, next to the point');
  const digits = shape.replace(/[VP]/g, '').length;
  const places = shape.replace('V', '').length;
  if (digits === 0) throw new BadPicture('it has no digit positions');
  if (places > MAX_DIGITS) throw new BadPicture(tooLong);
  if (/^V?P/.test(shape)) return { digits, scale: places };
  if (shape.includes('P')) return { digits, scale: digits - places };
  return { digits, scale: shape.includes('V') ? shape.length - 1 - shape.indexOf('V') : 0 };
}

function checkNumberSymbols(symbols: string, floating: string | undefined): void {
  if (/[V.].*[V.]/.test(symbols)) throw new BadPicture('it has two decimal points');
  if (symbols.includes('S') && !/^S[9VP]*$/.test(symbols)) {
    throw new BadPicture('S comes first, and only with 9, V and P');
  }
  if ([...'+-CD'].filter((sign) => symbols.includes(sign)).length > 1) throw new BadPicture('it has two signs');
  if (/[rb]./.test(symbols)) throw new BadPicture('CR and DB come last');
  if ([symbols.includes('Z'), symbols.includes('*'), floating].filter(Boolean).length > 1) {
    throw new BadPicture('it suppresses zeros in two ways');
  }
  if (/9.*[Z*]/.test(symbols)) throw new BadPicture('Z and * come before every 9');
}
