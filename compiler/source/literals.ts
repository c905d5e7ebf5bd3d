// Nonnumeric literals: where one ends, and what it stands for.
import type { Problem } from '../diagnostics/diagnostics.ts';
import * as problems from '../diagnostics/source.ts';
import type { Dialect } from '../dialects.ts';

export interface Piece {
  kind: 'text' | 'hex';
  text: string;
}

/** Letters that may touch the opening quote as part of the literal. */
export const LITERAL_PREFIX = /^(?:[XZHNGBU]|[NBU]X)$/i;

const POSITIONS = /\d+(?:[, ]+\d+)* *"/y;
const HEX_SUFFIX = /X(?![\w-])/iy;

/** The index after the literal whose opening quote is at `start`; or -1, if it is not closed. */
export function literalEnd(text: string, start: number, dialect: Dialect): number {
  const quote = text[start];
  for (let at = text.indexOf(quote, start + 1); at >= 0; at = text.indexOf(quote, at)) {
    const positions = positionsAt(text, at, dialect);
    if (positions) at += positions.length + 1;
    else if (text[at + 1] === quote) at += 2;
    else return at + (dialect.literalForms.includes('hex-suffix') && matchAt(HEX_SUFFIX, text, at + 1) ? 2 : 1);
  }
  return -1;
}

/** The same for two literals that differ only in their quotes or the case of a prefix. */
export function literalKey(written: string): string {
  if (written[0] === '"') return written;
  const { prefix, quote, body } = partsOf(written);
  return `${prefix}"${body.replaceAll(quote + quote, quote).replaceAll('"', '""')}"`;
}

/** The characters between the quotes of a plain literal. */
export function literalText(written: string): string {
  const { quote, body } = partsOf(written);
  return body.replaceAll(quote + quote, quote);
}

/** What a closed literal stands for: one piece, or several to be joined. */
export function literalPieces(written: string, dialect: Dialect, report: (problem: Problem) => void): Piece[] {
  const { prefix, body } = partsOf(written);
  if (prefix === 'X') return [hexPiece(body, report)];
  const whole: Piece = { kind: 'text', text: literalText(written) };
  if (prefix === 'Z') return [...(body ? [whole] : []), { kind: 'hex', text: '00' }];
  if (prefix) report(problems.unsupportedLiteral(prefix));
  return written[0] === '"' && body.includes('"') ? positionPieces(body, dialect, report) : [whole];
}

export function isHex(digits: string): boolean {
  return digits.length > 0 && digits.length % 2 === 0 && !/[^\dA-F]/i.test(digits);
}

function partsOf(written: string): { prefix: string; quote: string; body: string } {
  const open = written.search(/["']/);
  const quote = written[open];
  const close = written.lastIndexOf(quote);
  const prefix = (written.slice(0, open) || written.slice(close + 1)).toUpperCase();
  return { prefix, quote, body: written.slice(open + 1, close) };
}

function hexPiece(digits: string, report: (problem: Problem) => void): Piece {
  if (isHex(digits)) return { kind: 'hex', text: digits.toUpperCase() };
  report(problems.badHexLiteral(digits));
  return { kind: 'hex', text: '00' };
}

/** In GCOS COBOL a list of collating positions stands between single quotes inside a literal: `"A"13, 38"B"`. */
function positionPieces(body: string, dialect: Dialect, report: (problem: Problem) => void): Piece[] {
  const pieces: Piece[] = [];
  let text = '';
  for (let at = 0; at < body.length; at++) {
    const positions = positionsAt(body, at, dialect);
    if (!positions) {
      text += body[at];
      if (body[at] === '"') at++;
      continue;
    }
    if (text) pieces.push({ kind: 'text', text });
    const bytes = (positions.match(/\d+/g) ?? []).map((position) => byteAt(position, report));
    pieces.push({ kind: 'hex', text: bytes.join('') });
    text = '';
    at += positions.length;
  }
  return text ? [...pieces, { kind: 'text', text }] : pieces;
}

function byteAt(position: string, report: (problem: Problem) => void): string {
  const byte = Number(position) - 1;
  if (byte >= 0 && byte <= 0xff) return byte.toString(16).toUpperCase().padStart(2, '0');
  report(problems.badPosition(position));
  return '00';
}

/** The list after the quote at `at`, with its own closing quote. */
function positionsAt(text: string, at: number, dialect: Dialect): string | undefined {
  return text[at] === '"' && dialect.literalForms.includes('positions') ? matchAt(POSITIONS, text, at + 1) : undefined;
}

export function matchAt(sticky: RegExp, text: string, at: number): string | undefined {
  sticky.lastIndex = at;
  return sticky.exec(text)?.[0];
}
