import type { Log } from '../runtime/monitor/kernel.ts';
import { printable } from './output.ts';

const LABELS: Readonly<Record<keyof Log, string>> = { info: '', warn: 'warning: ', error: 'error: ' };

/** The operator's console, for people: the time, the task and the message. */
export function textLog(write: (text: string) => void): Log {
  const at =
    (level: keyof Log) =>
    ({ task }: { task?: string }, message: string): void => {
      const time = new Date().toTimeString().slice(0, 8);
      write(`${printable(`${time} ${task === undefined ? '' : `${task} `}${LABELS[level]}${message}`)}\n`);
    };
  return { info: at('info'), warn: at('warn'), error: at('error') };
}
