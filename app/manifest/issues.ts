// What the schema found, in the words of someone who is writing YAML.
import type { z } from 'zod';
import { didYouMean } from '../../compiler/diagnostics/diagnostics.ts';
import type { ManifestProblem } from './document.ts';

type Issue = z.core.$ZodIssue;
type Path = readonly PropertyKey[];

const KINDS: Readonly<Record<string, string>> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list, such as [A, B]',
  object: 'keys and values',
  record: 'keys and values',
};

/** Stands for a message of zod's own, as against one that a schema gave. */
const UNWORDED = '\0';

export function checkAgainst<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
): { data: z.output<Schema> } | { problems: ManifestProblem[] } {
  const result = schema.safeParse(value, {
    reportInput: true,
    // Only here is the schema of the object at hand, so its keys travel in the message.
    error: ({ code, inst }) =>
      UNWORDED + (code === 'unrecognized_keys' ? Object.keys((inst as z.ZodObject).shape ?? {}).join() : ''),
  });
  return result.success ? { data: result.data } : { problems: problemsOf(result.error.issues, []) };
}

function problemsOf(issues: readonly Issue[], base: Path): ManifestProblem[] {
  const problems = issues.flatMap((issue) => describe(issue, [...base, ...issue.path]));
  // A mistyped key is one mistake, not an unknown key and a missing one.
  const isExplained = ({ code, path }: ManifestProblem): boolean =>
    code === 'manifest-missing-key' && problems.some(({ cure }) => cure === `Did you mean ${String(path.at(-1))}?`);
  return problems.filter((problem) => !isExplained(problem));
}

function describe(issue: Issue, path: Path): ManifestProblem[] {
  const name = nameOf(path);
  if (issue.code === 'unrecognized_keys') return unknownKeys(issue.keys, issue.message.slice(1).split(','), path);
  if (!issue.message.startsWith(UNWORDED)) return [{ path, message: `${name}: ${issue.message}` }];
  if (issue.input === undefined) return [{ path, code: 'manifest-missing-key', message: `${name} is missing` }];
  if (issue.code === 'invalid_key') return problemsOf(issue.issues, path).map((each) => ({ ...each, atKey: true }));
  if (issue.code === 'invalid_union') {
    const meant = issue.errors.filter((issues) => !issues.some(isOtherKind));
    if (meant.length > 0) return problemsOf(meant.toSorted((a, b) => a.length - b.length)[0], path);
  }
  return [{ path, message: `${name} must be ${expectation(issue)}`, cure: cureFor(issue) }];
}

function unknownKeys(keys: readonly string[], known: readonly string[], path: Path): ManifestProblem[] {
  return keys.map((key) => ({
    path: [...path, key],
    atKey: true,
    code: 'manifest-unknown-key',
    message: `${nameOf(path)} has no key ${key}`,
    cure: didYouMean(key, known) ?? (known[0] ? `The keys here are ${known.join(', ')}.` : 'Remove it.'),
  }));
}

/** Whether a branch of a union was plainly not the one meant. */
function isOtherKind({ code, path }: Issue): boolean {
  return path.length === 0 && (code === 'invalid_type' || code === 'invalid_value');
}

function expectation(issue: Issue): string {
  switch (issue.code) {
    case 'invalid_type':
      return KINDS[issue.expected] ?? issue.expected;
    case 'invalid_value':
      return alternatives(issue.values.map(String));
    case 'invalid_union':
      return alternatives([...new Set(issue.errors.flat().filter(isOtherKind).map(expectation))]);
    case 'too_small':
      return bound(issue.inclusive === false ? 'more than' : 'at least', issue.minimum, issue.origin);
    case 'too_big':
      return bound(issue.inclusive === false ? 'less than' : 'at most', issue.maximum, issue.origin);
    case 'invalid_format':
      return `of the form ${issue.pattern ?? issue.format}`;
    default:
      return 'something else';
  }
}

function bound(relation: string, limit: number | bigint, origin: string): string {
  if (origin === 'string') return `${relation} ${limit} character${limit === 1 ? '' : 's'} long`;
  return origin === 'array' ? `a list of ${relation} ${limit}` : `${relation} ${limit}`;
}

function cureFor(issue: Issue): string | undefined {
  const { input } = issue;
  if (issue.code === 'invalid_value') return didYouMean(String(input), issue.values.map(String));
  const wantsText = issue.code === 'invalid_type' && issue.expected === 'string';
  return wantsText && typeof input !== 'object' ? 'Put it in quotes.' : undefined;
}

function alternatives(choices: readonly string[]): string {
  return new Intl.ListFormat('en-GB', { type: 'disjunction' }).format(choices);
}

/** Lists count from 1, as everything in a manifest does. */
function nameOf(path: Path): string {
  const steps = path.map((step) => (typeof step === 'number' ? `[${step + 1}]` : `.${String(step)}`));
  return steps.join('').slice(1) || 'The manifest';
}
