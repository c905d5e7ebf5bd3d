// Loading and dumping through the built command.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { inPackage } from '../../../app/package-folder.ts';
import { cobmon } from '../../support/cli.ts';
import { folderWith } from '../../support/folder.ts';
import { bytes, copybook, PART } from './parts.ts';

function shop(files = {}) {
  const cwd = folderWith({
    'cobmon.yaml': 'monitor: tip\ncharset: 037\nfiles: { F: { copybook: REC, keys: [PART-NO] } }',
    'REC.cpy': copybook(PART),
    ...files,
  });
  return { cwd, file: (line, input = '') => cobmon(['file', ...line.split(' ')], { cwd, input }) };
}

test('a pipe is loaded, an empty one replaces nothing, and a .tsv has tabs', async () => {
  const { cwd, file } = shop();
  expect((await file('load . F - --as csv', 'PART-NO,NAME\n7,"A,B"\n')).stdout).toBe('Loaded 1 record into F.');
  expect((await file('load . F - --as jsonl --replace')).stderr).toContain('- is empty');
  await file('dump . F out.tsv');
  expect(readFileSync(join(cwd, 'out.tsv'), 'utf8')).toContain('\n7\t"A,B"\t0.00\t0\t0\n');
  expect((await file('load . F /dev/null --replace')).stdout).toBe('Loaded 0 records into F.');
  expect(readdirSync(join(cwd, '.cobmon')).join()).not.toContain('.part');
});

test('an image in another code page is loaded with a warning, which unused numbers do not earn', async () => {
  const image = bytes('F0F1 C1C1C1C1C1C1 00000000 0000 4040   3032 414141414141 0000100C 0001 3041');
  const { stdout, stderr } = await shop({ 'F.DAT': image }).file('load . F F.DAT');
  expect(stdout).toContain('Loaded 2 records');
  expect(stderr).toMatch(/does not fit 1 record\..*--charset.*\n.*record 2: PART-NO \(bytes 1-2\) holds X'3032'/);
});

test('Ctrl-C leaves no draft behind', async () => {
  const folder = folderWith({ 'out.part': 'half' });
  const script = `import { withScratch } from './app/data/scratch.ts';
    await withScratch(process.argv[1], () => new Promise(() => { setInterval(() => {}, 1000); process.kill(process.pid, 'SIGINT'); }));`;
  const flags = ['--import', 'tsx', '--input-type=module', '-e', script, join(folder, 'out.part')];
  const { signal } = await execa(process.execPath, flags, { cwd: inPackage(), reject: false });
  expect([signal, readdirSync(folder)]).toEqual(['SIGINT', []]);
});
