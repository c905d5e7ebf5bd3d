// Far above real programs, and low enough that a refusal comes within seconds. docs/source-files.md states them.
import { reject } from '../diagnostics/diagnostics.ts';
import { pastLimit } from '../diagnostics/source.ts';
import type { Origin } from './word.ts';

export const MAX_FILE_BYTES = 32_000_000;
export const MAX_COPY_DEPTH = 50;

const ALLOWANCES = {
  copies: { limit: 10_000, what: 'This program', unit: 'COPY statements' },
  characters: { limit: 64_000_000, what: 'With its copybooks and replacements, this program', unit: 'characters' },
  words: { limit: 2_000_000, what: 'With its copybooks and replacements, this program', unit: 'words' },
  comparisons: { limit: 100_000_000, what: 'Matching the text to be replaced', unit: 'comparisons' },
};

/** What one source file may use in all, since a few small copybooks that copy each other can multiply without end. */
export class Budget {
  private readonly used = { copies: 0, characters: 0, words: 0, comparisons: 0 };

  spend(resource: keyof typeof ALLOWANCES, amount: number, origin: Origin): void {
    const { limit, what, unit } = ALLOWANCES[resource];
    if ((this.used[resource] += amount) > limit) reject(pastLimit(what, limit, unit), origin);
  }
}
