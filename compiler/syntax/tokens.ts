// Turns words into Chevrotain tokens. The source stage has done the lexing, as COPY and REPLACE work on words.
import { createToken } from 'chevrotain';
import type { IToken, TokenType } from 'chevrotain';
import type { Word } from '../source/word.ts';
import { CONTEXTUAL, CORE, RESERVED, SYMBOLS, SYNONYMS } from './keywords.ts';

export interface Token extends IToken {
  word: Word;
  /** The keyword or symbol in its usual spelling; empty for names and literals. */
  key: string;
}

export const AnyToken = createToken({ name: 'AnyToken', label: 'more text' });
export const AnyWord = createToken({ name: 'AnyWord', label: 'a word', categories: AnyToken });
export const Name = createToken({ name: 'Name', label: 'a name', categories: AnyWord });
export const NumberLiteral = createToken({ name: 'Number', label: 'a number', categories: AnyToken });
export const TextLiteral = createToken({ name: 'Text', label: 'a literal', categories: AnyToken });
export const HexLiteral = createToken({ name: 'Hex', label: 'a literal', categories: AnyToken });
export const PictureString = createToken({ name: 'Picture', label: 'a picture', categories: AnyToken });
export const ExecBlock = createToken({ name: 'Exec', label: 'a statement', categories: AnyToken });

const KEYWORDS = new Map([
  ...[...CORE, ...RESERVED, ...CONTEXTUAL].map((key) => keywordType(key, key, AnyWord)),
  ...SYMBOLS.map((key) => keywordType(key, key === '.' ? 'a period' : key, AnyToken)),
]);

/** A keyword that is also a name. The grammar can take it as either. */
const KEYWORDS_AS_NAMES = new Map(
  [...RESERVED, ...CONTEXTUAL].map((key) => [
    key,
    createToken({ name: `${key} name`, categories: [keyword(key), Name] }),
  ]),
);

const BY_KIND = { number: NumberLiteral, text: TextLiteral, hex: HexLiteral, picture: PictureString, exec: ExecBlock };

export const VOCABULARY: TokenType[] = [
  ...[AnyToken, AnyWord, Name],
  ...Object.values(BY_KIND),
  ...KEYWORDS.values(),
  ...KEYWORDS_AS_NAMES.values(),
];

function keywordType(key: string, label: string, category: TokenType): [string, TokenType] {
  return [key, createToken({ name: key, label, categories: category })];
}

export function keyword(key: string): TokenType {
  const type = KEYWORDS.get(key);
  if (!type) throw new Error(`${key} is not in keywords.ts`);
  return type;
}

export function tokenize(words: readonly Word[]): Token[] {
  const names = declaredKeywords(words);
  return words.map((word, index) => {
    const key = keyOf(word);
    const asName = names.has(word.text) ? KEYWORDS_AS_NAMES.get(key) : undefined;
    const tokenType = key ? (asName ?? keyword(key)) : word.kind === 'word' ? Name : BY_KIND[word.kind as 'text'];
    return { image: word.text, startOffset: index, tokenType, tokenTypeIdx: tokenType.tokenTypeIdx ?? 0, word, key };
  });
}

function keyOf({ kind, text }: Word): string {
  if (kind === 'period') return '.';
  if (kind !== 'word' && kind !== 'symbol') return '';
  return SYNONYMS.get(text) ?? (KEYWORDS.has(text) ? text : '');
}

/** These make a sentence alone, or begin an entry's clauses, so standing where a name would does not declare them. */
const NOT_DECLARED = {
  paragraph: new Set(['CONTINUE', 'GOBACK', 'SUPPRESS', 'OTHERWISE']),
  item: new Set(['BINARY', 'PACKED-DECIMAL', 'INDEX', 'POINTER', 'SIGN', 'LEADING', 'TRAILING']),
};

/** The keywords that a source uses as names of items, files or paragraphs. */
function declaredKeywords(words: readonly Word[]): Set<string> {
  const names = new Set(CONTEXTUAL);
  let part = '';
  for (let i = 2; i < words.length - 1; i++) {
    const { kind, text } = words[i];
    if (kind !== 'word') continue;
    const [before, after] = [words[i - 1], words[i + 1]];
    const isHeader = after.kind === 'word' && (after.text === 'DIVISION' || after.text === 'SECTION');
    if (isHeader && (after.text === 'DIVISION' || part !== 'PROCEDURE')) part = text;
    else if (!KEYWORDS_AS_NAMES.has(SYNONYMS.get(text) ?? text)) continue;
    else if (part === 'PROCEDURE') {
      const alone = before.kind === 'period' && (isHeader || after.kind === 'period');
      if (alone && !NOT_DECLARED.paragraph.has(text)) names.add(text);
    } else if (before.kind === 'word' && ['FD', 'SD', 'CD', 'RD'].includes(before.text)) {
      names.add(text);
    } else if (before.kind === 'number' && words[i - 2].kind === 'period' && part !== 'REPORT') {
      if (!NOT_DECLARED.item.has(text) || /^PIC(TURE)?$/.test(after.text)) names.add(text);
    }
  }
  return names;
}
