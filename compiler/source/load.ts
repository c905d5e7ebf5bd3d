// One file, from its bytes to its lines of program text.
import { reject, type Diagnostics } from '../diagnostics/diagnostics.ts';
import * as problems from '../diagnostics/source.ts';
import type { Format } from './cards.ts';
import { decodeSource, encodingOf, isEncoding } from './decode.ts';
import { detectFormat, detectTabWidth, overrunsMargin } from './detect-format.ts';
import type { SourceInput, SourceOptions } from './input.ts';
import { MAX_FILE_BYTES } from './limits.ts';
import { readTextLines, type TextLine } from './reference-format.ts';
import { expandTabs } from './tabs.ts';
import type { Origin, SourceFile } from './word.ts';

export interface LoadedFile {
  file: SourceFile;
  lines: TextLine[];
}

/** Characters whose bytes are not the same in all EBCDIC code pages. */
const VARIANT_CHARACTER = /[^\p{Cc} A-Za-z0-9+<=>%&*"'(),_\-./:;?]/u;

/** Rejects a file that cannot be read at all, and reports lesser problems. */
export function loadFile(
  input: SourceInput,
  options: SourceOptions,
  diagnostics: Diagnostics,
  copiedAt?: Origin,
): LoadedFile {
  const whole = { file: { path: input.path, lines: [] }, line: 1, column: 1, copiedAt };
  if (input.bytes.length > MAX_FILE_BYTES) reject(problems.pastLimit('This file', MAX_FILE_BYTES, 'bytes'), whole);
  if (options.encoding && !isEncoding(options.encoding)) reject(problems.unknownEncoding(options.encoding), whole);

  // EBCDIC source for EBCDIC storage is taken to be in the same code page, so that its literals keep their bytes.
  const encoding = encodingOf(input.bytes, options.encoding);
  const decoded = decodeSource(input, encoding === 'ebcdic' && options.page?.ebcdic ? options.page.name : encoding);
  if (isBinary(decoded)) reject(problems.notText(), whole);

  const tabWidth = detectTabWidth(decoded.lines);
  const physical = decoded.lines.map((line) => expandTabs(line, tabWidth));
  const file = { path: input.path, lines: physical };
  // A copybook need not be in its program's format, so there the format named only settles doubt.
  const format = options.format && !copiedAt ? options.format : formatOf(physical, options.format);
  const lines = readTextLines(physical, format, (problem, line, column) =>
    diagnostics.report(problem, { file, line, column, copiedAt }),
  );
  if (encoding === 'ebcdic' && !options.page?.ebcdic) warnOfVariants({ file, lines }, diagnostics, copiedAt);
  return { file, lines };
}

function formatOf(lines: readonly string[], named: Format | undefined): Format {
  return detectFormat(lines) ?? named ?? (lines.some(overrunsMargin) ? 'free' : 'fixed');
}

function isBinary(file: SourceFile): boolean {
  const sample = file.lines.slice(0, 100).join('').slice(0, 4000);
  const controls = sample.match(/[^\P{Cc}\t\f]/gu)?.length ?? 0;
  return controls > 4 && controls > sample.length / 12;
}

function warnOfVariants({ file, lines }: LoadedFile, diagnostics: Diagnostics, copiedAt?: Origin): void {
  for (const { text, line, column } of lines) {
    const match = VARIANT_CHARACTER.exec(text);
    if (!match) continue;
    const origin = { file, line, column: column + match.index, copiedAt };
    return diagnostics.report(problems.assumedCodePage(match[0], '037'), origin);
  }
}
