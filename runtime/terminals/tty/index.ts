// The user's own window as a full-screen terminal.
import { emitKeypressEvents } from 'node:readline';
import type { Key } from 'node:readline';
import { EventEmitter } from 'node:events';
import type { ReadStream, WriteStream } from 'node:tty';
import type { Switchboard, TerminalPort } from '../../monitor/terminal-port.ts';
import { closing } from '../turn.ts';
import { Display } from './display.ts';
import { strokeOf } from './keys.ts';
import { Operator } from './operator.ts';

/** Left to themselves these end the process at once, with the window still taken. */
const ENDING_SIGNALS = ['SIGHUP', 'SIGINT', 'SIGQUIT', 'SIGTERM'];

type Subscription = [EventEmitter, string, Parameters<EventEmitter['on']>[1]];

/** Resolves when the terminal has closed and the window is as it was. Each `notice` of `news` is shown until a key. */
export async function serveTty(
  switchboard: Switchboard,
  input: ReadStream,
  output: WriteStream,
  news?: EventEmitter,
): Promise<void> {
  const port = switchboard.connect({ kind: 'screen' });
  const display = new Display(input, output);
  const subscriptions = wire(port, display, input, output, news);
  const lastWords = gatherLastWords(port);
  emitKeypressEvents(input);
  for (const [emitter, event, listener] of subscriptions) emitter.on(event, listener);
  // These stay: a window that has gone fails again when it is given back.
  for (const stream of [input, output]) stream.on('error', () => port.disconnect());
  try {
    display.take();
    input.resume();
    await closing(port);
  } finally {
    display.giveBack();
    input.pause();
    for (const [emitter, event, listener] of subscriptions) emitter.off(event, listener);
  }
  for (const line of lastWords) output.write(`${line.replace(/\p{Cc}/gu, ' ').trimEnd()}\n`);
}

/** The lines written since the terminal last had the turn. If it closes now, they vanish unread with its screen. */
function gatherLastWords(port: TerminalPort): string[] {
  const lines: string[] = [];
  port.listen((event) => {
    if (event.type === 'turn') lines.length = 0;
    else if (event.type === 'line' && lines.push(event.text) > port.screen.rows) lines.shift();
  });
  return lines;
}

function wire(
  port: TerminalPort,
  display: Display,
  input: ReadStream,
  output: WriteStream,
  news = new EventEmitter(),
): Subscription[] {
  const operator = new Operator(port, () => display.ring());
  let drawing: NodeJS.Immediate | undefined;
  const draw = (): void => {
    drawing ??= setImmediate(() => {
      drawing = undefined;
      operator.catchUp();
      display.draw(port.screen, operator.status);
    });
  };
  const redraw = (): void => {
    display.forget();
    draw();
  };
  const suspend = (): void => {
    if (process.platform === 'win32') return;
    display.giveBack();
    // To the whole job, as the window itself would send it. This returns when the shell resumes the job.
    process.kill(0, 'SIGTSTP');
    display.take();
  };
  const strike = (text: string | undefined, key: Key): void => {
    const stroke = strokeOf(text, key);
    if (stroke?.does === 'quit') port.disconnect();
    else if (stroke?.does === 'suspend') suspend();
    else if (stroke?.does === 'redraw') display.forget();
    else if (stroke) operator.strike(stroke);
    draw();
  };
  const tell = (notice: string): void => {
    operator.notice = notice;
    draw();
  };
  const hangUp = (): void => port.disconnect();
  port.listen((event) => {
    if (event.type === 'notice') operator.notice = event.text;
    if (event.type === 'alarm' || event.type === 'notice') display.ring();
    draw();
  });
  draw();
  return [
    [input, 'keypress', strike],
    [input, 'end', hangUp],
    [output, 'resize', redraw],
    [news, 'notice', tell],
    [process, 'SIGCONT', redraw],
    [process, 'exit', () => display.giveBack()],
    [process, 'uncaughtExceptionMonitor', () => display.giveBack()],
    ...ENDING_SIGNALS.map((signal): Subscription => [process, signal, hangUp]),
  ];
}
