// The REPLACE statement, carried out after every COPY.
import type { Diagnostics } from '../diagnostics/diagnostics.ts';
import type { Budget } from './limits.ts';
import { replaceWords, type Replacement } from './replacing.ts';
import { StatementReader } from './statement-reader.ts';
import type { TextWord, TextWordStream } from './text-word.ts';

/** REPLACE was not reserved before 1985, so it is a statement only before one of these. */
const SECOND_WORDS = new Set(['==', 'OFF', 'ALSO', 'LAST', 'LEADING', 'TRAILING']);

/** The replacements in force, and those that REPLACE LAST OFF would bring back. */
interface InForce {
  replacements: Replacement[];
  earlier?: InForce;
}

export function applyReplaceStatements(words: TextWord[], budget: Budget, diagnostics: Diagnostics): TextWord[] {
  const stretches: TextWord[][] = [];
  let inForce: InForce = { replacements: [] };
  let start = 0;
  let at = 0;
  const stream: TextWordStream = { next: () => (at < words.length ? words[at++] : undefined), back: () => void at-- };
  while (at < words.length) {
    const word = words[at++];
    if (word.key !== 'REPLACE' || word.dormant || !SECOND_WORDS.has(words[at]?.key)) continue;
    stretches.push(replaceWords(words.slice(start, at - 1), inForce.replacements, budget));
    const reader = new StatementReader(word, stream);
    const changed: InForce | undefined = diagnostics.attempt(() => readReplace(reader, inForce));
    if (!changed) reader.skipRest();
    inForce = changed ?? inForce;
    budget.spend('words', inForce.replacements.length, word);
    start = at;
  }
  if (start === 0) return words;
  stretches.push(replaceWords(words.slice(start), inForce.replacements, budget));
  return stretches.flat();
}

function readReplace(reader: StatementReader, current: InForce): InForce {
  let next: InForce = { replacements: [] };
  if (reader.accept('LAST')) {
    reader.expect('OFF');
    next = current.earlier ?? next;
  } else if (reader.accept('ALSO')) {
    next = { replacements: [...reader.replacements(), ...current.replacements], earlier: current };
  } else if (!reader.accept('OFF')) {
    next = { replacements: reader.replacements() };
  }
  reader.expect('.', 'a period');
  return next;
}
