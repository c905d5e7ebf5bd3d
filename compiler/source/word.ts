/** A file as read: its name for messages, and its lines as the user sees them in an editor. */
export interface SourceFile {
  path: string;
  lines: readonly string[];
}

/** Where something was written. Lines and columns count from 1. */
export interface Origin {
  file: SourceFile;
  line: number;
  column: number;
  /** The COPY statement that brought the file in. */
  copiedAt?: Origin;
}

/**
 * A unit of program text, after COPY and REPLACE. Separating commas and semicolons, comments, comment entries, NOTE
 * sentences and listing directives have all gone.
 *
 *   word     a COBOL word, in upper case
 *   number   a numeric literal as written (`05`, `-1.50`, `1.5E3`), always with `.` as its point
 *   text     the characters of a nonnumeric literal, without its quotes
 *   hex      a hexadecimal literal of any dialect, as an even number of upper-case digits
 *   picture  the string after PIC or PICTURE [IS], as written
 *   symbol   one of  ( ) : + - * / ** = < > <= >= <> &
 *   period   a separator period
 *   exec     a whole EXEC ... END-EXEC block; the text is the word after EXEC
 */
export interface Word extends Origin {
  kind: 'word' | 'number' | 'text' | 'hex' | 'picture' | 'symbol' | 'period' | 'exec';
  text: string;
  /** The first word on its line, starting in area A. Never so in free format. */
  inAreaA: boolean;
  /** A separating comma or semicolon stood before it, which tells `MAX(A, (B))` from `MAX(A (B))`. */
  afterComma: boolean;
}
