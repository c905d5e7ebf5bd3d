import { runCommandLine } from './command-line.ts';
import { COMMANDS } from './commands.ts';

void runCommandLine(COMMANDS, process.argv.slice(2));
