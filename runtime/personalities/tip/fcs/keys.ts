// The manifest keys of file control.
import { z } from 'zod';
import type { Manifest, ManifestKeys } from '../../../monitor/personality.ts';

/** FILES= of a program's catalogue entry. */
const MAX_TRANSACTION_FILES = 12;

const logicalName = z
  .string()
  .regex(/^\S{1,8}$/, 'A name has 1 to 8 characters and no spaces')
  .toUpperCase();

const anyCase = <const Word extends string>(...words: [Word, ...Word[]]): z.ZodType<Word> =>
  z.preprocess(
    (value) => words.find((word) => word.toUpperCase() === String(value).toUpperCase()) ?? value,
    z.enum(words),
  );

/** YAML reads `hex: 40` and `char: 9` as numbers. */
const characters = z.union([z.string(), z.int().nonnegative().transform(String)]);

const deleteFlag = z
  .strictObject({
    position: z.int().min(1).optional(),
    char: characters.pipe(z.string().length(1)).optional(),
    hex: characters.pipe(z.string().regex(/^[0-9a-f]{1,2}$/i, 'Give one byte, as in FF')).optional(),
  })
  .refine(({ char, hex }) => char === undefined || hex === undefined, 'Give char or hex, not both');

export const fcsKeys = {
  top: {
    journal: z.boolean().default(false),
    fileAliases: z
      .record(logicalName, z.strictObject({ file: z.string().toUpperCase(), keyRef: z.int().min(1).max(5).optional() }))
      .default({}),
    libraries: z.record(logicalName, z.strictObject({ from: z.string().optional() })).default({}),
    fcsExtent: z.int().min(1).max(1000).default(40),
    print: z
      .strictObject({
        linesPerPage: z.int().min(1).max(9999).default(60),
        topOfForm: z.boolean().default(false),
        titlePage: z.boolean().default(true),
        upperCase: z.boolean().default(true),
      })
      .prefault({}),
  },
  transaction: {
    files: z.array(logicalName).max(MAX_TRANSACTION_FILES).default([]),
  },
  file: {
    hold: anyCase('YES', 'UP', 'TR').default('YES'),
    delete: z.union([anyCase('rcb'), deleteFlag]).default({}),
    io: anyCase('input', 'output', 'inout').default('inout'),
    multiSeq: z.boolean().default(false),
    closed: z.boolean().default(false),
    print: anyCase('report', 'skip').optional(),
    journal: z.union([z.boolean(), anyCase('after', 'before', 'both')]).optional(),
  },
} satisfies ManifestKeys;

export type FcsKeys = typeof fcsKeys;
export type FcsManifest = Manifest<FcsKeys>;
export type FileOptions = z.output<z.ZodObject<FcsKeys['file']>>;
