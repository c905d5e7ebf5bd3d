import { expandTabs } from '../source/tabs.ts';
import type { Diagnostic } from './diagnostics.ts';

/** A longer source line is shown only around the caret. */
const MAX_SHOWN_COLUMNS = 160;

const STYLES = { error: '1;31', warning: '1;33', strong: '1', faint: '2', cure: '36' };

/** Control characters, and those that reorder or break a line. */
const UNPRINTABLE = /[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

/** A diagnostic as lines for a terminal, with no line break after the last. */
export function renderDiagnostic(diagnostic: Diagnostic, { colour = false }: { colour?: boolean } = {}): string {
  const { file, line, column, severity, message, code, cure, copiedFrom } = diagnostic;
  const paint = (style: keyof typeof STYLES, text: string): string =>
    colour ? `\x1b[${STYLES[style]}m${printable(text)}\x1b[0m` : printable(text);

  const place = paint('strong', `${file}:${line}:${column}:`);
  const lines = [`${place} ${paint(severity, `${severity}:`)} ${printable(message)} ${paint('faint', `[${code}]`)}`];
  if (diagnostic.sourceLine.trim()) {
    const { text, caret } = excerpt(diagnostic.sourceLine, column);
    const number = String(line).padStart(5);
    lines.push(`${paint('faint', `${number} |`)} ${printable(text)}`);
    lines.push(`${paint('faint', `${' '.repeat(number.length)} |`)} ${' '.repeat(caret)}${paint(severity, '^')}`);
  }
  if (cure) lines.push(`  ${paint('cure', cure)}`);
  for (const copy of copiedFrom) lines.push(`  ${paint('faint', `copied at ${copy.file}:${copy.line}`)}`);
  return lines.join('\n');
}

function excerpt(sourceLine: string, column: number): { text: string; caret: number } {
  const whole = expandTabs(sourceLine).trimEnd();
  const caret = Math.max(0, Math.min(column - 1, whole.length));
  const start = caret < MAX_SHOWN_COLUMNS ? 0 : caret - MAX_SHOWN_COLUMNS / 2;
  const end = start + MAX_SHOWN_COLUMNS;
  const before = start > 0 ? '...' : '';
  const after = end < whole.length ? '...' : '';
  return { text: before + whole.slice(start, end) + after, caret: caret - start + before.length };
}

/** One character for one, so that the caret stays under its column. */
function printable(text: string): string {
  return text.replace(UNPRINTABLE, '\ufffd');
}
