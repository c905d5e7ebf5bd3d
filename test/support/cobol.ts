import { runBatch } from '../../app/batch/run.ts';
import type { BatchResult } from '../../app/batch/run.ts';
import { textCopybooks } from '../../app/build/copybooks.ts';
import { throwIfErrors } from '../../app/errors.ts';
import { Library } from '../../app/load/library.ts';
import { stripTypes } from '../../app/load/strip.ts';
import type { CompileOptions } from '../../compiler/compilation.ts';
import { DIALECTS } from '../../compiler/dialects.ts';
import type { DialectName } from '../../compiler/dialects.ts';
import { compile } from '../../compiler/index.ts';
import { codePage } from '../../runtime/cobol/code-page.ts';
import { folderWith } from './folder.ts';

export { program } from './program.ts';

export interface CobolOptions extends Partial<Omit<CompileOptions, 'dialect' | 'page' | 'copybooks'>> {
  dialect?: DialectName;
  charset?: string;
  copybooks?: Record<string, string>;
}

export interface RunOptions extends CobolOptions {
  /** What ACCEPT reads. */
  input?: string | string[];
  environment?: Record<string, string>;
  commandLine?: string[];
  /** Where the program's files are; an empty folder, if absent. */
  folder?: string;
  now?: Date;
}

/** The whole result of compiling, errors and all. */
export function compileCobol(source: string, options: CobolOptions = {}, path = 'main.cbl') {
  const { dialect = 'ansi85', charset = DIALECTS[dialect].charset, copybooks = {} } = options;
  return compile(
    { path, bytes: Buffer.from(source) },
    { ...options, dialect: DIALECTS[dialect], page: codePage(charset), copybooks: textCopybooks(copybooks) },
  );
}

/** Compiles sources, named main.cbl, sub1.cbl, sub2.cbl ..., and throws if they have errors. */
export function libraryOf(sources: string | string[], options: CobolOptions = {}) {
  const compilations = [sources].flat().map((text, i) => compileCobol(text, options, i ? `sub${i}.cbl` : 'main.cbl'));
  throwIfErrors(compilations.flatMap(({ diagnostics }) => diagnostics));
  const loadable = compilations.map(({ programs, module }) => ({ programs, module: module && stripTypes(module) }));
  return { library: new Library(loadable), main: compilations[0].programs[0].id };
}

/** Runs the first program as a batch run in this process. */
export function runCobol(sources: string | string[], options: RunOptions = {}): BatchResult & { output: string } {
  const { library, main } = libraryOf(sources, options);
  const { input = [], environment = {}, commandLine = [], folder, now } = options;
  const lines =
    typeof input === 'string' ? (input.match(/.*\n|.+/g) ?? []).map((line) => line.replace('\n', '')) : [...input];
  const hasFiles = [sources].flat().some((source) => /\bFILE-CONTROL\b/i.test(source));
  let output = '';
  const result = runBatch(library, main, {
    console: {
      display: (text, _device, advancing) => void (output += advancing ? `${text}\n` : text),
      accept: () => lines.shift(),
      flush() {},
    },
    folder: folder ?? (hasFiles ? folderWith() : '.'),
    environment,
    commandLine,
    now: () => now?.getTime() ?? Date.now(),
  });
  return { output, ...result };
}
