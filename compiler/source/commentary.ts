// Prose that no indicator marks: comment entries, NOTE and listing directives. It need not be valid COBOL, so it is
// passed over before it is cut into words.
import type { TextLine } from './reference-format.ts';
import { Surroundings } from './surroundings.ts';
import type { TextWord } from './text-word.ts';

/** A place among a file's lines. */
export interface Position {
  row: number;
  offset: number;
}

const AREA_B_COLUMN = 12;
const COMMENT_PARAGRAPHS = ['AUTHOR', 'INSTALLATION', 'DATE-WRITTEN', 'DATE-COMPILED', 'SECURITY', 'REMARKS'];
const LISTING_WORDS = ['EJECT', 'SKIP1', 'SKIP2', 'SKIP3', 'TITLE'];
const OPENERS = new Set([...COMMENT_PARAGRAPHS, ...LISTING_WORDS, 'NOTE']);

const DIVISION_HEADER = String.raw`(?:ID|IDENTIFICATION|ENVIRONMENT|DATA|PROCEDURE)\s+DIVISION`;
const AFTER_ENTRY = new RegExp(
  String.raw`^\s*(?:${DIVISION_HEADER}\b|PROGRAM-ID\b|END\s+PROGRAM\b|[\w-]+\s+SECTION\s*\.|COPY\s+\S+\s*$|REPLACE\s+==)`,
  'i',
);
const HEADER_ALONE = /^\s*(?:ENVIRONMENT|DATA|PROCEDURE)\s*$/i;
const PROCEDURE_HEADER = /^\s*(?:[\w-]+(?:\s+SECTION(?:\s+\d+)?)?\s*\.(?:\s|$)|END\s+(?:PROGRAM|DECLARATIVES)\b)/i;
const LISTING_LINE = /^\s*(?:EJECT|SKIP[123]|TITLE\s+(?:"[^"]*"|'[^']*'))\s*(?:\.\s*)?$/i;
const PROCEDURE_REFERENCE = /\b(?:PERFORM|GO\s+TO|GO|THRU|THROUGH)\s+(NOTE|EJECT|SKIP[123])(?![\w-])/gi;
const ONE_WORD_SENTENCE = /^(?:EXIT|GOBACK|CONTINUE|STOP|END-[A-Z]+)$/;

/** Follows a program through its copybooks, word by word. */
export class Commentary {
  readonly surroundings = new Surroundings();
  /** Words that would open commentary, but that this program uses as names. */
  private readonly names = new Set<string>();
  private readonly searched = new WeakSet<readonly TextLine[]>();
  private last?: TextWord;
  private secondLast?: TextWord;
  private thirdLast?: TextWord;

  /** Notes a word of the program. */
  see(word: TextWord): void {
    this.surroundings.see(word.key);
    this.thirdLast = this.secondLast;
    this.secondLast = this.last;
    this.last = word;
  }

  /** If the word, which ends at `after`, opens commentary: where the program goes on. */
  skip(word: TextWord, lines: readonly TextLine[], after: Position): Position | undefined {
    if (!OPENERS.has(word.key)) return undefined;
    if (COMMENT_PARAGRAPHS.includes(word.key)) return this.skipEntry(word, lines, after);
    this.findProcedureNames(lines);
    if (this.names.has(word.key)) return undefined;
    if (word.key === 'NOTE' && this.isNote(word, lines[after.row], after)) return this.skipNote(lines, after);
    const followsLevel = /^\d\d?$/.test(this.last?.key ?? '') && this.secondLast?.kind === 'period';
    if (LISTING_LINE.test(lines[after.row].text) && !followsLevel) return { row: after.row + 1, offset: 0 };
    this.names.add(word.key);
    return undefined;
  }

  private skipEntry(word: TextWord, lines: readonly TextLine[], after: Position): Position | undefined {
    if (this.surroundings.division !== 'IDENTIFICATION') return undefined;
    const isProgramName = (this.last?.kind === 'period' ? this.secondLast : this.last)?.key === 'PROGRAM-ID';
    if (isProgramName) return undefined;
    // Where the author kept to the areas, area B may say anything, even PROCEDURE DIVISION.
    const endsEntry = (line: TextLine): boolean =>
      (!word.inAreaA || startsInAreaA(line)) && (AFTER_ENTRY.test(line.text) || HEADER_ALONE.test(line.text));
    return nextLine(lines, after, endsEntry);
  }

  private isNote(word: TextWord, line: TextLine, after: Position): boolean {
    if (this.surroundings.division !== 'PROCEDURE') return false;
    const isHeader = /^\s*(?:\.|SECTION\b)/i.test(line.text.slice(after.offset, after.offset + 80));
    return !(isHeader && (word.inAreaA || !line.fixed));
  }

  private skipNote(lines: readonly TextLine[], after: Position): Position {
    if (this.startsParagraph(lines[after.row])) {
      return nextLine(lines, after, startsProcedure);
    }
    const period = /\.(?= |$)/g;
    for (let { row, offset } = after; row < lines.length; row++, offset = 0) {
      period.lastIndex = offset;
      const found = period.exec(lines[row].text);
      // After other statements, the period is still needed to end their sentence.
      if (found) return { row, offset: found.index + (this.last?.kind === 'period' ? 1 : 0) };
    }
    return { row: lines.length, offset: 0 };
  }

  private startsParagraph(line: TextLine): boolean {
    const name = this.secondLast;
    if (this.last?.kind !== 'period' || this.thirdLast?.kind !== 'period' || !name) return false;
    return line.fixed ? name.inAreaA : !ONE_WORD_SENTENCE.test(name.key);
  }

  private findProcedureNames(lines: readonly TextLine[]): void {
    if (this.searched.has(lines)) return;
    this.searched.add(lines);
    for (const { text } of lines) {
      const code = text.replace(/"[^"]*"|'[^']*'|\*>.*/g, '');
      for (const [, name] of code.matchAll(PROCEDURE_REFERENCE)) this.names.add(name.toUpperCase());
    }
  }
}

export function isInAreaA(line: TextLine, offset: number): boolean {
  return line.fixed && line.column + offset < AREA_B_COLUMN;
}

function startsInAreaA(line: TextLine): boolean {
  return isInAreaA(line, line.text.search(/\S/));
}

function startsProcedure(line: TextLine, previous: TextLine): boolean {
  if (line.fixed) return startsInAreaA(line);
  return PROCEDURE_HEADER.test(line.text) && previous.text.trimEnd().endsWith('.');
}

function nextLine(
  lines: readonly TextLine[],
  after: Position,
  matches: (line: TextLine, previous: TextLine) => boolean,
): Position {
  let row = after.row + 1;
  while (row < lines.length && !matches(lines[row], lines[row - 1])) row++;
  return { row, offset: 0 };
}
