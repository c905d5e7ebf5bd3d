// The package's own export. Whatever is here must keep working in every later release.
import type { Readable, Writable } from 'node:stream';
import type { Diagnostic } from '../compiler/diagnostics/diagnostics.ts';
import { DIALECTS } from '../compiler/dialects.ts';
import type { DialectName } from '../compiler/dialects.ts';
import { servePipe } from '../runtime/terminals/pipe.ts';
import { Builder } from './build/builder.ts';
import { builtInCopybooks, FolderCopybooks, layered, searchPath, textCopybooks } from './build/copybooks.ts';
import { Refusal } from './errors.ts';
import { startApplication } from './start.ts';

export interface CompileOptions {
  /** How messages and the source map name the source. Copybooks are sought beside it. */
  path?: string;
  /** A monitor's dialect compiles the program to run under that monitor. */
  dialect?: DialectName;
  charset?: string;
  format?: 'fixed' | 'free';
  encoding?: string;
  /** Folders of copybooks. */
  include?: readonly string[];
  /** Copybooks as text, by name. These come first. */
  copybooks?: Readonly<Record<string, string>>;
}

export interface CompileResult {
  diagnostics: Diagnostic[];
  /** Absent if there were errors. */
  typescript?: string;
  sourceMap?: string;
}

/** Compiles one source file, given as text or as its bytes in any encoding. */
export function compile(source: string | Uint8Array, options: CompileOptions = {}): CompileResult {
  const { path = 'program.cbl', dialect = 'ansi85', charset, format, encoding, include, copybooks = {} } = options;
  if (!Object.hasOwn(DIALECTS, dialect))
    throw new Refusal(`There is no dialect ${dialect}. Choose from ${Object.keys(DIALECTS).join(', ')}.`);
  const library = layered(
    textCopybooks(copybooks),
    new FolderCopybooks(searchPath(include)),
    builtInCopybooks(dialect),
  );
  const builder = new Builder({ dialect, charset, format, encoding, monitored: dialect !== 'ansi85' }, library);
  const bytes = typeof source === 'string' ? Buffer.from(`\ufeff${source.replace(/^\ufeff/, '')}`) : source;
  const { diagnostics, module } = builder.compile({ path, bytes });
  return { diagnostics, typescript: module?.typescript, sourceMap: module?.sourceMap };
}

export interface StartOptions {
  /** The data folder; `.cobmon` in the application's, if absent. */
  data?: string;
  /** A `postgres://` address, to keep the records there and not in the data folder. */
  store?: string;
  /** Hears the operator's console. A pino logger fits. */
  log?: Record<'info' | 'warn' | 'error', (facts: object, message: string) => void>;
}

export interface StartedApplication {
  /** Makes two streams a line-by-line terminal. Resolves when it has closed. */
  serve(input: Readable, output: Writable): Promise<void>;
  /** Lets running work finish, then closes the terminals and the store. */
  stop(): Promise<void>;
}

/** Builds the application in a folder and starts its monitor. An error's message says what to put right. */
export async function start(folder: string, { data, store, log }: StartOptions = {}): Promise<StartedApplication> {
  const running = await startApplication(folder, { data, store, log });
  return { serve: (input, output) => servePipe(running, input, output), stop: () => running.stop() };
}
