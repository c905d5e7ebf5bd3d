// The forms that a file's records take outside the store. docs/data.md describes them.
import { extname } from 'node:path';
import type { CodePage } from '../../runtime/cobol/code-page.ts';
import { Refusal } from '../errors.ts';
import type { Definition } from './catalogue.ts';
import type { Views } from './views.ts';

export const DATA_FORMS = ['fixed', 'rdw', 'lines', 'csv', 'jsonl'] as const;
export type DataForm = (typeof DATA_FORMS)[number];

const BY_EXTENSION: Readonly<Record<string, DataForm>> = {
  '.csv': 'csv',
  '.tsv': 'csv',
  '.jsonl': 'jsonl',
  '.ndjson': 'jsonl',
  '.json': 'jsonl',
  '.txt': 'lines',
  '.rdw': 'rdw',
};

/** The column or key that holds a record's number in a relative file. No COBOL name can clash with it. */
export const NUMBER_COLUMN = '#';

export interface DataOptions {
  /** By the extension, if absent. */
  as?: DataForm;
  /** The code page of an image, where it is not the application's. */
  charset?: string;
  /** Lets an image without a copybook be converted, every byte as text. */
  allText?: boolean;
  /** Of text that is read. Detected, if absent. */
  encoding?: string;
  decimal?: 'point' | 'comma';
  /** Between the cells of CSV that is written; a comma, if absent. */
  delimiter?: string;
  /** Choices among redefinitions: `ITEM`, or `ITEM when FIELD=VALUE`. */
  use?: readonly string[];
}

/** What a reader or writer knows of the stored file. */
export interface Shape {
  definition: Definition;
  page: CodePage;
  /** Absent if there is no copybook. */
  views?: Views;
}

export interface OutsideRecord {
  bytes: Uint8Array;
  /** In a relative file, where the form gives it; otherwise the record follows the one before. */
  number?: number;
}

export interface IncomingRecord extends OutsideRecord {
  /** For messages: `record 7`, `line 12`. */
  place: string;
}

/** Turns records into a form, one at a time. */
export interface RecordWriter {
  header?: string;
  write(bytes: Uint8Array, number: number): Uint8Array | string;
  /** How many of those written would load back with other bytes. */
  inexact: number;
}

export function formOf(path: string): DataForm {
  return BY_EXTENSION[extname(path).toLowerCase()] ?? 'fixed';
}

/** Runs a step on one record, whose refusal then says which. */
export function at<T>(place: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw error instanceof Refusal ? new Refusal(`${place}: ${error.message}`) : error;
  }
}

export function viewsOf({ definition, views }: Shape, form: DataForm): Views {
  if (views) return views;
  throw new Refusal(
    `The form ${form} needs a copybook. Give ${definition.name} one in the manifest, or use --copybook.`,
  );
}

export function padded(bytes: Uint8Array, length: number, page: CodePage): Uint8Array {
  if (bytes.length >= length) return bytes;
  const whole = new Uint8Array(length).fill(page.space);
  whole.set(bytes);
  return whole;
}

export function hex(bytes: Uint8Array): string {
  return `X'${Buffer.from(bytes).toString('hex').toUpperCase()}'`;
}
