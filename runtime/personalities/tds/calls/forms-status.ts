// What the FORMS procedures share: their status keys, the enclosure level and the selection vector.
import type { Arguments } from '../../../monitor/arguments.ts';
import { text, zoned } from '../../../monitor/control-block.ts';
import type { Forms } from '../checkpoint.ts';
import type { FormLibrary, PlacedField } from '../forms/library.ts';
import { indexOfActive } from '../forms/mounting.ts';
import type { Level } from '../output.ts';
import { comp1 } from '../storages.ts';

/** TDS COBOL Programmer's Guide, Table 2-7. The first five are normal. */
export const FormStatus = {
  done: '00',
  skipped: 'A8',
  almost: 'AB',
  badFlag: 'AF',
  keyNotSelected: '91',
  badLevel: '97',
  break: '9A',
  badName: '9H',
  noTurn: 'A0',
  noForms: 'A1',
  noInput: 'A3',
  notFound: 'A4',
  unknownName: 'A6',
  notActive: 'A7',
  badArgument: 'AC',
  unavailable: 'AE',
} as const;

const VECTOR = { count: comp1(1), name: text(3, 8), occurrence: zoned(11, 3) };
const VECTOR_LENGTH = 14;

export interface Selection {
  /** Of the form, in `Forms.mounted`. */
  index: number;
  fields: PlacedField[];
  /** The function code's flag, and then one for each field. Low-values read as spaces. */
  flags: string;
  setFlag(index: number, flag: string): void;
}

/** Nothing if it is not 1, 2 or 3. */
export function levelOf(args: Arguments, index: number): Level | undefined {
  const level = args.has(index) ? Number(args.text(index, 1)) : 1;
  return level === 1 || level === 2 || level === 3 ? level : undefined;
}

/** Or the status that refuses the vector. */
export function selectionOf(args: Arguments, at: number, forms: Forms, library: FormLibrary): Selection | string {
  const vector = args.block(at, VECTOR, VECTOR_LENGTH);
  const index = indexOfActive(forms, { name: vector.trimmed('name'), occurrence: vector.number('occurrence') });
  if (index < 0) return FormStatus.notActive;
  const fields = library.fieldsOf(forms.mounted[index]);
  if (vector.number('count') !== fields.length + 1) return FormStatus.badArgument;
  const bytes = args.bytes(at, VECTOR_LENGTH + fields.length + 1).subarray(VECTOR_LENGTH);
  const flags = args.page.decode(bytes).replaceAll('\0', ' ');
  return { index, fields, flags, setFlag: (offset, flag) => args.page.write(flag, bytes, offset, 1) };
}
