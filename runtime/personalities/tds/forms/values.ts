// Between what a field shows and its item in the data record. TDS COBOL Programmer's Guide, 10.7 and 10.9.
import type { CodePage } from '../../../cobol/code-page.ts';
import { editNumber } from '../../../cobol/editing.ts';
import type { NumberFormat } from '../../../cobol/number-format.ts';
import { normal } from '../../../cobol/numbers/exact.ts';
import { isValidNumber, readNumber, writeNumber } from '../../../cobol/numbers/index.ts';
import { parsePicture } from '../../../cobol/picture.ts';
import type { Picture } from '../../../cobol/picture.ts';
import type { FieldDefinition } from '../../../screen/definition.ts';

type NumberDefinition = NonNullable<FieldDefinition['number']>;

/** Received; received with decimals cut off; or refused for overflow, a sign, or other characters. */
export type ReceiveFlag = 'R' | 'T' | 'O' | '+' | 'A';

/** Nothing if a number's digits are not valid. */
export function shownValue(field: FieldDefinition, record: Uint8Array, page: CodePage): string | undefined {
  const { offset, dataLength, number } = field;
  if (!number) return page.decode(record, offset, dataLength).replaceAll('\0', ' ').trimEnd();
  const format = formatOf(number);
  if (!isValidNumber(record, offset, format, page)) return undefined;
  return editNumber(readNumber(record, offset, format, page), editing(number)).trimEnd();
}

export function storeValue(field: FieldDefinition, text: string, record: Uint8Array, page: CodePage): ReceiveFlag {
  const { offset, dataLength, number } = field;
  if (!number) {
    page.write(text, record, offset, dataLength);
    return 'R';
  }
  const parts = /^([+-]?)(\d*)(?:\.(\d*))?([+-]|CR|DB)?$/.exec(withoutEditing(text, number.mask));
  if (!parts) return 'A';
  const [, leadingSign, whole, fraction = '', trailingSign = ''] = parts;
  const sign = leadingSign + trailingSign;
  if (whole + fraction === '' || (leadingSign && trailingSign)) return 'A';
  if (sign && !number.signed) return '+';
  if (whole.replace(/^0+/, '').length > number.digits - number.scale) return 'O';
  const value = BigInt(whole + fraction.padEnd(number.scale, '0').slice(0, number.scale));
  writeNumber(normal(sign && sign !== '+' ? -value : value), record, offset, formatOf(number), page);
  return /[1-9]/.test(fraction.slice(number.scale)) ? 'T' : 'R';
}

/** A number that was sent edited comes back so, and only its own picture's symbols are passed over. */
function withoutEditing(text: string, mask: string): string {
  const inserted = (character: string): boolean => '$*,/'.includes(character) && mask.includes(character);
  const bare = [...text.toUpperCase()].filter((character) => !inserted(character)).join('');
  return /B(?<!DB)/.test(mask) ? bare.replaceAll(' ', '') : bare.trim().replace(/^([+-]) +| +(?=[-+CD])/g, '$1');
}

const PICTURES = new WeakMap<NumberDefinition, Picture>();

/** A picture of nothing but nines edits too. */
function editing(number: NumberDefinition): Picture {
  const picture = PICTURES.get(number) ?? parsePicture(number.mask);
  picture.symbols ||= '9'.repeat(picture.digits);
  PICTURES.set(number, picture);
  return picture;
}

function formatOf({ digits, scale, signed }: NumberDefinition): NumberFormat {
  return { usage: 'zoned', length: digits, digits, scale, signed };
}
