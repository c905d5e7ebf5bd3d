// NUMVAL and its kin: numbers as people write them.
import { Ratio } from '../ratio.ts';
import { ZERO } from './define.ts';
import type { FunctionContext, FunctionValue, Intrinsic } from './intrinsic.ts';

type Notation = 'plain' | 'currency' | 'float';

const MAX_EXPONENT_DIGITS = 4;

export const NUMERALS: Record<string, Intrinsic> = {
  NUMVAL: numeral('plain', 'number'),
  'NUMVAL-C': numeral('currency', 'number'),
  'NUMVAL-F': numeral('float', 'number'),
  'TEST-NUMVAL': numeral('plain', 'integer'),
  'TEST-NUMVAL-C': numeral('currency', 'integer'),
  'TEST-NUMVAL-F': numeral('float', 'integer'),
};

/** The `integer` result is the position of the first wrong character, or 0. */
function numeral(notation: Notation, result: 'number' | 'integer'): Intrinsic {
  return {
    parameters: notation === 'currency' ? ['text', 'text'] : ['text'],
    required: 1,
    result,
    run([text, currency]: readonly FunctionValue[], context: FunctionContext) {
      const { page, decimalComma } = context;
      const scanner = new Scanner(page.decode(text as Uint8Array).toUpperCase());
      const sign = currency ? page.decode(currency as Uint8Array).trim() : context.currency;
      const value = readNumeral(scanner, notation, decimalComma, sign.toUpperCase());
      return result === 'number' ? (value ?? ZERO) : Ratio.of(value ? 0 : scanner.position + 1);
    },
  };
}

function readNumeral(scanner: Scanner, notation: Notation, decimalComma: boolean, currency: string): Ratio | undefined {
  const [point, comma] = decimalComma ? ',.' : '.,';
  let sign = scanner.word('+', '-');
  if (notation === 'currency' && scanner.word(currency)) sign ??= scanner.word('+', '-');
  let whole = scanner.digits();
  while (notation === 'currency' && whole && scanner.character(comma)) whole += scanner.digits();
  const decimals = scanner.character(point) ? scanner.digits() : '';
  if (!whole && !decimals) return undefined;
  const exponent = notation === 'float' && scanner.word('E') ? readExponent(scanner) : 0;
  if (notation !== 'float') sign ??= scanner.word('+', '-', 'CR', 'DB');
  if (exponent === undefined || !scanner.atEnd()) return undefined;
  const value = Ratio.of(BigInt(whole + decimals), decimals.length - exponent);
  return sign && sign !== '+' ? value.negated() : value;
}

function readExponent(scanner: Scanner): number | undefined {
  const sign = scanner.word('+', '-') ?? '';
  const digits = scanner.digits(MAX_EXPONENT_DIGITS);
  return digits ? Number(sign + digits) : undefined;
}

class Scanner {
  position = 0;

  constructor(private readonly text: string) {}

  /** Takes one of the choices, and the spaces on both sides of it. */
  word(...choices: string[]): string | undefined {
    this.skipSpaces();
    const word = choices.find((choice) => this.text.startsWith(choice, this.position));
    this.position += word?.length ?? 0;
    this.skipSpaces();
    return word;
  }

  character(wanted: string): boolean {
    if (this.text[this.position] !== wanted) return false;
    this.position++;
    return true;
  }

  digits(most = Infinity): string {
    const { text, position: start } = this;
    while (this.position - start < most && text[this.position] >= '0' && text[this.position] <= '9') this.position++;
    return text.slice(start, this.position);
  }

  atEnd(): boolean {
    this.skipSpaces();
    return this.position === this.text.length;
  }

  private skipSpaces(): void {
    while (this.text[this.position] === ' ') this.position++;
  }
}
