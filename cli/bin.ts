#!/usr/bin/env node
// The installed command. A batch run outside any application should start nearly as fast as Node does, so that much
// is one script with its bytecode ready. Anything else goes on to the full set of modules.
import { dirname, join } from 'node:path';
import { findManifest } from '../app/manifest/find.ts';
import { runScript } from './bytecode.ts';

const [name, ...rest] = process.argv.slice(2);
const mayNeedApplication = (arg: string): boolean =>
  arg.startsWith('--app') || findManifest(dirname(arg)) !== undefined;

if (name === 'run' && !rest.some(mayNeedApplication)) runScript(join(__dirname, 'batch.cjs'), require);
else void import('./main.ts');
