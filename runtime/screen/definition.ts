// A compiled screen: what .screen, FORMS and DFF sources all become. It is plain data, so it can be cached as JSON.
import type { Field, Look, Position } from './screen.ts';

export interface ScreenDefinition {
  /** In upper case. */
  name: string;
  /** The user group that owns it, where a monitor looks screens up by group. */
  group?: string;
  rows: number;
  columns: number;
  /** The screen row on which row 1 of the painting is shown. */
  startRow: number;
  /** Whether a program may choose another start row. */
  movable: boolean;
  /** Where the cursor rests; in the first input field, if absent. */
  cursor?: Position;
  headings: HeadingDefinition[];
  /** In the order of the program's record. */
  fields: FieldDefinition[];
  /** In screen order. One error text is poured through them. */
  errorFields: ErrorFieldDefinition[];
  /** The bytes of the program's record that the fields take. */
  dataLength: number;
}

export interface HeadingDefinition extends Position {
  text: string;
  look: Look;
  /** `text` is a pattern of DD, MMM, MM, YYYY and YY for a date, or of HH, MM and SS for a time. */
  shows?: 'date' | 'time';
}

export interface FieldDefinition extends Omit<Field, 'text' | 'fill' | 'name'> {
  name: string;
  direction: 'input' | 'output' | 'both';
  /** Where its data lies in the program's record. */
  offset: number;
  dataLength: number;
  /** For numbers: the record holds these digits, zoned, and the screen shows them through `mask`. */
  number?: { mask: string; digits: number; scale: number; signed: boolean };
  /** Shown when the program supplies nothing. */
  defaultText?: string;
  /** Laid over `look` when the program marks the field as wrong. */
  errorLook?: Look;
}

export interface ErrorFieldDefinition extends Position {
  length: number;
  look: Look;
}
