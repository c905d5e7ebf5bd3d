// A deck as cards, and the entries in a card's columns.
import * as problems from '../../diagnostics/dff.ts';
import { reject } from '../../diagnostics/diagnostics.ts';
import type { Diagnostics } from '../../diagnostics/diagnostics.ts';
import { expandTabs } from '../../source/tabs.ts';
import type { Origin, SourceFile } from '../../source/word.ts';

const CONTINUATION_COLUMN = 72;
/** No entry of a continuation card starts before this column. */
const FIRST_CONTINUED_COLUMN = 24;

/** The first and the last, from 1. */
export type Columns = readonly [first: number, last?: number];

/** A method that reads an entry rejects the card if the entry is wrong. `what` names the entry for that message. */
export class Card {
  readonly continuations: Card[] = [];
  private readonly image: string;

  constructor(
    private readonly file: SourceFile,
    private readonly line: number,
  ) {
    // Word processors and web pages leave no-break spaces where a card has blanks.
    const text = expandTabs(file.lines[line - 1]).replace(/[\u00a0\f]/g, ' ');
    this.image = text.slice(0, CONTINUATION_COLUMN).padEnd(CONTINUATION_COLUMN);
  }

  get type(): string {
    return this.image[0].toUpperCase();
  }

  get isContinued(): boolean {
    return this.entry([CONTINUATION_COLUMN]) === 'X';
  }

  at([column]: Columns = [1]): Origin {
    return { file: this.file, line: this.line, column };
  }

  /** Exactly as written. */
  text([first, last = first]: Columns): string {
    return this.image.slice(first - 1, last);
  }

  entry(columns: Columns): string {
    return this.text(columns).trim().toUpperCase();
  }

  /** Without a `fallback`, it may not be blank. */
  number(columns: Columns, what: string, [least, most]: readonly [number, number], fallback?: number): number {
    const entry = this.entry(columns);
    if (entry === '' && fallback !== undefined) return fallback;
    if (/^\d+$/.test(entry) && Number(entry) >= least && Number(entry) <= most) return Number(entry);
    return this.refuse(columns, what, `a number from ${least} to ${most}`);
  }

  /** One of the characters of `choices`, among which a space allows a blank. */
  choice(column: number, what: string, choices: string): string {
    const entry = this.entry([column]) || ' ';
    if (choices.includes(entry)) return entry;
    const allowed = Array.from(choices, (choice) => (choice === ' ' ? 'a blank' : choice));
    return this.refuse([column], what, `${allowed.slice(0, -1).join(', ')} or ${allowed.at(-1)}`);
  }

  /** Text in reserved columns usually means that the entries before it have slipped. */
  expectBlank(columns: Columns): void {
    if (this.entry(columns) !== '') this.refuse(columns, 'The reserved space', 'blanks, and check the other columns');
  }

  refuse(columns: Columns, what: string, allowed: string): never {
    const [first, last] = columns;
    const place = last ? `columns ${first}-${last}` : `column ${first}`;
    return reject(problems.badEntry(place, what, this.text(columns).trim(), allowed), this.at(columns));
  }
}

/** Leaves out comments, empty lines and the OCL statements around a deck. A continuation goes with its first card. */
export function readCards(file: SourceFile, diagnostics: Diagnostics): Card[] {
  const deck = file.lines
    .map((_, index) => new Card(file, index + 1))
    .filter((card) => card.entry([1, CONTINUATION_COLUMN]) !== '' && !/^(\*|\/\/|\/&)/.test(card.text([1, 2])));
  const end = deck.findIndex((card) => card.text([1, 2]) === '/*');
  const ignored = end < 0 ? undefined : deck.splice(end).find((card) => card.text([1, 2]) !== '/*');
  if (ignored) diagnostics.report(problems.afterDeck(), ignored.at());

  const cards: Card[] = [];
  for (let index = 0; index < deck.length; index++) {
    const card = deck[index];
    for (; deck[index].isContinued; index++) {
      if (!continues(deck.at(index + 1), card)) {
        diagnostics.report(problems.missingContinuation(), deck[index].at([CONTINUATION_COLUMN]));
        break;
      }
      card.continuations.push(deck[index + 1]);
    }
    cards.push(card);
  }
  return cards;
}

function continues(next: Card | undefined, first: Card): boolean {
  return next !== undefined && ['', first.type].includes(next.entry([1, FIRST_CONTINUED_COLUMN - 1]));
}
