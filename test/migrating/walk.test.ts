// Follows docs/migrating.md: its files are saved, its commands are run, and they must print what it shows.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, parse } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { startApplication } from '../../app/testing/index.ts';
import { codePage } from '../../runtime/cobol/code-page.ts';
import { cobmon } from '../support/cli.ts';
import { folderWith } from '../support/folder.ts';

const GUIDE = readFileSync(new URL('../../docs/migrating.md', import.meta.url), 'utf8');
const MEMBERS = join(import.meta.dirname, 'members');

/** As iconv gives them in IBM037, with the packed fields written out. */
const PARTS = [
  'c260f1f0f040 c8c5e740c2d6d3e3404040404040404040404040 0000125c 0000400c',
  'c760f2f2f040 c7c1e2d2c5e34040404040404040404040404040 0001999c 0000012d',
];

function oldFiles(): Record<string, Uint8Array> {
  const members = readdirSync(MEMBERS).map((file) => {
    const { name } = parse(file);
    const lines = readFileSync(join(MEMBERS, file), 'utf8').trimEnd().split('\n');
    const cards = lines.map((line, i) => `${i + 1}00`.padStart(6, '0') + line.slice(6).padEnd(66) + name.padEnd(8));
    return [`stores/${name}`, codePage('037').encode(cards.join(''))];
  });
  return { ...Object.fromEntries(members), 'stores/PARTS.DAT': Buffer.from(PARTS.join('').replaceAll(' ', ''), 'hex') };
}

const steps = [
  ...GUIDE.matchAll(/Save this as\s+`(.+?)`:\s+```\w+\n([^]*?)```|^\$ npx cobmon (.*)\n([^]*?)(?=^\$ |^```)/gm),
];
const saved = Object.fromEntries(steps.filter((step) => step[1]).map(([, name, text]) => [name, text]));

const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'cobmon-migrating-')));
afterAll(() => rmSync(cwd, { recursive: true }));

function save(name: string, content: string | Uint8Array) {
  mkdirSync(dirname(join(cwd, name)), { recursive: true });
  writeFileSync(join(cwd, name), content);
}

test('the commands print what the guide shows', async () => {
  for (const [name, bytes] of Object.entries(oldFiles())) save(name, bytes);
  expect(steps).toHaveLength(7);
  for (const [, name, text, command, shown] of steps) {
    if (name) save(name, text);
    else {
      const { stdout, stderr } = await cobmon(command.split(' '), { cwd, env: { NO_COLOR: '1' } });
      const printed = `${stdout.replace(/ *│$/gm, '')}\n`;
      expect(stderr).toBe('');
      for (const passage of shown.split('...\n')) expect(printed).toContain(passage);
    }
  }
});

describe("and then the guide's test", async () => {
  // It must be there to be collected, which is before the steps run.
  const [name, text] = Object.entries(saved).at(-1) ?? ['', ''];
  save(name, text);
  await import(join(cwd, name));
});

test('a program that keeps asking for its lost screen is stopped, and the screen is named', async () => {
  const folder = folderWith({ ...oldFiles(), 'stores/cobmon.yaml': saved['stores/cobmon.yaml'] });
  const terminal = await (await startApplication(join(folder, 'stores'))).terminal();
  await expect(terminal.enter('PART')).rejects.toThrow(/There is no screen PT010[^]*PARTINQ:29/);
});
