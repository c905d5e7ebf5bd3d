import type { CodePage } from '../../cobol/code-page.ts';
import { putWord } from '../../cobol/numbers/word.ts';
import { text } from '../../monitor/control-block.ts';
import { inRange, logicError } from './logic-error.ts';
import { WORD, word, wordAt } from './words.ts';

export const LONGEST_MESSAGE = 2048;

export const MESSAGE_AREA = { 'TPS-MESSAGE-COUNT': word(0), 'TPS-MESSAGE-TEXT': text(WORD, LONGEST_MESSAGE) };

/** Input arrives here, and low level output is built here. */
export class MessageArea {
  readonly bytes = new Uint8Array(WORD + LONGEST_MESSAGE);

  constructor(private readonly page: CodePage) {}

  get count(): number {
    return inRange('The count of the Message Area', wordAt(this.bytes, 0, this.page), 0, LONGEST_MESSAGE);
  }

  set count(count: number) {
    putWord(this.bytes, 0, WORD, this.page, count);
  }

  text(length = this.count): string {
    return this.page.decode(this.bytes, WORD, length);
  }

  /** The count, the text, and then spaces. */
  fill(text: string): void {
    this.page.write(text, this.bytes, WORD, LONGEST_MESSAGE);
    this.count = text.length;
  }

  /** Writes text after so many characters, and gives the number that there are then. */
  write(text: string, after: number): number {
    const end = after + text.length;
    if (end > LONGEST_MESSAGE) logicError(`The Message Area holds ${LONGEST_MESSAGE} characters, and not ${end}`);
    this.page.write(text, this.bytes, WORD + after, text.length);
    return end;
  }

  append(text: string): void {
    this.count = this.write(text, this.count);
  }
}
