import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { createApplication } from '../../app/init.ts';
import { PERSONALITIES } from '../../app/personalities.ts';
import { cobmon } from '../support/cli.ts';
import { folderWith } from '../support/folder.ts';

const root = mkdtempSync(join(tmpdir(), 'cobmon-init-'));
afterAll(() => rmSync(root, { recursive: true }));

describe.each(PERSONALITIES.map(({ name }) => name))('the test that init writes for %s', async (monitor) => {
  createApplication(join(root, monitor), monitor);
  await import(join(root, monitor, 'test/directory.test.ts'));
});

test("init gives the next commands, and names the project's own copy of the schema", async () => {
  const cwd = folderWith({ 'node_modules/cobmon/package.json': '{}' });
  const { stdout, exitCode } = await cobmon(['init', "Ann's phones"], { cwd });
  expect(stdout).toContain("cd 'Ann'\\''s phones'\n  npm install --save-dev vitest@4\n  npx cobmon start .");
  expect(exitCode).toBe(0);
  expect(readFileSync(join(cwd, "Ann's phones/cobmon.yaml"), 'utf8')).toMatch(
    /^# yaml-language-server: \$schema=\.\.\/node_modules\/cobmon\/dist\/cobmon\.schema\.json\nmonitor: tip\n/,
  );
});

test.each([
  ['Cobmon.yml', /is an application already/],
  ['programs/dial.cbl', /already has programs.dial\.cbl/],
  ['test', /Cannot write .*directory\.test\.ts/],
])('init writes nothing where there is a %s', (name, words) => {
  const folder = folderWith({ [name]: 'mine' });
  expect(() => createApplication(folder, 'tip')).toThrow(words);
  expect(readdirSync(folder)).toHaveLength(1);
  expect(readFileSync(join(folder, name), 'utf8')).toBe('mine');
  expect(existsSync(join(folder, 'cobmon.yaml'))).toBe(false);
});
