import { EBCDIC_TABLES } from './ebcdic-tables.ts';

const LATIN_1 = String.fromCharCode(...Array.from({ length: 256 }, (_, byte) => byte));

/** Set in a `CodePage.signedDigits` entry whose byte carries a minus sign. */
export const NEGATIVE = 0x10;
/** Set in a `CodePage.signedDigits` entry whose byte is no signed digit. */
export const INVALID = 0x20;

/** A one-byte character set. Storage is always in one; text is converted only at the edges. */
export class CodePage {
  readonly ebcdic: boolean;
  readonly space: number;
  readonly zero: number;
  readonly plus: number;
  readonly minus: number;
  /** The bytes of +0 to +9 and then -0 to -9, as a card punch overpunched them. */
  readonly overpunch: Uint8Array;
  /** For each byte in a sign position: its digit, with NEGATIVE and INVALID. */
  readonly signedDigits: Uint8Array;
  private readonly codes: Uint16Array;
  private readonly bytesByCharacter = new Map<number, number>();
  /** The same for the first 256 characters, which are nearly all that are asked for, and a question mark for none. */
  private readonly commonBytes: Uint8Array;

  constructor(
    readonly name: string,
    /** The character of each byte. */
    readonly characters: string,
  ) {
    this.codes = Uint16Array.from(characters, (character) => character.charCodeAt(0));
    this.codes.forEach((code, byte) => this.bytesByCharacter.set(code, byte));
    this.commonBytes = Uint8Array.from({ length: 256 }, (_, code) => this.byteOrMark(code));
    [this.space, this.zero, this.plus, this.minus] = this.encode(' 0+-');
    this.ebcdic = this.zero === 0xf0;
    this.overpunch = this.ebcdic
      ? Uint8Array.from({ length: 20 }, (_, index) => (index < 10 ? 0xc0 + index : 0xd0 + index - 10))
      : this.encode('{ABCDEFGHI}JKLMNOPQR');
    this.signedDigits = this.tabulateSigns();
  }

  /** The byte for a character, if this page has one. */
  byteOf(character: string): number | undefined {
    return this.bytesByCharacter.get(character.charCodeAt(0));
  }

  /** Characters that the page lacks become question marks; ask `byteOf` first where that would be a loss. */
  encode(text: string): Uint8Array {
    const bytes = new Uint8Array(text.length);
    this.write(text, bytes, 0, text.length);
    return bytes;
  }

  /** Stores text as MOVE would: cut on the right, or padded with spaces. */
  write(text: string, bytes: Uint8Array, offset: number, length: number): void {
    const used = Math.min(text.length, length);
    for (let i = 0; i < used; i++) {
      const code = text.charCodeAt(i);
      bytes[offset + i] = code < 256 ? this.commonBytes[code] : this.byteOrMark(code);
    }
    for (let i = used; i < length; i++) bytes[offset + i] = this.space;
  }

  decode(bytes: Uint8Array, offset = 0, length = bytes.length - offset): string {
    const end = Math.min(offset + length, bytes.length);
    const { codes } = this;
    let text = '';
    let i = offset;
    // Each piece that is joined on makes a new string.
    for (; i + 4 <= end; i += 4)
      text += String.fromCharCode(codes[bytes[i]], codes[bytes[i + 1]], codes[bytes[i + 2]], codes[bytes[i + 3]]);
    for (; i < end; i++) text += this.characters[bytes[i]];
    return text;
  }

  private byteOrMark(code: number): number {
    return this.bytesByCharacter.get(code) ?? this.byteOf('?') ?? 0;
  }

  private tabulateSigns(): Uint8Array {
    const table = Uint8Array.from({ length: 256 }, (_, byte) => (byte & 15) | INVALID);
    for (let digit = 0; digit < 10; digit++) {
      table[this.zero + digit] = digit;
      // The other minus that real data holds: zone B in EBCDIC, and `p` to `y` from PC compilers.
      table[(this.ebcdic ? 0xb0 : 0x70) + digit] = digit | NEGATIVE;
      table[this.overpunch[digit]] = digit;
      table[this.overpunch[digit + 10]] = digit | NEGATIVE;
    }
    return table;
  }
}

export const CODE_PAGE_NAMES: readonly string[] = ['ascii', ...Object.keys(EBCDIC_TABLES).sort((a, b) => +a - +b)];

const pages = new Map<string, CodePage>();

/** Finds a page by any usual spelling: `ascii` (with Latin-1 above it), `ebcdic`, `037`, `cp037`, `IBM-1047`. */
export function findCodePage(spelling: string): CodePage | undefined {
  const name = canonicalName(spelling.toLowerCase());
  if (!CODE_PAGE_NAMES.includes(name)) return undefined;
  const page = pages.get(name) ?? new CodePage(name, EBCDIC_TABLES[name] ?? LATIN_1);
  pages.set(name, page);
  return page;
}

/** A page whose name has already been checked. */
export function codePage(name: string): CodePage {
  const page = findCodePage(name);
  if (!page) throw new Error(`There is no code page ${name}. Choose from ${CODE_PAGE_NAMES.join(', ')}.`);
  return page;
}

function canonicalName(spelling: string): string {
  if (/^(latin-?1|iso-?8859-1)$/.test(spelling)) return 'ascii';
  if (spelling === 'ebcdic') return '037';
  const number = /^(?:ebcdic|ibm|cp)?[-_ ]?0*(\d+)$/.exec(spelling)?.[1];
  return number?.padStart(3, '0') ?? spelling;
}
