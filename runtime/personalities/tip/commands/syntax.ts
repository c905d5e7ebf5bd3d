// 1.33 TIP/30 Command Line and 1.35 Redirection and the Command Line.
import { capitals } from '../../../screen/field-data.ts';

/** `[.]NAME[(terminal)][,options] [parameters] [<input]`, in upper case. */
export interface Command {
  name: string;
  /** Where it is to run, if not here: a terminal's name, or empty for background. */
  fork: string | undefined;
  options: string;
  parameters: string;
  /** An element of a library, or an edit buffer. */
  input: { name: string; library?: string } | undefined;
}

const REDIRECTION = /(?:^|\s)<([^\s,/]+)(?:[,/](\S+))?/;
const COMMAND = /^(\.?)([^\s,/(]*)(?:\(([^)]*)\))?(?:[,/](\S*))?\s*(.*)$/s;

export function parseCommand(line: string): Command {
  const text = capitals(line).trim();
  const redirection = REDIRECTION.exec(text);
  const [, dot, name, terminal, options = '', parameters] = COMMAND.exec(text.slice(0, redirection?.index)) as string[];
  const [, first, second] = redirection ?? [];
  return {
    name,
    fork: terminal?.trim() ?? (dot ? '' : undefined),
    options,
    parameters: parameters.trimEnd(),
    input: second ? { name: second, library: first } : first ? { name: first } : undefined,
  };
}

/** Prefix notation: `*AB` selects the names that start so and `!AB` the others; `?` and `.` stand for any character. */
export function selects(pattern: string, name: string): boolean {
  const [, mode, rest] = /^([*!]?)(.*)$/s.exec(pattern) as string[];
  const matches =
    (mode ? name.length >= rest.length : name.length === rest.length) &&
    [...rest].every((character, index) => '?.'.includes(character) || character === name[index]);
  return matches !== (mode === '!');
}
