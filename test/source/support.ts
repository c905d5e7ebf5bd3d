import { textCopybooks } from '../../app/build/copybooks.ts';
import { Diagnostics } from '../../compiler/diagnostics/diagnostics.ts';
import { DIALECTS, type DialectName } from '../../compiler/dialects.ts';
import { readWords } from '../../compiler/source/index.ts';
import type { SourceOptions } from '../../compiler/source/input.ts';
import type { Word } from '../../compiler/source/word.ts';

interface Options extends Partial<Omit<SourceOptions, 'dialect' | 'copybooks'>> {
  dialect?: DialectName;
  copybooks?: Record<string, string>;
}

export function read(source: string | Uint8Array, { dialect = 'ansi85', copybooks = {}, ...rest }: Options = {}) {
  const diagnostics = new Diagnostics();
  const options = { ...rest, dialect: DIALECTS[dialect], copybooks: textCopybooks(copybooks) };
  const words = readWords({ path: 'main.cbl', bytes: Buffer.from(source) }, options, diagnostics);
  const problems = diagnostics.list.map(({ code, line, column }) => `${code} ${line}:${column}`);
  return { words, text: words.map(show).join(' '), diagnostics: diagnostics.list, problems };
}

/** The words of a source that must have no problem. */
export function wordsOf(source: string | Uint8Array, options: Options = {}) {
  const { text, problems } = read(source, options);
  if (problems.length > 0) throw new Error(problems.join(', '));
  return text;
}

/** Fixed format, from lines that start at column 7. */
export function cards(...lines: string[]) {
  return lines.map((line, index) => `${String((index + 1) * 100).padStart(6, '0')}${line}\n`).join('');
}

function show({ kind, text }: Word) {
  if (kind === 'text') return `<${text}>`;
  if (kind === 'number') return `#${text}`;
  return kind === 'hex' || kind === 'picture' || kind === 'exec' ? `${kind}<${text}>` : text;
}
