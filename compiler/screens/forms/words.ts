import { reject } from '../../diagnostics/diagnostics.ts';
import type { Diagnostics } from '../../diagnostics/diagnostics.ts';
import * as problems from '../../diagnostics/forms.ts';
import type { Origin, SourceFile } from '../../source/word.ts';

export interface FormWord extends Origin {
  /** In upper case, unless it is quoted. */
  text: string;
  quoted: boolean;
}

const WORD = /"((?:[^"]|"")*)"|'((?:[^']|'')*)'|[^\s"']+|["']/g;

/** The words of a form. Periods and other separators are optional, so they are dropped. */
export function readFormWords(file: SourceFile, diagnostics: Diagnostics): FormWord[] {
  const words: FormWord[] = [];
  file.lines.forEach((text, index) => {
    if (!isComment(text, words)) diagnostics.attempt(() => readLine(text, { file, line: index + 1, column: 1 }, words));
  });
  return words;
}

/** A picture such as ***9.99 may start the line after SCREEN-PIC IS. */
function isComment(text: string, before: readonly FormWord[]): boolean {
  const lastWords = before.slice(-2).map((word) => word.text);
  const wantsPicture = /PIC( IS)?$/.test(lastWords.join(' '));
  return text.trimStart().startsWith('*') && !(wantsPicture && /^\s*\*[*(9.,]/.test(text));
}

function readLine(text: string, start: Origin, words: FormWord[]): void {
  for (const { 0: written, 1: double, 2: single, index } of text.matchAll(WORD)) {
    const origin = { ...start, column: index + 1 };
    if (/^["']$/.test(written)) reject(problems.unclosedText(), origin);
    const quoted = double?.replaceAll('""', '"') ?? single?.replaceAll("''", "'");
    const bare = written.replace(/[.,;]$/, '').toUpperCase();
    if (quoted !== undefined) words.push({ ...origin, text: quoted, quoted: true });
    else if (bare) words.push({ ...origin, text: bare, quoted: false });
  }
}
