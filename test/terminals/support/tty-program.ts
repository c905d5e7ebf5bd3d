// Serves the scripted form on this process's TTY, showing each input on row 10. F10 hangs up and F12 crashes.
import { systemClock } from '../../../runtime/monitor/clock.ts';
import { serveTty } from '../../../runtime/terminals/tty/index.ts';
import { FORM, heading, scriptedMonitor, show } from './script.ts';

const { switchboard, heard } = scriptedMonitor(function* (task, terminal, read) {
  show(task, terminal, [...FORM, heading(9, 2, `pid ${process.pid} \x1b[2J`)]);
  for (;;) {
    yield* read();
    const { key, typed } = heard.at(-1);
    if (key === 'F12') process.nextTick(() => JSON.parse('crash'));
    if (key === 'F10') return terminal.writeLine(task, 'GOODBYE');
    yield* task.sleep(20);
    show(task, terminal, [...FORM, heading(10, 1, `${heard.length} ${key} ${JSON.stringify(typed)}`)]);
  }
}, systemClock);

await serveTty(switchboard, process.stdin, process.stdout);
