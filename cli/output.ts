// How every command speaks.
import { BuildFailure, causeOf, systemCode } from '../app/errors.ts';
import type { Diagnostic } from '../compiler/diagnostics/diagnostics.ts';
import { renderDiagnostic } from '../compiler/diagnostics/render.ts';

/** `outputClosed` is what a shell reports for a program ended by SIGPIPE. */
export const EXIT = { failed: 1, usage: 2, outputClosed: 141 } as const;

const PROGRESS_EVERY_MS = 200;

/** The errors that JavaScript itself throws, which no user can have caused on purpose. */
const BUGS = [TypeError, RangeError, ReferenceError, SyntaxError];

export function useColour(stream: { isTTY?: boolean }): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  return FORCE_COLOR ? FORCE_COLOR !== '0' : stream.isTTY === true && TERM !== 'dumb';
}

/** Names and messages may hold users' text, which must not drive the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]|\p{Bidi_Control}/gu, '\ufffd');
}

export function say(text: string, stream: NodeJS.WriteStream = process.stdout): void {
  stream.write(`${printable(text)}\n`);
}

export function showDiagnostics(diagnostics: readonly Diagnostic[], stream: NodeJS.WriteStream = process.stderr): void {
  const colour = useColour(stream);
  for (const diagnostic of diagnostics) stream.write(`${renderDiagnostic(diagnostic, { colour })}\n\n`);
}

/** Returns the exit status. */
export function reportError(error: unknown): number {
  if (systemCode(error) === 'EPIPE') return EXIT.outputClosed;
  if (error instanceof BuildFailure) showDiagnostics(error.diagnostics);
  else if (process.env.COBMON_TRACE) console.error(error);
  else if (BUGS.some((kind) => error instanceof kind)) {
    say(
      `cobmon: ${causeOf(error)}\nThis is a fault in cobmon. Set COBMON_TRACE=1 to see where, and please report it.`,
      process.stderr,
    );
  } else say(`cobmon: ${error instanceof Error ? error.message : String(error)}`, process.stderr);
  return EXIT.failed;
}

/** For `addHelpText('after', ...)`. */
export function examples(...lines: string[]): string {
  return `\nExample${lines.length > 1 ? 's' : ''}:\n${lines.map((line) => `  ${line}`).join('\n')}`;
}

export function count(number: number, noun: string): string {
  return `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
}

/** Runs work that says how far it has come. On a terminal, long work shows that on one line, which is then erased. */
export async function withProgress<T>(work: (show: (text: string) => void) => T | Promise<T>): Promise<T> {
  const { stderr } = process;
  let [shownAtMs, isShown] = [performance.now(), false];
  try {
    return await work((text) => {
      if (!stderr.isTTY || performance.now() - shownAtMs < PROGRESS_EVERY_MS) return;
      [shownAtMs, isShown] = [performance.now(), true];
      stderr.write(`\r${printable(text)}\x1b[K`);
    });
  } finally {
    if (isShown) stderr.write('\r\x1b[K');
  }
}
