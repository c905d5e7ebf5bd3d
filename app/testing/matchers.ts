// Vitest's side of the kit. It is loaded only under vitest, so that scripts can drive an application too.
import { expect, onTestFinished } from 'vitest';
import type { MatcherState } from 'vitest';
import type { FieldState, FieldTarget } from './fields.ts';
import type { Expected } from './matcher-types.ts';
import { TestTerminal } from './terminal.ts';

interface Verdict {
  pass: boolean;
  message(): string;
  actual?: unknown;
  expected?: unknown;
}

expect.extend({ toShow, toHaveField, toHaveFields, toHaveCursorAt });
expect.addSnapshotSerializer({ test: (value) => value instanceof TestTerminal, serialize: String });

/** Outside a test there is nothing to wait for, and among concurrent tests vitest cannot tell whose end it is. */
export function afterThisTest(cleanup: () => Promise<void>): void {
  try {
    onTestFinished(({ task }) => (task.concurrent ? undefined : cleanup()));
  } catch {
    // Started in beforeAll, say: the caller stops it.
  }
}

function toShow(this: MatcherState, received: unknown, wanted: string | RegExp): Verdict {
  const { text } = terminalIn(received);
  const pass = typeof wanted === 'string' ? text.includes(wanted) : text.search(wanted) >= 0;
  return verdict(this, received, pass, `show ${spell(wanted)}`);
}

function toHaveField(
  this: MatcherState,
  received: unknown,
  target: FieldTarget,
  wanted: Expected | Partial<Record<keyof FieldState, unknown>>,
): Verdict {
  const state = terminalIn(received).field(target);
  const isValue = typeof wanted !== 'object' || wanted instanceof RegExp || 'asymmetricMatch' in wanted;
  const expected = isValue ? { value: wanted } : wanted;
  const unknown = Object.keys(expected).find((key) => !(key in state));
  if (unknown) throw new Error(`A field has no ${unknown}. It has ${Object.keys(state).join(', ')}.`);
  const claim = `have ${spell(target)} ${isValue ? `holding ${spell(wanted)}` : `with ${spell(wanted)}`}`;
  return compare(this, received, claim, expected, (key) => state[key as keyof FieldState]);
}

function toHaveFields(this: MatcherState, received: unknown, wanted: Record<string, Expected>): Verdict {
  const terminal = terminalIn(received);
  return compare(this, received, 'have these fields', wanted, (name) => terminal.field(name).value);
}

function toHaveCursorAt(this: MatcherState, received: unknown, target: FieldTarget): Verdict {
  const terminal = terminalIn(received);
  const { cursor } = terminal;
  const { row, column, length } = typeof target === 'string' ? terminal.field(target) : { ...target, length: 1 };
  const pass = cursor.row === row && cursor.column >= column && cursor.column < column + length;
  return verdict(this, received, pass, `have the cursor at ${spell(target)}`);
}

function compare(
  state: MatcherState,
  terminal: unknown,
  claim: string,
  wanted: object,
  actualOf: (key: string) => unknown,
): Verdict {
  const wrong = Object.entries(wanted).filter(([key, value]) => !matches(state, actualOf(key), value));
  const found = wrong.map(([key]) => `${key} is ${spell(actualOf(key))}`).join(' and ');
  return {
    ...verdict(state, terminal, wrong.length === 0, found ? `${claim}, but ${found}` : claim),
    ...(wrong.length > 0 && {
      expected: Object.fromEntries(wrong),
      actual: Object.fromEntries(wrong.map(([key]) => [key, actualOf(key)])),
    }),
  };
}

function matches(state: MatcherState, actual: unknown, wanted: unknown): boolean {
  if (typeof actual !== 'string') return state.equals(actual, wanted);
  if (wanted instanceof RegExp) return actual.search(wanted) >= 0;
  return typeof wanted === 'number' ? numberShown(actual) === wanted : state.equals(actual, wanted);
}

/** The value of an edited number, such as `$1,234.50CR`. */
function numberShown(text: string): number | undefined {
  const [, before, digits, after] = /^([\s*$£€+-]*)(\d[\d,]*\.?\d*|\.\d+)\s*(CR|DB|[+-]|)$/.exec(text) ?? [];
  if (digits === undefined) return undefined;
  return Number(digits.replaceAll(',', '')) * (/-|CR|DB/.test(before + after) ? -1 : 1);
}

function verdict({ isNot }: MatcherState, terminal: unknown, pass: boolean, claim: string): Verdict {
  const picture = String(terminal);
  return { pass, message: () => `Expected the terminal ${isNot ? 'not ' : ''}to ${claim}.\n\n${picture}` };
}

function terminalIn(received: unknown): TestTerminal {
  if (received instanceof TestTerminal) return received;
  const cure = received instanceof Promise ? ' Await app.terminal() first.' : '';
  throw new TypeError(`This matcher is for a terminal of cobmon/testing.${cure}`);
}

function spell(value: unknown): string {
  return value instanceof RegExp ? String(value) : (JSON.stringify(value) ?? 'undefined');
}
