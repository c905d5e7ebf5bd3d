import type { Problem } from '../diagnostics/diagnostics.ts';
import type { Origin } from './word.ts';

/**
 * The unit that COPY and REPLACE compare. Text words that touch are joined again afterwards, which is how `X(:N:)`
 * becomes one picture and `:TAG:-NAME` one word.
 *
 *   characters  a word, a number, a part of a picture, or one special character
 *   literal     a nonnumeric literal, as written
 *   comma       a comma or semicolon
 *   period      a separator period
 *   delimiter   the == around pseudo-text
 */
export interface TextWord extends Origin {
  kind: 'characters' | 'literal' | 'comma' | 'period' | 'delimiter';
  text: string;
  /** What is compared: upper case, and for a literal the same whichever quote it uses. */
  key: string;
  /** A space or the start of a line comes before it. */
  spaced: boolean;
  inAreaA: boolean;
  /** On a debugging line outside debugging mode: it takes part in replacement, and is then dropped. */
  dormant: boolean;
  /** Reported only if the word lasts until the end. */
  problem?: Problem;
}

/** Text words in order, from a file or from a list. */
export interface TextWordStream {
  next(): TextWord | undefined;
  /** Makes the word just read the next one again. */
  back(word: TextWord): void;
}
