import { didYouMean, reject } from '../diagnostics/diagnostics.ts';
import { ambiguousName, unknownName, wrongKind } from '../diagnostics/procedure.ts';
import type { Origin } from '../source/word.ts';
import type { Reference } from '../syntax/ast/operands.ts';
import { VERBS } from '../syntax/keywords.ts';
import type { Meaning, MeaningOf } from './model.ts';

const KIND_NAMES: Readonly<Record<Meaning['kind'], string>> = {
  item: 'a data item',
  condition: 'a condition name',
  file: 'a file',
  cd: 'a CD',
  alphabet: 'an alphabet',
  mnemonic: 'a mnemonic name',
  'switch-status': 'a switch status',
  class: 'a class',
  constant: 'a constant',
};

/** Looking for a near miss goes through every name, so a program with one mistake after another stops getting it. */
const MAX_SUGGESTIONS = 200;

type Qualified = Pick<Reference, 'name' | 'qualifiers' | 'at'>;

/** The names that a program declares, and through `outer` the global ones of the programs around it. */
export class Scope {
  private readonly declared = new Map<string, Meaning[]>();
  /** By a name and one thing that may qualify it, so that a name in thousands of records is still found quickly. */
  private readonly qualified = new Map<string, Meaning[]>();
  private suggestions = 0;

  constructor(private readonly outer: Scope | undefined) {}

  declare(meaning: Meaning): void {
    append(this.declared, meaning.name, meaning);
    for (const qualifier of new Set(qualifiersOf(meaning)))
      append(this.qualified, `${meaning.name} ${qualifier}`, meaning);
  }

  has(name: string, globalOnly = false): boolean {
    const isOwn = this.declared.get(name)?.some(({ global }) => global || !globalOnly);
    return isOwn || (this.outer?.has(name, true) ?? false);
  }

  /** All that fit, from the innermost program that has any. */
  matches(name: string, qualifiers: readonly string[] = [], globalOnly = false): Meaning[] {
    const lists = qualifiers.map((qualifier) => this.qualified.get(`${name} ${qualifier}`) ?? []);
    const fewest = lists.reduce((a, b) => (b.length < a.length ? b : a), this.declared.get(name) ?? []);
    const found = fewest.filter((meaning) => (meaning.global || !globalOnly) && isQualifiedBy(meaning, qualifiers));
    return found.length > 0 ? withoutHidden(found) : (this.outer?.matches(name, qualifiers, true) ?? []);
  }

  resolve({ name, qualifiers, at }: Qualified): Meaning {
    const found = this.matches(name, qualifiers);
    if (found.length === 1) return found[0];
    const written = [name, ...qualifiers].join(' OF ');
    if (found.length === 0) return reject(unknownName(written, this.suggest(name)), at);
    return reject(ambiguousName(written, spellings(found)), at);
  }

  /** An unqualified name that must be of one kind. */
  find<Kind extends Meaning['kind']>(kind: Kind, name: string, at: Origin): MeaningOf<Kind> {
    return expectKind(kind, this.resolve({ name, qualifiers: [], at }), at);
  }

  private suggest(name: string): string | undefined {
    const elsewhere = spellings(this.matches(name));
    if (elsewhere.length > 0) return `Did you mean ${elsewhere.join(' or ')}?`;
    if (this.suggestions++ >= MAX_SUGGESTIONS) return undefined;
    // A misspelt verb is read as one more operand of the statement before it.
    return didYouMean(name, [...this.declared.keys(), ...VERBS]) ?? this.outer?.suggest(name);
  }
}

export function expectKind<Kind extends Meaning['kind']>(kind: Kind, meaning: Meaning, at: Origin): MeaningOf<Kind> {
  return meaning.kind === kind ? (meaning as MeaningOf<Kind>) : reject(wrongKind(meaning.name, KIND_NAMES[kind]), at);
}

export function append<Key, Value>(map: Map<Key, Value[]>, key: Key, value: Value): void {
  const values = map.get(key);
  if (values) values.push(value);
  else map.set(key, [value]);
}

/** TDS's manual does not list its CONSTANT-STORAGE, so a program's own FS or CR must not clash with ours. */
function withoutHidden(found: Meaning[]): Meaning[] {
  const own = found.length > 1 ? found.filter(({ parent }) => parent?.name !== 'CONSTANT-STORAGE') : found;
  return own.length > 0 ? own : found;
}

/** Innermost first. */
function qualifiersOf(meaning: Meaning): string[] {
  const names = [];
  for (let outer = meaning.parent; outer; outer = outer.parent) if (outer.name !== 'FILLER') names.push(outer.name);
  return names;
}

function isQualifiedBy(meaning: Meaning, qualifiers: readonly string[]): boolean {
  let matched = 0;
  for (let outer = meaning.parent; outer && matched < qualifiers.length; outer = outer.parent) {
    if (outer.name === qualifiers[matched]) matched++;
  }
  return matched === qualifiers.length;
}

/** Ways to write the first few of these that tell each from the others. */
function spellings(meanings: readonly Meaning[]): string[] {
  return meanings.slice(0, 3).flatMap((meaning) => {
    const isOwn = (qualifier: string): boolean =>
      meanings.every((other) => other === meaning || !isQualifiedBy(other, [qualifier]));
    const qualifier = qualifiersOf(meaning).findLast(isOwn);
    return qualifier ? [`${meaning.name} OF ${qualifier}`] : [];
  });
}
