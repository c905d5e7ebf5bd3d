// Text words, with all replacing done, to the words that the parser reads.
import type { Diagnostics } from '../diagnostics/diagnostics.ts';
import { strayCharacter, unclosedExec } from '../diagnostics/source.ts';
import type { Dialect } from '../dialects.ts';
import { isHexAfterEquals } from './equals-hex.ts';
import { lexemeAt, pictureLength } from './lexemes.ts';
import { literalPieces, literalText } from './literals.ts';
import { Surroundings } from './surroundings.ts';
import type { TextWord } from './text-word.ts';
import type { Word } from './word.ts';

const PLAIN_WORD = /^[A-Z][A-Z\d-]*$/;

export function formWords(textWords: readonly TextWord[], dialect: Dialect, diagnostics: Diagnostics): Word[] {
  const live = textWords.filter((word) => !word.dormant);
  return new WordFormer(live, dialect, diagnostics).form();
}

class WordFormer {
  private readonly words: Word[] = [];
  private readonly surroundings = new Surroundings();
  private at = 0;
  private afterComma = false;
  private expectsPicture = false;

  constructor(
    private readonly source: readonly TextWord[],
    private readonly dialect: Dialect,
    private readonly diagnostics: Diagnostics,
  ) {}

  form(): Word[] {
    while (this.at < this.source.length) {
      const word = this.source[this.at];
      if (word.kind === 'period') this.add('period', '.', this.source[this.at++]);
      else if (word.kind === 'literal') this.literal(this.source[this.at++]);
      else if (!this.exec(word)) this.characters(this.touching());
    }
    return this.words;
  }

  /** Takes the text words up to the next space, literal or period. */
  private touching(): TextWord[] {
    const { source } = this;
    const group = [source[this.at++]];
    for (let next = source[this.at]; next && !next.spaced; next = source[++this.at]) {
      if (next.kind === 'literal' || next.kind === 'period') break;
      group.push(next);
    }
    return group;
  }

  private characters(group: readonly TextWord[]): void {
    const [first] = group;
    if (this.expectsPicture && first.key === 'IS') return this.add('word', 'IS', first);
    if (group.length === 1 && !this.expectsPicture && PLAIN_WORD.test(first.key)) return this.word(first.key, first);
    const text = group.map((word) => word.text).join('');
    let [member, memberStart] = [0, 0];
    for (let offset = 0; offset < text.length;) {
      while (offset >= memberStart + group[member].text.length) memberStart += group[member++].text.length;
      const within = offset - memberStart;
      const origin = within
        ? { ...group[member], column: group[member].column + within, inAreaA: false }
        : group[member];
      offset += this.lexeme(text, offset, origin);
    }
  }

  /** Adds what starts at the offset, and gives its length. */
  private lexeme(text: string, offset: number, origin: TextWord): number {
    const picture = this.expectsPicture ? pictureLength(text, offset, this.periodTouches()) : 0;
    if (picture > 0) {
      this.add('picture', text.slice(offset, offset + picture), origin);
      return picture;
    }
    const { kind, written } = lexemeAt(text, offset, this.surroundings.decimalComma);
    if (kind === 'word') this.word(written.toUpperCase(), origin);
    else if (kind === 'number') this.add(kind, written.replace(',', '.').toUpperCase(), origin);
    else if (kind === 'comma') this.afterComma = true;
    else if (kind === 'stray') this.diagnostics.report(strayCharacter([...written][0]), origin);
    else this.add(kind, written, origin);
    return written.length;
  }

  private periodTouches(): boolean {
    const next = this.source[this.at];
    return next?.kind === 'period' && !next.spaced;
  }

  private word(text: string, origin: TextWord): void {
    this.surroundings.see(text);
    this.add('word', text, origin);
    this.expectsPicture = (text === 'PIC' || text === 'PICTURE') && !this.inProcedures();
  }

  private inProcedures(): boolean {
    return this.surroundings.division === 'PROCEDURE' || this.surroundings.division === 'IDENTIFICATION';
  }

  private literal(word: TextWord): void {
    if (word.problem) this.diagnostics.report(word.problem, word);
    if (this.dialect.literalForms.includes('equals-hex') && isHexAfterEquals(word, this.words)) {
      const equals = this.words[this.words.length - 1];
      Object.assign(equals, { kind: 'hex', text: literalText(word.text).toUpperCase() });
      return;
    }
    const pieces = literalPieces(word.text, this.dialect, (problem) => this.diagnostics.report(problem, word));
    pieces.forEach(({ kind, text }, index) => {
      if (index > 0) this.add('symbol', '&', word);
      this.add(kind, text, word);
    });
  }

  /** Takes a whole EXEC block. EXEC is not reserved, so it opens one only before the name of a preprocessor. */
  private exec(word: TextWord): boolean {
    if (word.key !== 'EXEC' && word.key !== 'EXECUTE') return false;
    const { source } = this;
    const language = source[this.at + 1]?.key ?? '';
    if (!/^(?:CICS|SQL|SQLIMS|DLI|ADO|HTML|ORACLE|TP|DML)$/.test(language)) return false;
    while (this.at < source.length && source[this.at].key !== 'END-EXEC') this.at++;
    if (this.at++ === source.length) this.diagnostics.report(unclosedExec(), word);
    this.add('exec', language, word);
    return true;
  }

  private add(kind: Word['kind'], text: string, { file, line, column, copiedAt, inAreaA }: TextWord): void {
    this.words.push({ file, line, column, copiedAt, kind, text, inAreaA, afterComma: this.afterComma });
    this.afterComma = false;
    if (kind !== 'word') this.expectsPicture = false;
  }
}
