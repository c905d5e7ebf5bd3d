// The real kernel under a small scripted monitor, so that a test can paint any screen and see exactly what was sent.
import { VirtualClock } from '../../../runtime/monitor/clock.ts';
import { Kernel } from '../../../runtime/monitor/kernel.ts';
import { ConnectionRefusal } from '../../../runtime/monitor/terminal-port.ts';
import { connectTerminal } from '../../../app/switchboard.ts';
import { SqliteStore } from '../../../runtime/store/sqlite.ts';

export const heading = (row, column, text, look = {}) => ({
  row,
  column,
  length: text.length,
  text,
  protected: true,
  look,
});
export const input = (row, column, length, name, more = {}) => ({
  row,
  column,
  length,
  name,
  text: '',
  protected: false,
  look: {},
  ...more,
});

export const FORM = [
  heading(1, 1, 'PARTS', { intensity: 'bright' }),
  heading(3, 2, 'Part:'),
  input(3, 12, 6, 'PART', { upperCase: true }),
  heading(4, 2, 'Count:'),
  input(4, 12, 4, 'COUNT', { accepts: 'numeric', rightJustified: true }),
  heading(5, 2, 'Note:'),
  input(5, 12, 20, 'NOTE', { text: 'fragile', fill: '_' }),
  heading(6, 2, 'Secret:'),
  input(6, 12, 8, 'SECRET', { look: { intensity: 'hidden' } }),
  heading(7, 2, 'Price:'),
  { ...heading(7, 12, '12.50', { colour: 'yellow', reverse: true }), name: 'PRICE' },
];

export function show(task, terminal, fields, format = 'FORM') {
  terminal.paint(task, (screen) => {
    screen.clear();
    screen.format = format;
    for (const field of fields) screen.place({ ...field });
    const { row, column } = fields.find((field) => !field.protected) ?? screen.cursor;
    screen.cursor = { row, column };
  });
}

/** Paints the fields once, and reads them again and again. */
export function form(fields = FORM) {
  return function* (task, terminal, read) {
    show(task, terminal, fields);
    for (;;) yield* read();
  };
}

/** Line mode: says each line back until BYE. */
export function* echo(task, terminal, read) {
  for (;;) {
    terminal.prompt(task, 'SAY?');
    const { line } = yield* read();
    if (line === 'BYE') return terminal.writeLine(task, 'GOODBYE');
    terminal.writeLine(task, `HEARD ${line}`);
  }
}

/** `heard` gathers each input that `script` reads through its third argument, with the modified fields by name. */
export function scriptedMonitor(script, clock = new VirtualClock(0)) {
  const logged = [];
  const heard = [];
  const note = (_facts, message) => logged.push(message);
  const log = { info: note, warn: note, error: note };
  const programs = {
    find: () => undefined,
    explain: (error) => {
      throw error;
    },
  };
  const kernel = new Kernel({ store: new SqliteStore(':memory:'), clock, log, programs });
  let count = 0;
  const monitor = {
    admit({ name = `T${++count}` }) {
      if (kernel.terminals.has(name)) throw new ConnectionRefusal(`Terminal ${name} is in use`);
      return name;
    },
    serve: (task, terminal) =>
      script(task, terminal, function* () {
        const sent = yield* terminal.read(task);
        const typed = sent.fields.filter(({ modified }) => modified).map(({ field, text }) => [field.name, text]);
        heard.push({ key: sent.key, line: sent.line, cursor: sent.cursor, typed: Object.fromEntries(typed) });
        return sent;
      }),
  };
  const switchboard = { connect: (request) => connectTerminal(kernel, monitor, request), idle: () => kernel.idle() };
  const advance = (durationMs) => clock.advance(durationMs, switchboard.idle);
  return { kernel, switchboard, clock, advance, log, logged, heard };
}
