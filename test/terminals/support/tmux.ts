import { join } from 'node:path';
import { execa } from 'execa';
import { expect, onTestFinished } from 'vitest';
import { inPackage } from '../../../app/package-folder.ts';
import { folderWith } from '../../support/folder.ts';
import { eventually } from './tools.ts';

/** The shell command that runs one of the project's TypeScript files. */
export function fromSource(path) {
  return `cd '${inPackage()}' && '${process.execPath}' --import tsx ${path}`;
}

/** Runs a shell command in a window of a tmux server of its own. */
export async function tmux(command, { rows = 25, columns = 80 } = {}) {
  const server = ['-u', '-f', '/dev/null', '-S', join(folderWith(), 'tmux')];
  const run = async (...words) =>
    (await execa('tmux', [...server, ...words], { env: { LC_ALL: 'C.UTF-8', NO_COLOR: '' } })).stdout;
  await run('new-session', '-d', '-x', `${columns}`, '-y', `${rows}`, 'sh', '-c', command);
  onTestFinished(() =>
    run('kill-session').then(
      () => {},
      () => {},
    ),
  );
  const text = (...flags) => run('capture-pane', '-p', ...flags);
  return {
    text,
    rows: async () => (await text()).split('\n'),
    shows: (wanted) => eventually(async () => expect(await text()).toContain(wanted)),
    /** Each is the name of a key, such as `Tab` or `C-k`, or else text. */
    keys: (...keys) => run('send-keys', ...keys),
    ask: (format) => run('display-message', '-p', format),
  };
}
