import { Command } from 'commander';
import { serveControl } from '../../app/control/server.ts';
import { causeOf } from '../../app/errors.ts';
import { Operations } from '../../app/operations/index.ts';
import { startApplication } from '../../app/start.ts';
import type { RunningApplication } from '../../app/start.ts';
import { watchApplication } from '../../app/watch.ts';
import type { Log } from '../../runtime/monitor/kernel.ts';
import { addListenerFlags, hasListener, serveListeners } from '../listeners.ts';
import type { ListenerFlags } from '../listeners.ts';
import { textLog } from '../log.ts';
import { LogOutput } from '../log-output.ts';
import { choiceOption, dataOption, includeOption, storeOption } from '../options.ts';
import { examples, EXIT, withProgress } from '../output.ts';
import { serveOwnTerminal } from '../own-terminal.ts';
import { prepareRecording } from '../record.ts';

const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;

interface StartFlags extends ListenerFlags {
  data?: string;
  store?: string;
  include?: string[];
  watch?: boolean;
  record?: string;
  log?: 'text' | 'json';
}

export function command(): Command {
  const start = new Command('start')
    .summary('run an application under its monitor')
    .description(
      'Starts the monitor. With no listener, standard input and output are one terminal: ' +
        'full screen in a window, and line by line on a pipe.',
    )
    .argument('[app]', 'a folder with a cobmon.yaml', '.')
    .addOption(dataOption())
    .addOption(storeOption())
    .addOption(includeOption())
    .option('--watch', 'recompile when a file is saved')
    .option('--record <file>', 'write what is done at the terminals as a vitest test')
    .addOption(choiceOption('--log <form>', 'the form of the log on standard error (default: text)', ['text', 'json']))
    .addHelpText(
      'after',
      examples('cobmon start orders/ --watch', 'echo STOCK | cobmon start orders/ --data /tmp/trial'),
    )
    .action(run);
  return addListenerFlags(start);
}

async function run(folder: string, flags: StartFlags): Promise<void> {
  const logs = new LogOutput();
  const log = await logTo(logs, flags);
  try {
    await serve(folder, flags, log, logs);
  } catch (error) {
    if (flags.log !== 'json') throw error;
    log.error({ code: 'failed' }, causeOf(error));
    process.exitCode = EXIT.failed;
  }
}

async function serve(folder: string, flags: StartFlags, log: Log, logs: LogOutput): Promise<void> {
  const record = flags.record ? prepareRecording(flags.record, folder, flags.data) : undefined;
  const running = await withProgress((show) => {
    const progress = (done: number, total: number): void => show(`Compiling ${done + 1} of ${total}`);
    return startApplication(folder, { data: flags.data, store: flags.store, include: flags.include, log, progress });
  });
  stopOnSignals(running, log);
  const operations = new Operations(running);
  const stopControl = await serveControl(operations);
  const stopWatching = flags.watch ? watchApplication(running, (message) => logs.announce(message)) : undefined;
  try {
    const switchboard = record?.(running) ?? running;
    await (hasListener(flags)
      ? serveListeners(operations, switchboard, flags)
      : serveOwnTerminal(running, switchboard, logs, flags.log === 'json'));
  } finally {
    stopWatching?.();
    await running.stop().finally(stopControl);
  }
  if (hasListener(flags)) log.info({ code: 'stopped' }, 'The monitor has stopped');
}

async function logTo(output: LogOutput, flags: StartFlags): Promise<Log> {
  if (flags.log !== 'json') return textLog((text) => output.write(text));
  const { pino } = await import('pino');
  return pino({ base: null, formatters: { level: (level) => ({ level }) } }, output) as Log;
}

/** The first signal lets running work finish. The next ends the process, which loses nothing that was committed. */
function stopOnSignals(running: RunningApplication, log: Log): void {
  const stop = (signal: string): void => {
    for (const each of STOP_SIGNALS) process.off(each, stop);
    log.info({ code: 'stopping' }, `${signal}: stopping when the running work is done`);
    running.application.requestStop();
  };
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
}
