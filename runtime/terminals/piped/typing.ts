// What a piped line means: values for the fields, separated by tabs, and perhaps a key at the end, as in `<F3>`.
import type { TerminalPort } from '../../monitor/terminal-port.ts';
import { attentionKey } from '../../screen/input.ts';
import { fillFields, inputFields, TypingRefusal } from '../../screen/keyboard.ts';
import type { Field } from '../../screen/screen.ts';

/** Throws TypingRefusal, having typed nothing. */
export function typeLine(port: TerminalPort, line: string): void {
  const ending = /<(\w+)> *$/.exec(line);
  const key = attentionKey(ending?.[1] ?? '');
  const text = key ? line.slice(0, ending?.index) : line;
  const { screen } = port;
  const fields = inputFields(screen);
  // $*$ starts a command to a Bull network, which is no field's value.
  if (screen.reply || fields.length === 0 || text.startsWith('$*$')) {
    port.press(key ?? 'ENTER', { line: text.trimEnd() });
    return;
  }
  const entries = assign(text.split('\t'), fields);
  fillFields(entries);
  const last = entries.at(-1)?.[0];
  if (last) screen.cursor = { row: last.row, column: last.column };
  port.press(key ?? 'ENTER');
}

/** Each value is for the next field, unless it names one. An empty value passes its field by. */
function assign(values: string[], fields: Field[]): [Field, string][] {
  const entries: [Field, string][] = [];
  let index = 0;
  for (const value of values) {
    const [, name, text] = /^([^=]+)=(.*)$/s.exec(value) ?? [];
    const named = name ? fields.findIndex((field) => field.name?.toUpperCase() === name.toUpperCase()) : -1;
    if (named >= 0) index = named;
    const field = fields.at(index++);
    if (field && value) entries.push([field, named >= 0 ? text : value]);
    else if (value.trim()) {
      throw new TypingRefusal('overflow', `It has values beyond the screen's ${fields.length} input fields`);
    }
  }
  return entries;
}
