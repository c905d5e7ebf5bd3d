// The SUBJOB example of the TDS manual's Appendix D.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startApplication } from 'cobmon/testing';
import { expect, test } from 'vitest';
import { folderWith } from '../../support/folder.ts';
import { original } from '../original.ts';

async function enter(folder, line) {
  const app = await startApplication(folder);
  const terminal = await app.terminal();
  await terminal.enter(line);
  return { lines: terminal.lines.slice(1), logged: app.console };
}

test('the job runs once the transaction has committed', async () => {
  const { lines, logged } = await enter(original('tds/subjob-gcl'), 'SDP11');
  expect(lines).toEqual(['CALL SUBJOB PENDING', 'READY']);
  expect(logged).toContain('ABSENTEE HAS RUN');
});

test('a message of over six characters is refused', async () => {
  expect(await enter(original('tds/subjob-gcl'), 'SDP11 MORE')).toEqual({
    lines: ['MESSAGE TOO LONG. RESTART TRANSACTION'],
    logged: [],
  });
});

test('without its entry in the manifest there is no such job', async () => {
  const source = original('tds/subjob-gcl');
  const files = Object.fromEntries(readdirSync(source).map((name) => [name, readFileSync(join(source, name), 'utf8')]));
  const folder = folderWith({ ...files, 'cobmon.yaml': files['cobmon.yaml'].replace(/^jobs:[^]*/m, '') });
  expect((await enter(folder, 'SDP11')).lines).toEqual(['CALL SUBJOB PENDING', 'OH WELL.. RESULT = 2', 'READY']);
});
