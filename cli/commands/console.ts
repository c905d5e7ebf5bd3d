import { createInterface } from 'node:readline';
import { Command } from 'commander';
import { askMonitor, monitorStopped } from '../../app/control/client.ts';
import { dataFolderOf } from '../../app/data/folder.ts';
import { Refusal } from '../../app/errors.ts';
import { COMMAND_NAMES } from '../../app/operations/commands.ts';
import type { Answer } from '../../app/operations/commands.ts';
import { readLines } from '../../runtime/terminals/piped/lines.ts';
import { dataOption } from '../options.ts';
import { examples, reportError, say } from '../output.ts';

const LEAVING = /^\s*(quit|exit)\s*$/i;

interface ConsoleFlags {
  data?: string;
  json?: boolean;
}

export function command(): Command {
  return new Command('console')
    .summary('see and steer a running monitor')
    .description(
      `Gives one command, or with none reads them from standard input: ${COMMAND_NAMES.join(', ')}, ` +
        "or any of the personality's own.",
    )
    .argument('[app]', 'a folder with a cobmon.yaml', '.')
    .argument('[command...]')
    .addOption(dataOption())
    .option('--json', 'print each answer as a line of JSON')
    .addHelpText(
      'after',
      examples('cobmon console orders/', 'cobmon console orders/ locks', "cobmon console . send '*' Closing at six"),
    )
    .action(run);
}

async function run(folder: string, words: string[], flags: ConsoleFlags): Promise<void> {
  const session = new ConsoleSession(dataFolderOf(folder, flags.data), flags.json ?? false);
  if (words.length > 0) await session.give(words.join(' '));
  else await (process.stdin.isTTY ? session.converse() : session.followScript());
}

class ConsoleSession {
  private hasStopped = false;

  constructor(
    private readonly dataFolder: string,
    private readonly json: boolean,
  ) {}

  /** After `shutdown` it waits for the end, so that a script may go on to use the data. */
  async give(line: string): Promise<void> {
    const { lines, data, stopping } = await this.ask(line);
    if (this.json) say(JSON.stringify(data ?? { lines }));
    else for (const each of lines) say(each);
    if (!stopping) return;
    await monitorStopped(this.dataFolder);
    this.hasStopped = true;
  }

  /** The first refusal ends a script, as what follows may depend on it. */
  async followScript(): Promise<void> {
    await this.ask('');
    for await (const line of readLines(process.stdin)) {
      if (typeof line !== 'string') throw new Refusal('A line of the input is too long to be a command.');
      if (LEAVING.test(line)) break;
      if (line.trim()) await this.give(line);
    }
  }

  async converse(): Promise<void> {
    const [greeting] = (await this.ask('status')).lines;
    say(`${greeting} Say help, or quit to leave it running.`);
    const completer = (typed: string): [string[], string] => [
      [...COMMAND_NAMES, 'quit'].filter((name) => name.startsWith(typed)),
      typed,
    ];
    const keyboard = createInterface({ input: process.stdin, output: process.stdout, prompt: 'cobmon> ', completer });
    keyboard.prompt();
    for await (const line of keyboard) {
      if (LEAVING.test(line)) break;
      await this.give(line).catch(reportError);
      if (this.hasStopped) break;
      keyboard.prompt();
    }
    keyboard.close();
  }

  private async ask(line: string): Promise<Answer> {
    const answer = await askMonitor(this.dataFolder, { verb: 'operate', line });
    if (answer) return answer.result as Answer;
    throw new Refusal(`No monitor is running on ${this.dataFolder}. Name its folder, and its --data if it has one.`);
  }
}
