// The keys that every manifest has. docs/applications.md describes them; a personality adds its own.
import { z } from 'zod';
import { isEncoding } from '../../compiler/source/decode.ts';
import { CODE_PAGE_NAMES, findCodePage } from '../../runtime/cobol/code-page.ts';
import type { ManifestKeys } from '../../runtime/monitor/personality.ts';
import { DATA_FORMS } from '../data/form.ts';

/** Thirty times the longest record of any of the five systems. */
export const MAX_RECORD_LENGTH = 1_000_000;
export const MAX_KEY_LENGTH = 255;
const MAX_KEYS = 64;

export function anyCase<const Choice extends string>(choices: readonly Choice[]): z.ZodType<Choice> {
  return z.preprocess((value) => (typeof value === 'string' ? value.toLowerCase() : value), z.enum(choices));
}

const name = z.string().trim().min(1).toUpperCase();
const path = z.string().min(1);

// YAML reads 037 as the number 37.
const spelling = z.union([z.string(), z.number()]).transform(String);
const encoding = spelling.refine(isEncoding, 'there is no such encoding; try utf-8, windows-1252 or 037');
const charset = spelling.refine(findCodePage, `there is no such code page; choose from ${CODE_PAGE_NAMES.join(', ')}`);

const settings = z.object({
  monitor: z.string(),
  charset: charset.optional().describe('The code page of storage and of stored records: ascii, 037, 500, 1047 ...'),
  format: anyCase(['fixed', 'free'])
    .optional()
    .describe('The reference format of the sources. It is detected if absent.'),
  encoding: encoding.optional().describe('The encoding of the sources. It is detected if absent.'),
  copybooks: listOf(path).default([]).describe('Folders of copybooks outside the application, relative to this file.'),
  timeLimit: z.number().positive().default(30).describe('Seconds that a program may run without waiting.'),
});

const key = z.strictObject({
  field: name.optional().describe("An item of the file's copybook."),
  position: z.int().min(1).optional().describe('The first byte, counting from 1.'),
  length: z.int().min(1).max(MAX_KEY_LENGTH).optional().describe('In bytes.'),
  duplicates: z.boolean().default(false).describe('Records may share a value.'),
  changes: z.boolean().optional().describe('If false, a rewrite may not alter it.'),
});

const load = z.strictObject({
  from: path.describe('The file, relative to the manifest.'),
  as: anyCase(DATA_FORMS).optional().describe('Its form, if its extension does not tell.'),
  charset: charset.optional().describe("The code page of an image, if it is not the application's."),
  allText: z.boolean().optional().describe('Every byte is a character, so it can be converted without a copybook.'),
  encoding: encoding.optional().describe('The encoding of a text file. It is detected if absent.'),
  decimal: anyCase(['point', 'comma']).optional().describe('The decimal mark of a CSV file.'),
  use: listOf(name).optional().describe('Redefinitions to read records by: NAME, or NAME when FIELD=VALUE.'),
});

const file = z.object({
  organization: anyCase(['indexed', 'relative', 'sequential'])
    .optional()
    .describe('If absent: indexed with keys, else sequential.'),
  recordLength: z
    .int()
    .min(1)
    .max(MAX_RECORD_LENGTH)
    .optional()
    .describe('Bytes in the longest record. The copybook gives it if absent.'),
  copybook: path.optional().describe("The record's layout. It lets keys be fields, and records be CSV or JSON."),
  record: name.optional().describe("Which of the copybook's level-01 records is meant. The longest, if absent."),
  keys: z
    .array(shorthandFor('field', key))
    .max(MAX_KEYS)
    .optional()
    .describe('Each is the name of a field, or { position, length }.'),
  primaryKey: z.int().min(1).optional().describe('Which key identifies a record, counting from 1.'),
  load: shorthandFor('from', load).optional().describe('A file of first records, read when the file is made.'),
});

export const FILE_KEYS: readonly string[] = Object.keys(file.shape);

export type CoreSettings = z.output<typeof settings>;
export type FileEntry = z.output<typeof file>;
export type KeyEntry = z.output<typeof key>;

export interface ManifestValue extends CoreSettings {
  transactions: Record<string, { program: string }>;
  files: Record<string, FileEntry>;
}

export function manifestSchema(added: ManifestKeys): z.ZodType<ManifestValue> {
  const transaction = z.strictObject({ ...added.transaction, program: name });
  return z.strictObject({
    ...settings.shape,
    transactions: named(shorthandFor('program', transaction)).describe(
      'What an operator types, and the PROGRAM-ID that it starts.',
    ),
    files: named(z.strictObject({ ...file.shape, ...added.file })).describe(
      'The files, by the names that programs know them by.',
    ),
    ...added.top,
  }) as z.ZodType<ManifestValue>;
}

/** A key with nothing under it is as good as absent. */
function named<Entry extends z.ZodType>(entry: Entry): z.ZodType<Record<string, z.output<Entry>>> {
  const entries = z.record(z.string().regex(/^[^\s/]+$/, 'a name may hold neither spaces nor slashes'), entry);
  return entries.nullish().transform((value) => value ?? {});
}

/** A single value stands for the object that has it under this key. */
function shorthandFor<Schema extends z.ZodType>(key: string, schema: Schema): z.ZodType<z.output<Schema>> {
  return z.preprocess((value) => (typeof value === 'object' ? value : { [key]: value }), schema);
}

function listOf(item: z.ZodString): z.ZodType<string[]> {
  return z.preprocess((value) => (typeof value === 'string' ? [value] : value), z.array(item));
}
