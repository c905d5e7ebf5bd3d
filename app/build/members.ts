// The members of an old library have no extensions, so only what is in one tells a program from a copybook.
import { basename, extname } from 'node:path';
import { decodeSource } from '../../compiler/source/decode.ts';
import { isProgramFile, readInput, statOf } from './files.ts';

/** Ten times a long program. Anything larger is data, and is not worth reading. */
const MAX_MEMBER_BYTES = 8_000_000;
const COMMENT = /^(.{6}[*/]|\s*\*>)/;
const DIVISION = /^.{0,6}\s*ID(ENTIFICATION)?\s+DIVISION\b/i;
const JOB_CONTROL = /^(\/\/|\/\*|\/&|\* \$\$)|^.{0,6}\s*(CBL|PROCESS|EJECT|SKIP\d|TITLE)\b|^\s*(>>|\$SET)/i;

/** The program files among these. A member gives way to a file that has its name and an extension. */
export function programsAmong(paths: readonly string[]): string[] {
  const stems = new Set(paths.filter(isProgramFile).map(stemOf));
  return paths.filter((path) => isProgramFile(path) || (!stems.has(stemOf(path)) && isProgramMember(path)));
}

/** A source's lines, with its comment lines blank. */
export function codeLines(path: string, encoding?: string): string[] {
  const { lines } = decodeSource(readInput(path), encoding);
  return lines.map((line) => (COMMENT.test(line) ? '' : line));
}

function isProgramMember(path: string): boolean {
  if (extname(path) !== '' || (statOf(path)?.size ?? Infinity) > MAX_MEMBER_BYTES) return false;
  try {
    const isCode = (line: string): boolean => !JOB_CONTROL.test(line) && /[a-z]/i.test(line.slice(0, 72));
    return DIVISION.test(codeLines(path).find(isCode) ?? '');
  } catch {
    // Nothing says that a file which cannot be read is a program.
    return false;
  }
}

function stemOf(path: string): string {
  return basename(path, extname(path)).toUpperCase();
}
