// The manifest's keys, which stand for the clauses of TDSGEN. docs/tds.md describes them.
import { z } from 'zod';
import type { Application, Manifest, Personality } from '../../monitor/personality.ts';

/** 64 kilobytes: no storage of TDS is larger. */
const LARGEST_AREA = 65_536;
const LARGEST_COMMON = 65_504;
/** A CD counts a message's bytes in four digits, and a TPR may send several portions. */
const LONGEST_MESSAGE = 32_767;
export const MAX_DUMMIES = 100;

const name = z.string().trim().min(1).toUpperCase();
const names = z.array(name).default([]);
const flag = z.boolean().default(false);
const size = z.int().min(0).max(LARGEST_AREA);
const character = z.string().length(1);
const authorityCodes = z.array(z.int().min(0).max(31)).optional();

function named<Value extends z.ZodType>(longest: number, value: Value): z.ZodType<Map<string, z.output<Value>>> {
  const key = z
    .string()
    .regex(new RegExp(`^[\\w$#@.-]{1,${longest}}$`), `a name has up to ${longest} letters or digits`);
  return z
    .record(key, value)
    .default({})
    .transform((entries) => new Map(Object.entries(entries).map(([key, entry]) => [key.toUpperCase(), entry])));
}

function choice<const Choice extends string>(...choices: Choice[]): z.ZodType<Choice> {
  return z.preprocess((value) => (typeof value === 'string' ? value.toLowerCase() : value), z.enum(choices));
}

const correspondent = z.strictObject({
  authorityCodes,
  project: name.max(12).optional(),
  billing: name.max(12).optional(),
});

export const KEYS = {
  top: {
    tdsName: name.max(4).default('TDS1'),
    privateStorageSize: size.default(0),
    transactionStorageSize: size.default(4096),
    maxPrivateStorageSize: size.optional(),
    maxTransactionStorageSize: size.optional(),
    commonStorageSize: size.max(LARGEST_COMMON).default(0),
    controlledCommon: named(12, size.min(1)),
    sharedStorage: z.array(name).max(63).default([]),
    messageLength: z.int().min(1).max(LONGEST_MESSAGE).default(4096),
    tprTimeLimit: z.number().positive().default(30),
    longWait: z.number().positive().default(60),
    specialChars: named(30, z.string().regex(/^([\da-f]{2})+$/i, 'give pairs of hexadecimal digits, in quotes')),
    implicitRelease: z.boolean().default(true),
    terminalAdapter: flag,
    userJournal: flag,
    displayInJor: flag,
    cancelContextAtReconnection: flag,
    transactionInitialization: name.optional(),
    master: name.max(12).optional(),
    correspondents: named(12, correspondent.nullable()),
    dummies: z.int().min(1).max(MAX_DUMMIES).default(8),
    menuCharacter: character.default('/'),
    lastMessageCharacter: character.default('?'),
    jobs: named(31, name),
    applications: named(8, z.string().min(1)),
  },
  transaction: {
    commitment: choice('implicit', 'explicit').default('implicit'),
    onBreak: choice('rollback', 'wait').optional(),
    storageSize: size.optional(),
    inquiry: flag,
    debug: flag,
    nonConcurrent: names,
    manuallyNonConcurrent: z.union([z.boolean(), z.array(name)]).default(false),
    statisticalRead: names,
    authorityCodes,
    prompt: z.string().max(60).optional(),
  },
  file: { controlled: z.boolean().default(true), readOnly: flag, report: flag },
};

export type Keys = typeof KEYS;
export type TdsApplication = Application<Keys>;
export type Settings = Manifest<Keys>['settings'];
export type TransactionEntry = NonNullable<ReturnType<Manifest<Keys>['transactions']['get']>>;

/** For a transaction that the manifest does not list, such as a program named LOGON. */
export const TRANSACTION_DEFAULTS = z.object(KEYS.transaction).parse({});

/** The transactions that one excludes, whether from its start or once it asks. */
export function excludedBy({ nonConcurrent, manuallyNonConcurrent }: TransactionEntry): string[] {
  return Array.isArray(manuallyNonConcurrent) ? [...nonConcurrent, ...manuallyNonConcurrent] : nonConcurrent;
}

type Problems = ReturnType<NonNullable<Personality['check']>>;

export function checkManifest(manifest: Manifest<Keys>, programs: ReadonlySet<string>): Problems {
  const { settings } = manifest;
  const problems = [...manifest.transactions].flatMap(([id, entry]) => checkTransaction(manifest, id, entry));
  const needProgram = (path: string[], program: string | undefined): void => {
    if (program && !programs.has(program)) problems.push({ path, message: `There is no program ${program}` });
  };
  needProgram(['transactionInitialization'], settings.transactionInitialization);
  for (const [member, program] of settings.jobs) needProgram(['jobs', member], program);
  if (settings.controlledCommon.size > 64) {
    problems.push({ path: ['controlledCommon'], message: 'There may be 64 controlled common storages' });
  }
  if (settings.transactionStorageSize < settings.privateStorageSize)
    problems.push(tooSmall(['transactionStorageSize']));
  return problems;
}

function checkTransaction(
  { settings, transactions, files }: Manifest<Keys>,
  id: string,
  entry: TransactionEntry,
): Problems {
  const at = (key: string): string[] => ['transactions', id, key];
  const problems: Problems = [];
  if (id.length > 8 || ['M', 'BYE', 'TRACE'].includes(id) || id.startsWith('$*$')) {
    const cure = 'A message-id has up to 8 characters, and is not M, BYE or TRACE.';
    problems.push({ path: ['transactions', id], message: `${id} cannot start a transaction`, cure });
  }
  if (entry.program.length > 12) {
    problems.push({
      path: at('program'),
      message: `The name of a TPR has up to 12 characters, unlike ${entry.program}`,
    });
  }
  if ((entry.storageSize ?? Infinity) < settings.privateStorageSize) problems.push(tooSmall(at('storageSize')));
  for (const other of excludedBy(entry).filter((each) => !transactions.has(each))) {
    const key = entry.nonConcurrent.includes(other) ? 'nonConcurrent' : 'manuallyNonConcurrent';
    problems.push({ path: at(key), message: `There is no transaction ${other}` });
  }
  for (const file of entry.statisticalRead.filter((each) => !files.has(each))) {
    problems.push({ path: at('statisticalRead'), message: `There is no file ${file}` });
  }
  return problems;
}

function tooSmall(path: string[]): Problems[number] {
  return { path, message: 'This is less than privateStorageSize', cure: 'The size includes the private storage.' };
}
