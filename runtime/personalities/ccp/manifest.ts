// The manifest's keys, which stand for CCP's assignment statements. docs/ccp.md describes them.
import { z } from 'zod';
import { findCodePage } from '../../cobol/code-page.ts';
import type { Application, Manifest, Personality } from '../../monitor/personality.ts';

export const CONSOLE = 'CONSOL';
/** Programs and terminals are named in the first six bytes of a record area. */
export const NAME_LENGTH = 6;
/** The parameter list counts in signed halfwords. */
const LARGEST_COUNT = 32_767;

const name = z.string().trim().min(1).toUpperCase();
const names = z.array(name).default([]);
const flag = z.boolean().default(false);
const count = z.int().min(1).max(LARGEST_COUNT);

function table<Value extends z.ZodType>(key: z.ZodString, value: Value): z.ZodType<Map<string, z.output<Value>>> {
  return z
    .record(key, value)
    .default({})
    .transform((entries) => new Map(Object.entries(entries).map(([key, entry]) => [key.toUpperCase(), entry])));
}

export function isTerminalName(name: string): boolean {
  return /^[A-Z$#@][A-Z0-9$#@]{0,5}$/.test(name) && name !== CONSOLE && name !== 'ALL';
}

export const TERMINAL_NAME_RULE = `a terminal's name is a letter and up to 5 letters or digits, and not ${CONSOLE} or ALL`;

const terminal = z.strictObject({
  type: z.enum(['line', 'display', 'printer']).optional(),
  command: z.boolean().default(true),
});

export const SYSTEM_KEYS = {
  maxChain: z.int().min(0).max(LARGEST_COUNT).default(0),
  pgmReqLength: z.int().min(NAME_LENGTH).max(80).default(80),
  prufOff: flag,
  password: z.union([z.string().trim().min(1), z.number()]).nullish(),
  escape: z.string().length(6).toUpperCase().default('//////'),
  cardReader: z.string().min(1).optional(),
  attributeSets: table(
    z.string().regex(/^[1-9]\d{0,2}$/, 'an attribute set has a number from 1 to 999'),
    z.strictObject({ dff: flag, upperCase: z.boolean().default(true) }),
  ),
  terminals: table(
    z.string().refine((each) => isTerminalName(each.toUpperCase()), TERMINAL_NAME_RULE),
    z.preprocess((value) => value ?? {}, terminal),
  ),
  symbolicFiles: table(z.string().min(1), z.array(name).min(1)),
};

export const KEYS = {
  top: { ccp: z.preprocess((value) => value ?? {}, z.strictObject(SYSTEM_KEYS)) },
  transaction: {
    pgmData: flag,
    endMsg: z.boolean().default(true),
    mrtMax: count.optional(),
    neverEnding: flag,
    dff: z.boolean().optional(),
    prufLength: count.optional(),
    prufFormat: name.optional(),
    terminals: names,
    exclusiveFiles: names,
    screenModel: z.literal([1, 2]).optional(),
  },
  file: { records: z.int().min(1).optional() },
};

export type Keys = typeof KEYS;
export type CcpApplication = Application<Keys>;
export type Settings = Manifest<Keys>['settings']['ccp'];
export type ProgramEntry = NonNullable<ReturnType<Manifest<Keys>['transactions']['get']>>;
export type TerminalEntry = z.output<typeof terminal>;

/** Whether a request for the program is an invite, for its Accept Input to collect. */
export function takesData({ pgmData, mrtMax, prufLength }: ProgramEntry): boolean {
  return pgmData || mrtMax !== undefined || prufLength !== undefined;
}

type Problems = ReturnType<NonNullable<Personality['check']>>;

export function checkManifest(manifest: Manifest<Keys>): Problems {
  const { settings, files } = manifest;
  const problems = [...manifest.transactions].flatMap(([code, entry]) => checkProgram(manifest, code, entry));
  if ('charset' in settings && findCodePage(String(settings.charset))?.ebcdic === false) {
    const cure = 'Its programs spell 3270 orders in EBCDIC: choose 037, 500 or the like, or leave the key out.';
    problems.push({ path: ['charset'], message: 'CCP needs an EBCDIC code page', cure });
  }
  for (const [symbolic, physical] of settings.ccp.symbolicFiles) {
    const path = ['ccp', 'symbolicFiles', symbolic];
    if (files.has(symbolic)) problems.push({ path, message: `${symbolic} is also the name of a file` });
    for (const file of physical) if (!files.has(file)) problems.push({ path, message: `There is no file ${file}` });
  }
  for (const [file, entry] of files) {
    if (entry.records !== undefined && !('organization' in entry && entry.organization === 'relative')) {
      const cure = 'Add organization: relative, or leave records out.';
      problems.push({ path: ['files', file, 'records'], message: 'Only a direct file has a number of records', cure });
    }
  }
  return problems;
}

function checkProgram({ settings, files }: Manifest<Keys>, code: string, entry: ProgramEntry): Problems {
  const problems: Problems = [];
  const add = (key: string, message: string, cure?: string): void =>
    void problems.push({ path: ['transactions', code, key], message, cure });
  if (code.length > NAME_LENGTH) {
    const cure = `A request names a program in up to ${NAME_LENGTH} characters; its PROGRAM-ID may be longer.`;
    problems.push({ path: ['transactions', code], message: `${code} is too long to be requested`, cure });
  }
  if (entry.prufFormat !== undefined && entry.prufLength === undefined) {
    add('prufFormat', 'A program with a prufFormat needs a prufLength', 'Give the longest text that its screen sends.');
  }
  for (const each of entry.terminals) if (!isTerminalName(each)) add('terminals', `${each}: ${TERMINAL_NAME_RULE}`);
  for (const file of entry.exclusiveFiles) {
    if (!files.has(file) && !settings.ccp.symbolicFiles.has(file)) add('exclusiveFiles', `There is no file ${file}`);
  }
  return problems;
}
