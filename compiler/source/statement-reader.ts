// The grammar that COPY and REPLACE share.
import { reject } from '../diagnostics/diagnostics.ts';
import { malformedStatement, unclosedPseudoText } from '../diagnostics/source.ts';
import { literalText } from './literals.ts';
import type { Replacement } from './replacing.ts';
import type { TextWord, TextWordStream } from './text-word.ts';

export class StatementReader {
  private last: TextWord;

  constructor(
    private readonly verb: TextWord,
    private readonly stream: TextWordStream,
  ) {
    this.last = verb;
  }

  /** Takes the next word if it is one of these. */
  accept(...keys: string[]): TextWord | undefined {
    return keys.includes(this.peek()?.key ?? '') ? this.take() : undefined;
  }

  expect(key: string, description = key): void {
    if (!this.accept(key)) this.fail(description);
  }

  /** The name of a copybook or library, in the case in which it was written. */
  name(description: string): { text: string; at: TextWord } {
    const at = this.operandWord(description);
    if (at.kind === 'literal') return { text: literalText(at.text), at };
    let text = at.text;
    while (this.peek()?.kind === 'characters' && !this.peek()?.spaced) text += this.take().text;
    return { text, at };
  }

  /** One or more `old BY new`, up to the period. */
  replacements(): Replacement[] {
    const list = [];
    do list.push(this.replacement());
    while (this.peek() && this.peek()?.kind !== 'period');
    return list;
  }

  /** After a mistake, passes over the rest of the statement. */
  skipRest(): void {
    let quoted = false;
    for (let word = this.stream.next(); word && (quoted || word.kind !== 'period'); word = this.stream.next()) {
      if (word.kind === 'delimiter') quoted = !quoted;
    }
  }

  fail(expected: string): never {
    const found = this.peek();
    reject(malformedStatement(this.verb.key, expected, found?.text), found ?? this.last);
  }

  private replacement(): Replacement {
    const part = this.accept('LEADING', 'TRAILING')?.key as Replacement['part'];
    const old = this.operand().filter((word) => word.kind !== 'comma');
    if (old.length === 0 || (part && old.length > 1)) {
      const expected = part ? `one word after ${part}` : 'some text to replace';
      reject(malformedStatement(this.verb.key, expected, old[1]?.text ?? 'none'), old[1] ?? this.last);
    }
    this.expect('BY');
    const by = this.operand();
    return part ? { part, old: old.map(unquoted), by: by.map(unquoted) } : { old, by };
  }

  private operand(): TextWord[] {
    const opening = this.accept('==');
    if (opening) return this.pseudoText(opening);
    const words = [this.operandWord('a word, a literal or ==pseudo-text==')];
    for (let next = this.peek(); next?.kind === 'characters'; next = this.peek()) {
      if (next.key === 'OF' || next.key === 'IN') words.push(this.take(), this.operandWord('a qualifier'));
      else if (next.key === '(') this.subscripts(words);
      else if (!next.spaced && words[0].kind !== 'literal') words.push(this.take());
      else break;
    }
    return words;
  }

  private pseudoText(opening: TextWord): TextWord[] {
    const words = [];
    for (let word = this.stream.next(); word?.kind !== 'delimiter'; word = this.stream.next()) {
      if (!word) reject(unclosedPseudoText(), opening);
      words.push(word);
    }
    return words;
  }

  private subscripts(words: TextWord[]): void {
    let depth = 0;
    do {
      const word = this.operandWord('a closing parenthesis');
      depth += Number(word.key === '(') - Number(word.key === ')');
      // Commas have been passed over, so `(I,J)` needs a space in their place.
      words.push(
        depth > 0 && /\w/.test(word.key) && /\w$/.test(words.at(-1)?.key ?? '') ? { ...word, spaced: true } : word,
      );
    } while (depth > 0);
  }

  private operandWord(description: string): TextWord {
    const word = this.peek();
    if (word?.problem) reject(word.problem, word);
    return word?.kind === 'characters' || word?.kind === 'literal' ? this.take() : this.fail(description);
  }

  private take(): TextWord {
    return (this.last = this.stream.next() ?? this.fail('more'));
  }

  private peek(): TextWord | undefined {
    let word = this.stream.next();
    while (word?.kind === 'comma') word = this.stream.next();
    if (word) this.stream.back(word);
    return word;
  }
}

/** GCOS COBOL writes the parts of words as literals: `TRAILING "-V" BY "-W"`. */
function unquoted(word: TextWord): TextWord {
  if (word.kind !== 'literal') return word;
  const text = literalText(word.text).trim();
  return { ...word, kind: 'characters', text, key: text.toUpperCase() };
}
