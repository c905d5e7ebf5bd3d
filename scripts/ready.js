// Makes a fresh clone ready for `npm test`; with --build, for `npm start`.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { installIfNeeded, ROOT, runOrExit, sourceStamp } from './project.js';

installIfNeeded();
if (process.argv.includes('--build')) {
  const [file, stamp] = [join(ROOT, 'dist/.source-stamp'), sourceStamp()];
  if (!existsSync(file) || readFileSync(file, 'utf8') !== stamp) runOrExit(process.execPath, ['scripts/build.js']);
  // A full-screen terminal says this by itself.
  if (!process.stdin.isTTY || !process.stdout.isTTY) console.error('Type MENU and press Enter.');
}
