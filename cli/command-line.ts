import { Command, CommanderError } from 'commander';
import { packageVersion } from '../app/package-folder.ts';
import { EXIT, examples, printable, reportError } from './output.ts';

export type CommandList = Readonly<Record<string, () => Promise<{ command(): Command }>>>;

/** Sets `process.exitCode`. A command fails by throwing an Error whose message is meant for the user. */
export async function runCommandLine(commands: CommandList, args: readonly string[]): Promise<void> {
  process.on('uncaughtException', (error) => process.exit(reportError(error)));
  try {
    const wanted = Object.hasOwn(commands, args[0]) ? [commands[args[0]]] : Object.values(commands);
    const program = rootCommand(wanted.length > 1);
    for (const load of wanted) program.addCommand((await load()).command());
    settle(program);
    await program.parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : EXIT.usage;
    else process.exitCode = reportError(error);
  }
}

function rootCommand(withVersion: boolean): Command {
  const program = new Command('cobmon')
    .description('Compiles period COBOL to TypeScript, and runs it in batch or under a transaction monitor.')
    .enablePositionalOptions()
    .addHelpText(
      'after',
      examples('cobmon init phones', 'cobmon check old-sources/', 'cobmon run payroll.cbl', 'cobmon start orders/'),
    );
  return withVersion ? program.version(packageVersion()) : program;
}

/** Commander's settings are not inherited by commands that were made separately. */
function settle(command: Command): void {
  const path = (each: Command): string => (each.parent ? `${path(each.parent)} ${each.name()}` : each.name());
  command
    .exitOverride()
    .showHelpAfterError(`See ${path(command)} --help.`)
    .configureOutput({ outputError: (text, write) => write(printable(text)) });
  command.commands.forEach(settle);
}
