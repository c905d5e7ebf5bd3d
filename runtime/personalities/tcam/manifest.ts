// The manifest's keys, which stand for the macros of a message control program and for DD statements. docs/tcam.md
// describes them.
import { z } from 'zod';
import type { Application, Manifest } from '../../monitor/personality.ts';

/** Sequence numbers run to this, and begin again. */
export const LAST_NUMBER = 9999;
export const LONGEST_OPTION = 255;
/** TCAM's names have 8 characters, and the Communication module's 12. */
export const NAME = /^[\w$#@-]{1,12}$/;

const written = z.string().regex(NAME, 'a name has up to 12 letters or digits');
const name = written.toUpperCase();
const flag = z.boolean().default(false);

function word<const Choices extends readonly string[]>(choices: Choices): z.ZodType<Choices[number]> {
  return z.preprocess((value) => String(value).toLowerCase(), z.enum(choices));
}

/** An entry with nothing under it has every default. */
function table<Value extends z.ZodType>(value: Value): z.ZodType<[string, z.output<Value>][]> {
  const entry = z.preprocess((given) => given ?? {}, value);
  return z
    .record(written, entry)
    .nullish()
    .transform((entries) => Object.entries(entries ?? {}).map(([key, each]) => [key.toUpperCase(), each]));
}

const resource = {
  forward: name.optional(),
  held: flag,
  secterm: flag,
  option: z.string().max(LONGEST_OPTION).optional(),
  storage: word(['disk', 'main']).default('disk'),
  keep: z.int().min(0).max(LAST_NUMBER).default(1000),
  limit: z.int().min(1).optional(),
};

export const TERMINAL = z.strictObject({ ...resource, printer: flag, raw: flag, lock: flag });

export const QUEUE = z.strictObject({
  ...resource,
  put: flag,
  program: z.string().trim().min(1).toUpperCase().optional(),
  start: word(['message', 'startup', 'manual']).default('message'),
  recdel: z.union([z.string().length(1), z.int().min(0).max(255)]).optional(),
  seteof: z.string().min(1).optional(),
  date: flag,
  ckptsyn: flag,
  qback: flag,
  secure: flag,
  subQueues: table(name),
  altdest: name.optional(),
});

export const LIST = z.strictObject({
  members: z.array(name).min(1),
  type: word(['distribution', 'cascade']).default('distribution'),
});

export const KEYS = {
  top: {
    terminals: table(TERMINAL),
    queues: table(QUEUE),
    lists: table(LIST),
    defaultQueue: name.optional(),
    deadLetterQueue: name.optional(),
    password: z.string().min(1).max(10).optional(),
    control: name.optional(),
  },
  transaction: { queue: name.optional() },
  file: {
    qname: z.preprocess((value) => (typeof value === 'string' ? value.replace(/\..*/, '') : value), name).optional(),
    optcd: z
      .string()
      .regex(/^[WUC]*$/i, 'give any of the letters W, U and C')
      .toUpperCase()
      .default(''),
    stop: word(['quick', 'flush', 'both']).optional(),
  },
};

export type Keys = typeof KEYS;
export type TcamApplication = Application<Keys>;
export type TcamManifest = Manifest<Keys>;
export type FileKeys = z.output<z.ZodObject<Keys['file']>>;
/** The keys of every kind of entry together. Those of the other kinds have their defaults. */
export type EntryKeys = z.output<typeof TERMINAL> & z.output<typeof QUEUE> & z.output<typeof LIST>;
