import type { Diagnostics } from '../diagnostics/diagnostics.ts';
import { Copier } from './copy.ts';
import type { SourceInput, SourceOptions } from './input.ts';
import { Budget } from './limits.ts';
import { applyReplaceStatements } from './replace.ts';
import type { Word } from './word.ts';
import { formWords } from './words.ts';

/** The words of a source file and its copybooks. A file that is unreadable or past a limit is reported, and has none. */
export function readWords(input: SourceInput, options: SourceOptions, diagnostics: Diagnostics): Word[] {
  const words = diagnostics.attempt(() => {
    const budget = new Budget();
    const copied = new Copier(options, budget, diagnostics).expand(input);
    const replaced = applyReplaceStatements(copied, budget, diagnostics);
    return formWords(replaced, options.dialect, diagnostics);
  });
  return words ?? [];
}
