// What the scripts know of a checkout. It needs nothing installed.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

const SOURCE_FOLDERS = ['app', 'cli', 'compiler', 'runtime', 'scripts'];

/** Changes whenever a source file does. */
export function sourceStamp() {
  const files = SOURCE_FOLDERS.flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(ROOT, folder, name)),
  );
  const times = files.map((file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs);
  return createHash('sha256').update(times.join()).digest('hex').slice(0, 16);
}

export function installIfNeeded() {
  const { dependencies, devDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const names = Object.keys({ ...dependencies, ...devDependencies });
  if (names.every((name) => existsSync(join(ROOT, 'node_modules', name)))) return;
  console.error('Installing what cobmon needs. This happens once, and may take a few minutes.');
  runOrExit('npm', ['ci', '--include=dev', '--no-audit', '--no-fund'], { shell: process.platform === 'win32' });
}

/** Standard input and output are left for what runs afterwards. */
export function runOrExit(command, args, options) {
  const { status } = spawnSync(command, args, { cwd: ROOT, stdio: ['ignore', 2, 2], ...options });
  if (status !== 0) process.exit(status ?? 1);
}
