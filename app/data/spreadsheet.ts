// One cell of a CSV file, as spreadsheets and people write it.
import { Refusal } from '../errors.ts';
import type { Cell } from '../records/cells.ts';
import { isNumeric } from '../records/values.ts';
import type { Value } from '../records/values.ts';

export type DecimalMark = '.' | ',';

/** Stands for a numeric item that holds spaces; an empty cell is zero. */
const BLANK_NUMBER = 'SPACES';
/** Text that a spreadsheet would run, after any apostrophes: guarding those too makes the guard reversible. */
const FORMULA = /^['\s]*[=+\-@\t\r]|^'+$/;
const NUMERAL = /^([-+(]?)\s*([\d.,'\s]*\d[.,]?)\s*([-+)]?)$/;
const WHOLE = /^-?\d+$/;
const WITH_POINT = /^-?\d+\.\d+$/;
const SCIENTIFIC = /^\s*[-+]?\d+(?:[.,](\d*))?e([+-]?\d+)\s*$/i;

export function cellText(cell: Cell, value: Value | undefined): string {
  if (value === undefined) return '';
  if (isNumeric(cell)) return String(value ?? BLANK_NUMBER);
  return FORMULA.test(String(value)) ? `'${value}` : String(value);
}

/** `mark` is what the file uses before decimal places, if that is known. */
export function cellValue(cell: Cell, text: string, mark: DecimalMark | undefined): string | null {
  if (!isNumeric(cell)) return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
  if (WHOLE.test(text) || (mark === '.' && WITH_POINT.test(text))) return text;
  if (text.trim().toUpperCase() === BLANK_NUMBER) return null;
  if (SCIENTIFIC.test(text)) return scientific(cell, text);
  const [, before, digits, after] = NUMERAL.exec(text.trim().replace('\u2212', '-')) ?? [];
  // What is no numeral is passed on, to be refused by name.
  if (!digits || !/^([-+]?|\(\))$/.test(before + after)) return text;
  const used = mark ?? markIn(digits);
  if (!used && /[.,]/.test(digits)) {
    throw new Refusal(
      `${cell.name} is ${text}, which may or may not have decimal places. Say --decimal point or --decimal comma.`,
    );
  }
  const [whole, fraction = '', ...more] = digits.split(used ?? '.');
  if (more.length > 0 || /\D/.test(fraction) || !/^(\d*|\d{1,3}(\D\d{2,3})*\D\d{3})$/.test(whole)) {
    throw new Refusal(
      `${cell.name} is ${text}, which is not a number with a decimal ${used === ',' ? 'comma' : 'point'}.`,
    );
  }
  return `${/[-(]/.test(before + after) ? '-' : ''}${whole.replace(/\D/g, '')}${fraction && '.'}${fraction}`;
}

/** Only if it shows every digit that the item holds: `1.23457E+15` is how a spreadsheet rounds. */
function scientific({ name, item: { format } }: Cell, text: string): string {
  const [, fraction = '', exponent] = SCIENTIFIC.exec(text) ?? [];
  if (format?.usage === 'float' || fraction.length - Number(exponent) >= (format?.scale ?? 0))
    return text.replace(',', '.');
  throw new Refusal(`${name} is ${text}, in which a spreadsheet may have lost digits. Format the column as text.`);
}

/** The decimal mark that a numeral shows its writer to use. `1,234` shows nothing. */
export function markIn(numeral: string): DecimalMark | undefined {
  const marks = (numeral.match(/[.,]/g) ?? []) as DecimalMark[];
  const last = marks.at(-1);
  if (!last || SCIENTIFIC.test(numeral) || /^\D*[1-9]\d{0,2}[.,]\d{3}\D*$/.test(numeral)) return undefined;
  if (marks.indexOf(last) === marks.length - 1) return last;
  return last === '.' ? ',' : '.';
}
