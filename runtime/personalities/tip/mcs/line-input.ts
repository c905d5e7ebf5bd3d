// Where the line calls get their lines: redirected input, or else the terminal.
import type { Waiting } from '../../../cobol/waiting.ts';
import { capitals } from '../../../screen/field-data.ts';
import type { Process } from '../process.ts';
import { requestInput } from './input.ts';
import { lineOf } from './keys.ts';

/** How a Uniscope's start-of-entry character is shown. */
export const MARK = '>';

export interface Prompt {
  text: string;
  /** The choice that the cursor follows, which is what XMIT alone would send. */
  usual?: string;
}

const CONTINUE = promptFrom('Continue? \\YES  \\NO');

/** 2.5.4 PROMPT: a backslash at either end is the mark, and two endings are a choice. */
export function promptFrom(written: string): Prompt {
  const [, question, choice] = /^(.*?)(\\YES {2}\\NO|\\NO {2}\\YES)?$/s.exec(written) as string[];
  const text = question.replace(/^\\/, MARK);
  if (!choice) return { text: text.replace(/\\$/, MARK) };
  const [first, second] = choice.startsWith('\\YES') ? ['Yes', 'No'] : ['No', 'Yes'];
  return { text: `${text}${MARK}${first} ${MARK}${second}`, usual: first.toUpperCase() };
}

/** The next line, in upper case. Nothing if the deadline passes. */
export function* readLine(process: Process, dueMs: number, prompt?: Prompt): Waiting<string | undefined> {
  const redirected = process.redirected.nextLine();
  if (redirected !== undefined) {
    if (prompt) process.station?.writeLine(process, prompt.text);
    yield* process.endTransaction();
    return capitals(redirected) || (prompt?.usual ?? '');
  }
  const input = yield* requestInput(process, dueMs, prompt?.text);
  return input && (lineOf(input) || (prompt?.usual ?? ''));
}

export function* askToContinue(process: Process): Waiting<string> {
  return (yield* readLine(process, Infinity, CONTINUE)) ?? '';
}

/** 2.5.2 BREAK: discards waiting input and asks whether to go on. Empty if there was none. */
export function* answerToBreak(process: Process): Waiting<string> {
  const { station } = process;
  // Keys reach a terminal only between turns.
  yield* process.pause();
  if (!station?.announce(process)) return '';
  station.terminal.inputs.shift();
  return yield* askToContinue(process);
}

export function meansNo(answer: string): boolean {
  return answer.trimStart().startsWith('N');
}
