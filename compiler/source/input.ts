import type { CodePage } from '../../runtime/cobol/code-page.ts';
import type { Dialect } from '../dialects.ts';

/** A file as it lies on disk, in any encoding. `path` is how messages name it. */
export interface SourceInput {
  path: string;
  bytes: Uint8Array;
}

export interface CopybookLibrary {
  /** For `COPY name OF library`, written in the file at `includer`. */
  find(name: string, library: string | undefined, includer: string): SourceInput | undefined;
  /** For "did you mean". */
  names(): Iterable<string>;
}

export interface SourceOptions {
  dialect: Dialect;
  /** Detected, if absent. */
  format?: 'fixed' | 'free';
  /** The encoding of the source files, as against the code page of the program's storage. Detected, if absent. */
  encoding?: string;
  /** The code page of the program's storage. If it is EBCDIC, so are EBCDIC source files taken to be. */
  page?: CodePage;
  copybooks: CopybookLibrary;
}
