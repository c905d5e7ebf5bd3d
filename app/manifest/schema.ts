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
  charset: charset.optional(),
  format: anyCase(['fixed', 'free']).optional(),
  encoding: encoding.optional(),
  copybooks: listOf(path).default([]),
  timeLimit: z.number().positive().default(30),
});

const key = z.strictObject({
  field: name.optional(),
  position: z.int().min(1).optional(),
  length: z.int().min(1).max(MAX_KEY_LENGTH).optional(),
  duplicates: z.boolean().default(false),
  changes: z.boolean().optional(),
});

const load = z.strictObject({
  from: path,
  as: anyCase(DATA_FORMS).optional(),
  charset: charset.optional(),
  allText: z.boolean().optional(),
  encoding: encoding.optional(),
  decimal: anyCase(['point', 'comma']).optional(),
  use: listOf(name).optional(),
});

const file = z.object({
  organization: anyCase(['indexed', 'relative', 'sequential']).optional(),
  recordLength: z.int().min(1).max(MAX_RECORD_LENGTH).optional(),
  copybook: path.optional(),
  record: name.optional(),
  keys: z.array(shorthandFor('field', key)).max(MAX_KEYS).optional(),
  primaryKey: z.int().min(1).optional(),
  load: shorthandFor('from', load).optional(),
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
    transactions: named(shorthandFor('program', transaction)),
    files: named(z.strictObject({ ...file.shape, ...added.file })),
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
