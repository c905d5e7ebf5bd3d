// Chapter 8, "Data in Numeric Fields" and "Data in Numeric Input Edited Fields". All bytes are EBCDIC.
import type { CodePage } from '../../../cobol/code-page.ts';

const ZONE = { plus: 0xc0, minus: 0xd0, none: 0xf0 };

function withZone(byte: number, zone: number): number {
  return (byte & 0x0f) | zone;
}

function hasZone(byte: number, zone: number): boolean {
  return (byte & 0xf0) === zone && (byte & 0x0f) <= 9;
}

/** A minus over the last digit moves the digits left and follows them. A System/3 wrote no plus there, but COBOL does. */
export function shownNumber(data: Uint8Array, page: CodePage): Uint8Array {
  const last = data[data.length - 1];
  const digits = [...data.subarray(0, -1), withZone(last, ZONE.none)];
  if (hasZone(last, ZONE.minus)) return Uint8Array.from([...digits.slice(1), page.minus]);
  return hasZone(last, ZONE.plus) ? Uint8Array.from(digits) : data;
}

/** Right-justified with blanks, and a trailing minus put over the last digit. Nothing else is looked at. */
export function plainNumber(typed: string, length: number, page: CodePage): Uint8Array {
  const isNegative = typed.endsWith('-');
  const bytes = page.encode((isNegative ? typed.slice(0, -1).trimEnd() : typed).padStart(length));
  if (isNegative) bytes[length - 1] = withZone(bytes[length - 1], ZONE.minus);
  return bytes;
}

export function editedNumber(
  typed: string,
  length: number,
  decimals: number,
  point: string,
  page: CodePage,
): Uint8Array {
  const at = typed.includes(point) ? typed.lastIndexOf(point) : typed.length;
  const [whole, fraction] = [typed.slice(0, at), typed.slice(at)].map((part) => part.replace(/\D/g, ''));
  const bytes = page.encode(
    (whole + fraction.padEnd(decimals, '0').slice(0, decimals)).padStart(length, '0').slice(-length),
  );
  if (/^\D*-\D*\d|-$/.test(typed)) bytes[length - 1] = withZone(bytes[length - 1], ZONE.minus);
  return bytes;
}
