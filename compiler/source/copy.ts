// The COPY statement: a file's text words, with those of its copybooks in place.
import { reject, type Diagnostics } from '../diagnostics/diagnostics.ts';
import * as problems from '../diagnostics/source.ts';
import { Commentary } from './commentary.ts';
import type { SourceInput, SourceOptions } from './input.ts';
import { MAX_COPY_DEPTH, type Budget } from './limits.ts';
import { loadFile, type LoadedFile } from './load.ts';
import { replaceWords, type Replacement } from './replacing.ts';
import { Scanner } from './scanner.ts';
import { StatementReader } from './statement-reader.ts';
import type { TextWord } from './text-word.ts';
import type { Origin } from './word.ts';

interface CopyStatement {
  verb: TextWord;
  name: { text: string; at: TextWord };
  library?: string;
  replacements: Replacement[];
}

const ENTRY_START = /^(?:0?1|77|FD|SD|RD|CD|SELECT)$/;

export class Copier {
  private readonly commentary = new Commentary();
  private readonly loaded = new Map<string, LoadedFile | undefined>();
  /** The files being read, outermost first. */
  private readonly open: string[] = [];

  constructor(
    private readonly options: SourceOptions,
    private readonly budget: Budget,
    private readonly diagnostics: Diagnostics,
  ) {}

  expand(input: SourceInput, copiedAt?: Origin): TextWord[] {
    const source = this.load(input, copiedAt);
    if (!source) return [];
    if (copiedAt) this.budget.spend('characters', input.bytes.length, copiedAt);
    const scanner = new Scanner(source, this.options.dialect, this.commentary, copiedAt);
    const words: TextWord[] = [];
    this.open.push(input.path);
    for (let word = scanner.next(); word; word = scanner.next()) {
      this.budget.spend('words', 1, word);
      if (word.key === 'COPY' && !word.dormant && !scanner.inPseudoText) this.copy(word, scanner, words);
      else words.push(word);
    }
    this.open.pop();
    return words;
  }

  private load(input: SourceInput, copiedAt?: Origin): LoadedFile | undefined {
    if (!this.loaded.has(input.path)) {
      const source = this.diagnostics.attempt(() => loadFile(input, this.options, this.diagnostics, copiedAt));
      this.loaded.set(input.path, source);
    }
    return this.loaded.get(input.path);
  }

  private copy(verb: TextWord, scanner: Scanner, words: TextWord[]): void {
    this.budget.spend('copies', 1, verb);
    const statement = this.readStatement(verb, scanner);
    const input = statement && this.diagnostics.attempt(() => this.find(statement));
    if (!statement || !input) return;
    if (this.open.length > MAX_COPY_DEPTH) {
      reject(problems.pastLimit('The nesting of COPY statements', MAX_COPY_DEPTH, 'levels'), verb);
    }
    const { file, line, column, copiedAt } = verb;
    const copied = this.expand(input, { file, line, column, copiedAt });
    for (const word of fitToEntry(words, replaceWords(copied, statement.replacements, this.budget))) words.push(word);
  }

  private readStatement(verb: TextWord, scanner: Scanner): CopyStatement | undefined {
    const reader = new StatementReader(verb, scanner);
    scanner.verbatim = true;
    const statement = this.diagnostics.attempt(() => readCopy(verb, reader));
    // With only its period missing the copybook is still read, or each of its names would be an error too.
    if (statement) this.diagnostics.attempt(() => reader.expect('.', 'a period'));
    else reader.skipRest();
    scanner.verbatim = false;
    return statement;
  }

  private find({ verb, name, library }: CopyStatement): SourceInput {
    const { copybooks } = this.options;
    const input = copybooks.find(name.text, library, verb.file.path);
    const shown = name.at.kind === 'literal' ? name.text : name.text.toUpperCase();
    if (!input) reject(problems.missingCopybook(shown, library, copybooks.names()), name.at);
    if (this.open.includes(input.path)) reject(problems.recursiveCopy(shown), name.at);
    return input;
  }
}

function readCopy(verb: TextWord, reader: StatementReader): CopyStatement {
  const name = reader.name('the name of a copybook');
  const library = reader.accept('OF', 'IN') && reader.name('the name of a library').text;
  if (reader.accept('SUPPRESS')) reader.accept('PRINTING');
  return { verb, name, library, replacements: reader.accept('REPLACING') ? reader.replacements() : [] };
}

/**
 * In COBOL-68, `01 NAME COPY BOOK.` gives the copybook's record a new name, or heads its entries. Neither result
 * could be valid under the later rule of plain insertion, so both rules hold in every dialect.
 */
function fitToEntry(before: readonly TextWord[], copied: TextWord[]): TextWord[] {
  const [previous, level, name] = [before.at(-3), before.at(-2), before.at(-1)];
  if (!level || !ENTRY_START.test(level.key) || name?.kind !== 'characters') return copied;
  if ((previous && previous.kind !== 'period') || copied[1]?.kind !== 'characters') return copied;
  const [first] = copied;
  if (first.key === level.key || Number(first.key) === Number(level.key)) return copied.slice(afterName(copied));
  return /^\d\d?$/.test(first.key) ? [{ ...name, kind: 'period', text: '.', key: '.' }, ...copied] : copied;
}

function afterName(entry: readonly TextWord[]): number {
  let at = 2;
  while (entry[at]?.kind === 'characters' && !entry[at].spaced) at++;
  return at;
}
