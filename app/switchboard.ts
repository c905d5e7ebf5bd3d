import type { Kernel } from '../runtime/monitor/kernel.ts';
import type { Monitor } from '../runtime/monitor/personality.ts';
import { LineDropped, Terminal } from '../runtime/monitor/terminal.ts';
import type { TerminalRequest } from '../runtime/monitor/terminal-port.ts';

/** Gives a new terminal a task of its own, and hangs up when that task ends, however it ends. */
export function connectTerminal(kernel: Kernel, monitor: Monitor, request: TerminalRequest): Terminal {
  const terminal = new Terminal(kernel, monitor.admit(request), request);
  const task = kernel.spawn(terminal.name, function* (task) {
    try {
      if (yield* kernel.sharing.occupy(task, `terminal/${terminal.name}`)) yield* monitor.serve(task, terminal);
      else terminal.writeLine(task, `Terminal ${terminal.name} is already connected, to another monitor`);
    } catch (thrown) {
      if (!(thrown instanceof LineDropped)) throw thrown;
    }
  });
  task.ending.add({ wake: () => kernel.afterTurn(() => terminal.disconnect()) });
  return terminal;
}
