// A format of the System/3 Display Format Facility, as its compiler hands it to CCP.
import { ATTRIBUTE } from './3270/codes.ts';
import type { ScreenDefinition } from './definition.ts';
import type { Position } from './screen.ts';

/** `both` is the manual's output/input, and `pen` its selector pen detectable. */
export type FieldClass = 'output' | 'input' | 'both' | 'pen';

/** Its position is that of its first data character. On a printer, rows count from the top of its page. */
export interface DffField extends Position {
  name: string;
  /** From 0. A display has one. */
  page: number;
  length: number;
  class: FieldClass;
  type: number;
  /** Whose data it shows: the program's at execution, or its card's, which with `F` no override may change. */
  source: 'E' | 'G' | 'F';
  constant: string;
  autoskip: boolean;
  /** Present if a number is edited on input. */
  decimals?: number;
}

export interface DffFormat {
  name: string;
  device: 'display' | 'printer';
  /** Of the screen, or of a page. */
  rows: number;
  columns: number;
  /** One more than the last field's, if a forms feed follows that. */
  lastPage: number;
  erases: boolean;
  /** The six bits of the write control character. */
  control: number;
  decimalComma: boolean;
  cursorField?: string;
  /** In source order. */
  fields: DffField[];
  /** The printer orders of a display format, each of which takes a cell. */
  orders: (Position & { byte: number })[];
}

export interface DffDefinition extends ScreenDefinition {
  dff: DffFormat;
}

export function dffOf(definition: ScreenDefinition): DffFormat | undefined {
  return (definition as Partial<DffDefinition>).dff;
}

/** The name of the format comes first in the record of a Put, and the attention identifier in that of a Get. */
export const FORMAT_NAME_LENGTH = 6;
export const AID_LENGTH = 1;

export const PRINTER_ORDER = { formsFeed: 0x0c, carriageReturn: 0x0d, newLine: 0x15, endOfMessage: 0x19 } as const;

const { modified, bright, hidden, numeric, protected: locked } = ATTRIBUTE;

/** The 3270 attribute of each type. CCP Programmer's Reference, Figure 8-1. */
export const TYPES: Readonly<Record<FieldClass, Readonly<Record<number, number | undefined>>>> = {
  output: { 1: locked, 2: locked | bright, 5: locked | hidden },
  input: {
    1: 0,
    2: bright,
    3: numeric,
    4: numeric | bright,
    5: locked | hidden,
    6: locked | numeric | hidden,
    7: hidden,
    8: numeric | hidden,
  },
  both: {
    1: modified,
    2: modified | bright,
    3: modified | numeric,
    4: modified | numeric | bright,
    5: locked | hidden,
    6: locked | numeric | hidden,
    7: modified | locked | hidden,
    8: modified | locked,
  },
  pen: {
    1: locked,
    2: locked | bright,
    3: modified | locked,
    4: modified | locked | bright,
    5: locked | hidden,
    6: locked,
    7: locked | bright,
  },
};

type Typed = Pick<DffField, 'class' | 'type'>;

export function attributeOf(field: Typed): number {
  return TYPES[field.class][field.type] ?? 0;
}

export function isNumeric(field: Typed): boolean {
  return (attributeOf(field) & numeric) !== 0;
}

/** Touching such a field with the pen sends the screen. */
export function isAttention(field: Typed): boolean {
  return field.class === 'pen' && field.type >= 6;
}

/** The fields of a Put's record, after the format's name. */
export function suppliedFields({ fields }: DffFormat): DffField[] {
  return fields.filter(({ source }) => source === 'E');
}

/** The fields of an input record, after the attention identifier. */
export function returnedFields({ fields }: DffFormat): DffField[] {
  return fields.filter((field) => field.class !== 'output');
}

export function totalLength(fields: readonly DffField[]): number {
  return fields.reduce((sum, { length }) => sum + length, 0);
}

/** The printed tables of control characters have `}` for X'6A', which the print chain lacked. */
export function controlBits(byte: number): number {
  return (byte === 0xd0 ? 0x6a : byte) & 0x3f;
}
