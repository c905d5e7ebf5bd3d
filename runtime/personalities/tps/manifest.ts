// The manifest's keys, which stand for the forms of a TPS generation. docs/tps.md describes them.
import { z } from 'zod';
import type { Application, Manifest } from '../../monitor/personality.ts';

/** Terminals, messages, users and generations are numbered in 12 bits. */
export const HIGHEST_NUMBER = 4095;
export const LAST_LINE = 30;
export const LAST_COLUMN = 80;
export const LAST_SET = 63;
/** Eight times the store that a 1900 program could address directly. */
const MOST_WORDS = 262_144;

const name = z.string().trim().min(1).toUpperCase();
/** YAML reads some texts as numbers. */
const text = z.union([z.string(), z.number()]).transform(String);
const number = z.int().min(1).max(HIGHEST_NUMBER);
const words = z.int().min(1).max(MOST_WORDS);
const flag = z.union([z.boolean(), z.literal([0, 1])]).transform(Boolean);
const accessClass = z.union([z.int().min(0), name]).transform(String);

function listOf<Item extends z.ZodType>(item: Item): z.ZodType<z.output<Item>[]> {
  return z.preprocess((value) => (Array.isArray(value) ? value : [value]), z.array(item)).default([]);
}

type Table<Value extends z.ZodType> = z.ZodType<Partial<Record<string, z.output<Value>>>>;

function table<Value extends z.ZodType>(key: z.ZodString, value: Value, spell: (key: string) => string): Table<Value> {
  return z
    .record(key, value)
    .nullish()
    .transform((entries) => Object.fromEntries(Object.entries(entries ?? {}).map(([each, its]) => [spell(each), its])));
}

function named<Value extends z.ZodType>(
  value: Value,
  form = /^[\w$#@.-]+$/,
  rule = 'a name is one word',
): Table<Value> {
  return table(z.string().regex(form, rule), value, (key) => key.toUpperCase());
}

function numbered<Value extends z.ZodType>(value: Value, least = 1, most = HIGHEST_NUMBER): Table<Value> {
  const fits = (key: string): boolean => /^\d+$/.test(key) && Number(key) >= least && Number(key) <= most;
  return table(z.string().refine(fits, `give a number from ${least} to ${most}`), value, (key) => String(Number(key)));
}

/** An entry with nothing under it takes every default. */
function entry<Shape extends z.ZodRawShape>(shape: Shape): z.ZodType<z.output<z.ZodObject<Shape>>> {
  return z.preprocess((value) => value ?? {}, z.strictObject(shape));
}

const place = { line: z.int().min(1).max(LAST_LINE), column: z.int().min(1).max(LAST_COLUMN) };
const length = z
  .int()
  .min(0)
  .max(LAST_LINE * LAST_COLUMN);
/** A character, or its ICL code. */
const character = z.union([z.string().length(1).toUpperCase(), z.int().min(0).max(63)]);

const formatField = z
  .strictObject({ ...place, text: text.optional(), length: length.min(1).optional(), name: name.optional() })
  .refine((field) => field.text !== undefined || field.length, 'a field needs a text, or a length for input');

const outputField = z.strictObject({ ...place, length: z.union([length, z.literal(['M', 'm'])]) });

const inputField = z.strictObject({
  type: character.default(0),
  mandatory: flag.default(false),
  decimals: z.int().min(0).max(6).default(0),
  accumulator: character.default(0),
  length,
});

const format = entry({
  fields: z.array(formatField).default([]),
  outputSets: numbered(z.array(outputField), 1, LAST_SET),
  inputSets: numbered(z.array(inputField).min(1), 1, LAST_SET),
});

const terminal = entry({
  name: name.regex(/^[\w$#@-]{1,12}$/, 'a name has up to 12 letters or digits').optional(),
  printer: flag.default(false),
  open: flag.default(true),
  noBroadcast: flag.default(false),
  access: listOf(accessClass),
});

const user = z.strictObject({
  password: text.refine((password) => password.length <= 12, 'a password has up to 12 characters'),
  access: listOf(accessClass),
});

export const KEYS = {
  top: {
    programs: named(entry({ linkage: z.array(name).optional() })),
    cellChains: numbered(words, 0),
    commonAreas: named(words),
    tcrWords: words.default(256),
    terminals: numbered(terminal),
    messages: numbered(text),
    formats: named(format, /^\w{3,4}$/, 'the identifier of a format has 3 or 4 characters'),
    repeatedBroadcasts: numbered(text, 1, 2),
    printWells: named(entry({ id: number.optional() })),
    streamsPerTerminal: number.default(4),
    accessUsers: numbered(user, 0, 999_999),
    seriesAttempts: number.default(3),
    totalAttempts: number.default(10),
    defaultTransaction: name.optional(),
    validators: named(name, /^[A-T]$/i, 'a validator has a letter from A to T'),
  },
  transaction: { followedBy: listOf(name), access: accessClass.optional(), internal: flag.default(false) },
  file: { id: number.optional(), open: flag.default(true) },
};

export type Keys = typeof KEYS;
export type TpsApplication = Application<Keys>;
export type Settings = Manifest<Keys>['settings'];
export type Format = z.output<typeof format>;
export type InputField = z.output<typeof inputField>;
export type TerminalEntry = z.output<typeof terminal>;

export const TERMINAL_DEFAULTS: TerminalEntry = terminal.parse({});

/** The entries of one of the manifest's tables. */
export function entriesOf<Value>(entries: Partial<Record<string, Value>>): [string, Value][] {
  return Object.entries(entries) as [string, Value][];
}

/** Files and print wells are numbered together. A well with no number of its own takes the next one above the rest. */
export function fileNumbers({ files, settings }: Manifest<Keys>): Map<string, number> {
  const numbers = new Map([...files].map(([file, { id }], index) => [file, id ?? index + 1]));
  const wells = entriesOf(settings.printWells);
  let highest = Math.max(0, ...numbers.values(), ...wells.map(([, { id }]) => id ?? 0));
  for (const [well, { id }] of wells) numbers.set(well, id ?? ++highest);
  return numbers;
}
