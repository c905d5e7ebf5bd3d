// Lines of program text to text words.
import { unclosedLiteral } from '../diagnostics/source.ts';
import type { Dialect } from '../dialects.ts';
import { isInAreaA, type Commentary } from './commentary.ts';
import { LITERAL_PREFIX, literalEnd, literalKey } from './literals.ts';
import type { LoadedFile } from './load.ts';
import { isQuote, type TextLine } from './reference-format.ts';
import type { TextWord, TextWordStream } from './text-word.ts';
import type { Origin } from './word.ts';

/** A period stays inside a run (`1.5`, `BOOK.CPY`) unless it is a separator, and so does a comma between digits. */
const RUN = /\+?(?:[^\s"'():;,.=<>*/&+]+|\.(?![\s"']|==|\*>|$)|(?<=\d),(?=\d)){1,1000}/y;
const SPACE = /\s/;

export class Scanner implements TextWordStream {
  /** Set while a COPY statement is read, whose words are not the program's. */
  verbatim = false;
  inPseudoText = false;
  private row = 0;
  private offset = 0;
  /** How many of this line's continuations have been reached. */
  private continuations = 0;

  private returned?: TextWord;

  constructor(
    private readonly source: LoadedFile,
    private readonly dialect: Dialect,
    private readonly commentary: Commentary,
    private readonly copiedAt?: Origin,
  ) {}

  next(): TextWord | undefined {
    const returned = this.returned;
    this.returned = undefined;
    for (let word = returned ?? this.scan(); word; word = this.scan()) {
      if (word.kind === 'delimiter' && !this.verbatim && !word.dormant) this.inPseudoText = !this.inPseudoText;
      if (this.verbatim || this.inPseudoText || word.dormant) return word;
      const resume = this.commentary.skip(word, this.source.lines, { row: this.row, offset: this.offset });
      if (resume) {
        this.moveTo(resume.row, resume.offset);
        continue;
      }
      if (word.key !== 'COPY') this.commentary.see(word);
      return word;
    }
    return undefined;
  }

  back(word: TextWord): void {
    this.returned = word;
  }

  private moveTo(row: number, offset: number): void {
    if (row !== this.row) this.continuations = 0;
    this.row = row;
    this.offset = offset;
  }

  private scan(): TextWord | undefined {
    for (const { lines } = this.source; this.row < lines.length; this.moveTo(this.row + 1, 0)) {
      const line = lines[this.row];
      const { text } = line;
      let start = this.offset;
      while (start < text.length && isSpace(text, start)) start++;
      if (start < text.length && !text.startsWith('*>', start)) return this.wordAt(line, start);
    }
    return undefined;
  }

  private wordAt(line: TextLine, start: number): TextWord {
    const { text } = line;
    RUN.lastIndex = start;
    if (RUN.test(text)) {
      const end = RUN.lastIndex;
      const isPrefix = end - start <= 2 && isQuote(text[end]) && LITERAL_PREFIX.test(text.slice(start, end));
      return isPrefix ? this.literal(line, start, end) : this.take('characters', line, start, end);
    }
    const character = text[start];
    if (isQuote(character)) return this.literal(line, start, start);
    if (character === '.') return this.take('period', line, start, start + 1);
    if (character === ',' || character === ';') return this.take('comma', line, start, start + 1);
    if (text.startsWith('==', start)) return this.take('delimiter', line, start, start + 2);
    return this.take('characters', line, start, start + 1);
  }

  private literal(line: TextLine, start: number, quoteAt: number): TextWord {
    const end = literalEnd(line.text, quoteAt, this.dialect);
    if (end >= 0) {
      const word = this.take('literal', line, start, end);
      word.key = literalKey(word.text);
      return word;
    }
    // A final period is left to end the sentence, as its author most likely meant.
    const rest = line.text.trimEnd();
    const word = this.take('literal', line, start, rest.length - (rest.endsWith('.') ? 1 : 0));
    word.problem = unclosedLiteral(line.text[quoteAt], line.fixed);
    word.text = word.key = '" "';
    return word;
  }

  private take(kind: TextWord['kind'], line: TextLine, start: number, end: number): TextWord {
    const first = this.offset === 0;
    const spaced = first || start > this.offset;
    const text = line.text.slice(start, end);
    this.offset = end;
    while (start >= (line.continuations?.[this.continuations]?.offset ?? Infinity)) this.continuations++;
    const continuation = this.continuations > 0 ? line.continuations?.[this.continuations - 1] : undefined;
    return {
      file: this.source.file,
      line: (continuation ?? line).line,
      column: continuation ? continuation.column + start - continuation.offset : line.column + start,
      copiedAt: this.copiedAt,
      kind,
      text,
      key: kind === 'characters' ? text.toUpperCase() : text,
      spaced,
      inAreaA: first && isInAreaA(line, start),
      dormant: line.debugging && !this.commentary.surroundings.debuggingMode,
      problem: undefined,
    };
  }
}

function isSpace(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code === 0x20 || ((code < 0x20 || code > 0x7e) && SPACE.test(text[at]));
}
