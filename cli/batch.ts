// `cobmon run` by itself. See bin.ts.
import { runCommandLine } from './command-line.ts';
import * as run from './commands/run.ts';

void runCommandLine({ run: async () => run }, process.argv.slice(2));
