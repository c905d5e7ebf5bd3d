#!/usr/bin/env node
// The installed command. A batch run should start nearly as fast as Node does, so that one command is bundled with
// this file as a single script, and anything else goes on to the full set of modules.
import { runCommandLine } from './command-line.ts';
import * as run from './commands/run.ts';

const args = process.argv.slice(2);
if (args[0] === 'run' && !args.some((arg) => arg.startsWith('--app')))
  void runCommandLine({ run: async () => run }, args);
else void import('./main.ts');
