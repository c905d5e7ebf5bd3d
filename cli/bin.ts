#!/usr/bin/env node
// The installed command. A batch run outside any application should start nearly as fast as Node does, so that much is
// bundled with this file as a single script, and anything else goes on to the full set of modules.
import { dirname } from 'node:path';
import { findManifest } from '../app/manifest/find.ts';
import { runCommandLine } from './command-line.ts';
import * as run from './commands/run.ts';

const args = process.argv.slice(2);
const mayNeedApplication = (arg: string): boolean =>
  arg.startsWith('--app') || findManifest(dirname(arg)) !== undefined;

if (args[0] === 'run' && !args.slice(1).some(mayNeedApplication)) void runCommandLine({ run: async () => run }, args);
else void import('./main.ts');
