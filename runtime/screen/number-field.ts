// Numbers through the mask of a screen field, in both directions.
import { codePage } from '../cobol/code-page.ts';
import { NumberEditor } from '../cobol/editing.ts';
import type { Exact, NumberFormat } from '../cobol/number-format.ts';
import { parsePicture } from '../cobol/picture.ts';
import type { Picture } from '../cobol/picture.ts';
import type { FieldDefinition } from './definition.ts';

/** How a site shows the `$`, `.` and `,` of its masks. */
export interface NumberStyle {
  currency: string;
  decimalComma: boolean;
}

const ASCII = codePage('ascii');
const DIGITS = /^\d*$/;
const TYPED = /^([+-]?) *(\d*)(?:\.(\d*))? *([+-]|CR|DB)?$/i;

export class NumberField {
  /** How the program's record holds it. */
  readonly format: NumberFormat;
  private readonly picture: Picture;
  private readonly editor: NumberEditor;
  private readonly edited: Uint8Array;
  /** Unlike a PICTURE's, a sign before Zs floats (TIP/30, 2.1 Message Control System). */
  private readonly signFloats: boolean;
  /** Whether digits alone are always the value. */
  private readonly isWhole: boolean;

  constructor(
    { mask, digits, scale, signed }: NonNullable<FieldDefinition['number']>,
    private readonly style: NumberStyle,
  ) {
    this.format = { usage: 'zoned', length: digits, digits, scale, signed };
    // A mask of 9s alone is no edited picture, and so has no symbols of its own. An S has a cell, to show its sign in.
    const picture = parsePicture(mask.replace(/^S/, '-'));
    this.picture = { ...picture, symbols: picture.symbols || mask, marks: style.decimalComma ? '$,.' : '$.,' };
    this.editor = new NumberEditor(this.picture, ASCII);
    this.edited = new Uint8Array(this.picture.length);
    this.signFloats = /^[-+]Z/.test(this.picture.symbols);
    this.isWhole = scale === 0 && digits <= 15 && !this.picture.symbols.includes('0');
  }

  edit(scaled: Exact): string {
    const { currency } = this.style;
    this.editor.put(this.edited, 0, scaled);
    if (this.signFloats) floatSign(this.edited);
    const text = ASCII.decode(this.edited).trimEnd();
    return currency === '$' ? text : text.replace('$', currency);
  }

  /**
   * The scaled value; nothing if the field cannot hold it. Digits align on a typed point, or are a whole number without
   * one. A sign may lead or trail. Blank is zero.
   */
  read(typed: string): Exact | undefined {
    const { format, picture } = this;
    if (this.isWhole && typed.length <= format.digits && DIGITS.test(typed)) return Number(typed);
    const match = TYPED.exec(this.withoutInsertions(typed));
    if (!match || (match[1] && match[4])) return undefined;
    const [, leading, whole, fraction, trailing = ''] = match;
    // A mask with an assumed point shows its decimals as if they were units, and so they must be read.
    const places = fraction === undefined && picture.symbols.includes('V') ? 0 : format.scale;
    const decimals = (fraction ?? '').replace(/0+$/, '');
    const digits = (whole + decimals.padEnd(places, '0')).replace(/^0+/, '');
    const negative = digits !== '' && /[-CD]/i.test(leading + trailing);
    if (decimals.length > places || digits.length > format.digits || (negative && !format.signed)) return undefined;
    const text = (negative ? '-' : '') + digits;
    const value = Number(text);
    return Number.isSafeInteger(value) ? value : BigInt(text);
  }

  /** Leaves the digits, the signs, and the point as `.`. */
  private withoutInsertions(typed: string): string {
    const { symbols, marks } = this.picture;
    const [, point, comma] = marks;
    const asEdited = typed.length === symbols.length;
    let text = '';
    for (let i = 0; i < typed.length; i++) {
      const character = typed[i];
      if (character === this.style.currency || character === comma) continue;
      if ((character === '/' && symbols.includes('/')) || (character === ' ' && symbols.includes('B'))) continue;
      if (character === '0' && asEdited && symbols[i] === '0') continue;
      text += character === point ? '.' : character === '_' || character === '*' ? ' ' : character;
    }
    return text.trim();
  }
}

/** Moves a leading sign up to what follows its spaces. */
function floatSign(edited: Uint8Array): void {
  let end = 1;
  while (edited[end] === ASCII.space) end++;
  if (end < edited.length) [edited[0], edited[end - 1]] = [edited[end - 1], edited[0]];
}
