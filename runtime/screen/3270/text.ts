// Text on a 3270 line.
import type { CodePage } from '../../cobol/code-page.ts';
import { ORDER } from './codes.ts';

const SPACE = 0x40;
const QUESTION_MARK = 0x6f;
/** The last byte is a control, as are those before the space. */
const EIGHT_ONES = 0xff;

/**
 * Characters of the graphic set (code page 310), each sent behind a Graphic Escape. Brackets go this way because
 * emulators that all claim code page 037 disagree about where they are.
 */
const GRAPHIC_CHARACTERS = '[]─│┌┐└┘├┤┬┴┼';
const GRAPHIC_BYTES = Buffer.from('adbda285c5d5c4d4c6d6d7c7d3', 'hex');
const PLAIN_SUBSTITUTES = '[]-|+++++++++';

export class LineText {
  /** By character code: the byte, with the Graphic Escape above it where one is needed. */
  private readonly codes: number[] = [];
  private readonly characters: string[];

  constructor(page: CodePage, graphics: boolean) {
    this.characters = Array.from(page.characters, (each, byte) => (byte < SPACE || byte === EIGHT_ONES ? ' ' : each));
    for (let byte = SPACE; byte < EIGHT_ONES; byte++) this.codes[page.characters.charCodeAt(byte)] = byte;
    GRAPHIC_BYTES.forEach((byte, index) => {
      const plain = this.codes[PLAIN_SUBSTITUTES.charCodeAt(index)];
      this.codes[GRAPHIC_CHARACTERS.charCodeAt(index)] = graphics ? (ORDER.graphicEscape << 8) | byte : plain;
    });
    // Where x3270 has its brackets unless told otherwise, in place of two characters that American users do not type.
    if (page.name === '037') [this.characters[0xad], this.characters[0xbd]] = '[]';
  }

  /** One cell a character, whatever the text holds. */
  push(stream: number[], text: string): void {
    for (let i = 0; i < text.length; i++) {
      const code = this.codes[text.charCodeAt(i)] ?? QUESTION_MARK;
      if (code > 0xff) stream.push(ORDER.graphicEscape, code & 0xff);
      else stream.push(code);
    }
  }

  /** Nulls, which some clients send and others drop, become spaces. */
  read(stream: Uint8Array, start: number, end: number): string {
    let text = '';
    for (let i = start; i < end; i++) {
      text += stream[i] === ORDER.graphicEscape ? graphicCharacter(stream[++i]) : this.characters[stream[i]];
    }
    return text;
  }
}

export function graphicCharacter(byte: number | undefined): string {
  return GRAPHIC_CHARACTERS[GRAPHIC_BYTES.indexOf(byte ?? 0)] ?? '?';
}
