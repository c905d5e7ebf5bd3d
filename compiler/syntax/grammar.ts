// Chevrotain's parser, arranged so that rules are plain functions in many files. Each rule takes the grammar, `$`.
//
// Chevrotain runs every rule once to record its shape. So a rule must make the same calls to `$` whatever it has read:
// branch with `optional` and `choice`, never with `if`, and put what could fail on a placeholder result in `ACTION`.
// A decision looks one token ahead and takes the first way that fits; a gate adds a condition to it.
import { EmbeddedActionsParser, EOF, isRecognitionException, tokenMatcher } from 'chevrotain';
import type { IOrAlt, TokenType } from 'chevrotain';
import { reject } from '../diagnostics/diagnostics.ts';
import type { Diagnostics } from '../diagnostics/diagnostics.ts';
import { tooDeep } from '../diagnostics/syntax.ts';
import type { Dialect } from '../dialects.ts';
import type { Word } from '../source/word.ts';
import type { Mentions } from './ast/statements.ts';
import { describeMismatch, ERROR_MESSAGES } from './mismatch.ts';
import { keyword, VOCABULARY } from './tokens.ts';
import type { Token } from './tokens.ts';

export type Rule<T> = ($: Grammar) => T;
export type Gate = () => boolean;
export type Alternative<T> = (() => T) | readonly [Gate, () => T];

/** Rules inside rules: room for 150 nested IF statements or 100 parentheses, and well within the JavaScript stack. */
const MAX_DEPTH = 480;

const RULES = new Map<string, Rule<unknown>>();

export function rule<T>(name: string, body: Rule<T>): Rule<T> {
  if (RULES.has(name)) throw new Error(`There are two rules named ${name}`);
  RULES.set(name, body);
  return ($) => $.invoke(name) as T;
}

/** Chevrotain knows a decision by a number within its rule. These are given out by place, as the rule is recorded. */
interface Decision {
  index: number;
  /** For each way, the decisions directly inside it. */
  ways: Decision[][];
}

export interface ParseContext {
  dialect: Dialect;
  diagnostics: Diagnostics;
}

export class Grammar extends EmbeddedActionsParser {
  declare context: ParseContext;
  /** Gathers what the statement or entry being read names. */
  mentions: Mentions = { references: [], procedures: [], blocks: [] };
  private readonly rules = new Map<string, () => unknown>();
  private decisions: Decision[] = [];
  private position = 0;
  private lastIndex = 0;
  private depth = 0;

  /** Chevrotain's checks of the grammar are slow, so only a test asks for them. */
  constructor(validate = false) {
    super(VOCABULARY, { maxLookahead: 1, skipValidations: !validate, errorMessageProvider: ERROR_MESSAGES });
    for (const [name, body] of RULES) {
      const decisions: Decision[] = [];
      const run = (): unknown => {
        if (this.RECORDING_PHASE) this.lastIndex = 0;
        return this.within(decisions, () => body(this));
      };
      const method = this.RULE(name, run);
      Object.assign(this, { [name]: method });
      this.rules.set(name, method);
    }
    this.performSelfAnalysis();
  }

  /** Reads the tokens by a rule that recovers from its own errors. */
  parse<T>(name: string, tokens: Token[], context: ParseContext): T {
    this.context = context;
    this.input = tokens;
    try {
      return this.rules.get(name)?.call(this) as T;
    } finally {
      this.input = [];
      this.mentions = { references: [], procedures: [], blocks: [] };
    }
  }

  invoke(name: string): unknown {
    const method = this.rules.get(name) as () => unknown;
    if (this.RECORDING_PHASE) return this.subrule(this.nextIndex(), method);
    if (this.depth >= MAX_DEPTH) reject(tooDeep(), this.here);
    this.depth++;
    try {
      return this.subrule(0, method);
    } finally {
      this.depth--;
    }
  }

  action<T>(work: () => T): T {
    return this.ACTION(work);
  }

  // Looking.

  peek(distance = 1): Token {
    return this.LA(distance) as Token;
  }

  /** The next word, or the last one at the end of the text. */
  get here(): Word {
    return this.peek().word ?? ((this.input as Token[]).findLast(({ word }) => word) as Token)?.word;
  }

  get atEnd(): boolean {
    return this.peek().tokenType === EOF;
  }

  /** Whether these keywords come next. */
  sees(...keys: string[]): boolean {
    return keys.every((key, index) => this.peek(index + 1).key === key);
  }

  seesType(type: TokenType, distance = 1): boolean {
    return tokenMatcher(this.peek(distance), type);
  }

  /** The words from one token up to another, for quoting a statement. */
  wordsBetween(first: Token, limit: number): Word[] {
    const end = Math.min(first.startOffset + limit, this.atEnd ? Infinity : this.peek().startOffset);
    return (this.input.slice(first.startOffset, end) as Token[]).map(({ word }) => word);
  }

  // Taking.

  token(type: TokenType): Word {
    const token = this.consume(this.RECORDING_PHASE ? this.nextIndex() : 0, type) as Token;
    return token.word ?? PLACEHOLDER;
  }

  /** These keywords, in order. Gives the first. */
  take(first: string, ...rest: string[]): Word {
    const word = this.token(keyword(first));
    for (const key of rest) this.token(keyword(key));
    return word;
  }

  /** Each of these optional words, in order. True if the first was there. */
  skip(...keys: string[]): boolean {
    const present = !this.RECORDING_PHASE && this.sees(keys[0]);
    for (const key of keys) {
      if (this.RECORDING_PHASE) this.option(this.nextIndex(), () => this.take(key));
      else if (this.peek().key === key) this.take(key);
    }
    return present;
  }

  /** One of these keywords. */
  pick<const Key extends string>(...keys: Key[]): Key {
    return this.choice(...keys.map((key) => () => (this.take(key), key))) ?? keys[0];
  }

  optional<T>(body: () => T, gate?: Gate): T | undefined {
    const { index, ways } = this.decide(1);
    const result = this.option(index, { GATE: gate, DEF: () => this.within(ways[0], body) });
    return this.RECORDING_PHASE ? undefined : result;
  }

  /** An optional phrase that a keyword begins. */
  after<T>(key: string, body: () => T): T | undefined {
    return this.optional(() => (this.take(key), body()));
  }

  /** Any number. */
  repeat<T>(body: () => T, gate?: Gate): T[] {
    const { index, ways } = this.decide(1);
    const results: T[] = [];
    this.many(index, { GATE: gate, DEF: () => void results.push(this.within(ways[0], body)) });
    return this.RECORDING_PHASE ? [] : results;
  }

  /** One or more. The gate is not asked about the first. */
  list<T>(body: () => T, gate?: Gate): T[] {
    const { index, ways } = this.decide(1);
    const results: T[] = [];
    const GATE = gate && ((): boolean => results.length === 0 || gate());
    this.atLeastOne(index, { GATE, DEF: () => void results.push(this.within(ways[0], body)) });
    return this.RECORDING_PHASE ? [] : results;
  }

  choice<T>(...alternatives: Alternative<T>[]): T {
    const { index, ways } = this.decide(alternatives.length);
    const DEF = alternatives.map((alternative, way): IOrAlt<T> => {
      if (typeof alternative === 'function') return { ALT: () => this.within(ways[way], alternative) };
      return { GATE: alternative[0], ALT: () => this.within(ways[way], alternative[1]) };
    });
    return this.or(index, { DEF, IGNORE_AMBIGUITIES: true });
  }

  // Recovering.

  /** Reads something. If it is wrong, says why and passes over tokens until `resumes` accepts the next one. */
  recovering<T>(body: () => T, resumes: Gate, quiet?: Gate): T | undefined {
    if (this.RECORDING_PHASE) return this.within(this.decide(1).ways[0], body);
    const { ways } = this.decide(1);
    const { mentions } = this;
    const start = this.peek();
    return this.context.diagnostics.attempt(() => {
      try {
        return this.within(ways[0], body);
      } catch (thrown) {
        const mismatch = isRecognitionException(thrown as Error) && describeMismatch(this, (thrown as Error).message);
        const at = this.here;
        const reported = this.peek() !== start || !quiet?.();
        this.mentions = mentions;
        this.errors = [];
        if (this.peek() === start) this.pass();
        while (!this.atEnd && !resumes()) this.pass();
        if (!mismatch) throw thrown;
        return reported ? reject(mismatch, at) : undefined;
      }
    });
  }

  /** Repeats whatever comes next, so that a body that recovers can report it. The body must take a token. */
  until<T>(ends: Gate, body: () => T): T[] {
    const { index, ways } = this.decide(1);
    // Recorded as happening at most once, because Chevrotain cannot repeat a body that looks as if it may be empty.
    if (this.RECORDING_PHASE) this.option(index, () => this.within(ways[0], body));
    const results: T[] = [];
    while (!this.RECORDING_PHASE && !this.atEnd && !ends()) results.push(this.within(ways[0], body));
    return results;
  }

  /** Passes over a token that no rule describes. */
  pass(): void {
    this.SKIP_TOKEN();
  }

  private decide(wayCount: number): Decision {
    if (this.RECORDING_PHASE) {
      this.decisions.push({ index: this.nextIndex(), ways: Array.from({ length: wayCount }, () => []) });
    }
    return this.decisions[this.position++];
  }

  private within<T>(decisions: Decision[], body: () => T): T {
    const { decisions: outer, position } = this;
    this.decisions = decisions;
    this.position = 0;
    try {
      return body();
    } finally {
      this.decisions = outer;
      this.position = position;
    }
  }

  private nextIndex(): number {
    return this.lastIndex++;
  }
}

/** What `token` gives while a rule is recorded. */
const PLACEHOLDER: Word = {
  kind: 'word',
  text: '',
  file: { path: '', lines: [] },
  line: 0,
  column: 0,
  inAreaA: false,
  afterComma: false,
};
