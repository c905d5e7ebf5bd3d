// The matching that COPY ... REPLACING and REPLACE share.
import type { Budget } from './limits.ts';
import type { TextWord } from './text-word.ts';

export interface Replacement {
  /** Replaces that end of a word, instead of whole words. */
  part?: 'LEADING' | 'TRAILING';
  /** Without commas, which never count. */
  old: TextWord[];
  by: TextWord[];
}

/** At each word the first replacement that matches is made, and its result is not looked at again. */
export function replaceWords(words: TextWord[], replacements: readonly Replacement[], budget: Budget): TextWord[] {
  if (replacements.length === 0) return words;
  const result: TextWord[] = [];
  /** The last word replaced, if nothing has taken its place: its spacing passes to the next. */
  let vacated: TextWord | undefined;
  const add = (word: TextWord): void => {
    result.push(vacated?.spaced && !word.spaced ? { ...word, spaced: true, inAreaA: vacated.inAreaA } : word);
    vacated = undefined;
  };
  for (let at = 0; at < words.length;) {
    const first = words[at];
    const match = firstMatch(words, at, replacements, budget);
    if (!match) {
      add(words[at++]);
      continue;
    }
    const substitutes = substitutesFor(first, match.replacement);
    budget.spend('words', substitutes.length, first);
    for (const word of substitutes) {
      budget.spend('characters', word.text.length, first);
      add(word);
    }
    if (substitutes.length === 0 && !vacated?.spaced) vacated = first;
    at = match.end;
  }
  return result;
}

function firstMatch(
  words: readonly TextWord[],
  start: number,
  replacements: readonly Replacement[],
  budget: Budget,
): { replacement: Replacement; end: number } | undefined {
  const word = words[start];
  budget.spend('comparisons', replacements.length, word);
  for (const replacement of replacements) {
    const { part, old } = replacement;
    if (part) {
      const fits = part === 'LEADING' ? word.key.startsWith(old[0].key) : word.key.endsWith(old[0].key);
      if (fits && word.kind === 'characters') return { replacement, end: start + 1 };
    } else if (word.key === old[0].key) {
      let [matched, end] = [1, start + 1];
      for (; matched < old.length && end < words.length; end++) {
        if (words[end].key === old[matched].key) matched++;
        else if (words[end].kind !== 'comma') break;
      }
      budget.spend('comparisons', end - start, word);
      if (matched === old.length) return { replacement, end };
    }
  }
  return undefined;
}

/** The new words stand where the first old one stood. */
function substitutesFor(first: TextWord, { part, old, by }: Replacement): TextWord[] {
  if (!part) {
    return by.map(({ kind, text, key, spaced, problem }, index) => ({
      ...first,
      kind,
      text,
      key,
      problem,
      spaced: index === 0 ? first.spaced : spaced,
      inAreaA: index === 0 && first.inAreaA,
    }));
  }
  const added = by.map((word) => word.text).join('');
  const cut = old[0].key.length;
  const text =
    part === 'LEADING' ? added + first.text.slice(cut) : first.text.slice(0, first.text.length - cut) + added;
  return text ? [{ ...first, text, key: text.toUpperCase() }] : [];
}
