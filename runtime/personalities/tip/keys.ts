// The manifest keys of program control and the terminal calls. File control's are in fcs/.
import { z } from 'zod';
import { readPassword } from '../../monitor/passwords.ts';
import type { Application, Manifest } from '../../monitor/personality.ts';
import { LANGUAGES } from './calendar.ts';
import { fcsKeys } from './fcs/index.ts';

/** The group that every user belongs to. */
export const UNIVERSAL_GROUP = 'TIP$Y$';
/** Far above the memory that a whole TIP/30 system had for programs. */
const MAX_AREA_BYTES = 16 * 1024 * 1024;

/** YAML reads `1234` as a number, and names and accounts may be all digits. */
const words = z.union([z.string(), z.int().transform(String)]);
const name = (length: number): z.ZodType<string> =>
  words.pipe(
    z
      .string()
      .regex(new RegExp(`^[^\\s,/=]{1,${length}}$`), `Expected a name of 1 to ${length} characters`)
      .toUpperCase(),
  );
/** A name with nothing under it takes every default. */
const orEmpty = <Value>(schema: z.ZodType<Value>): z.ZodType<Value> => z.preprocess((value) => value ?? {}, schema);
const security = z.int().min(1).max(255);
const areaSize = z.int().min(0).max(MAX_AREA_BYTES);

const user = z.strictObject({
  password: words
    .refine((text) => !text.startsWith('scrypt:') || readPassword(text), 'Expected all that `cobmon user hash` prints')
    .optional(),
  security: security.default(32),
  groups: z.array(name(8)).max(16).default([]),
  groupSet: z.array(name(8)).default([]),
  account: name(4).optional(),
  language: z
    .string()
    .regex(/^[A-Z]$/i, 'Expected one letter')
    .toUpperCase()
    .default('A'),
  comment: z.string().max(30).default(''),
});

const cluster = z.strictObject({ slaves: z.array(name(4)).default([]), bypass: name(4).optional() });

const top = {
  siteId: words.pipe(z.string().max(12)).default('TIP30'),
  gda: areaSize.default(0),
  logon: z.boolean().default(false),
  defaultSecurity: security.default(32),
  operatorSecurity: security.optional(),
  users: z.record(name(8), orEmpty(user)).default({}),
  maxGroups: z.int().min(2).max(16).default(2),
  maxBackground: z.int().min(0).max(999).default(8),
  timeoff: z.number().positive().default(10),
  timeout: z.number().positive().default(540),
  /** The original's name for `timeLimit`, which every manifest has. */
  maxTime: z.number().positive().optional(),
  maxCalls: z.int().positive().default(50_000),
  escape: z
    .union([z.literal(false), z.string().regex(/^[^\s.,<]$/, 'Expected one character other than . , and <')])
    .default('@'),
  prompt: z.string().max(64).default('TIP?'),
  startup: z.string().optional(),
  shutdown: z.string().optional(),
  language: z.string().toLowerCase().pipe(z.enum(LANGUAGES)).default('english'),
  currency: z
    .string()
    .regex(/^[^\d\s.,+*-]$/, 'Expected one character that is no digit, sign or point')
    .default('$'),
  decimalComma: z.boolean().default(false),
  clusters: z.record(name(4), orEmpty(cluster)).default({}),
};

const transaction = {
  cda: areaSize.optional(),
  mcs: areaSize.optional(),
  work: areaSize.optional(),
  commandLine: z.boolean().default(true),
  security: security.default(255),
  group: name(8).default(UNIVERSAL_GROUP),
  background: z.boolean().default(true),
};

export const tipKeys = {
  ...fcsKeys,
  top: { ...top, ...fcsKeys.top },
  transaction: { ...transaction, ...fcsKeys.transaction },
};

export type TipManifest = Manifest<typeof tipKeys>;
export type TipApplication = Application<typeof tipKeys>;
export type Settings = TipManifest['settings'];
export type UserRecord = z.output<typeof user>;
