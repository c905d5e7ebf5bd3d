import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { COMMANDS } from '../../cli/commands.ts';
import { GREETER } from '../app/greeter.ts';
import { cobmon } from '../support/cli.ts';
import { folderWith } from '../support/folder.ts';
import { program } from '../support/program.ts';

const OLD_FOLDER = {
  'old/a.cbl': program({ id: 'A', data: 'COPY HERE.', procedure: 'CALL "B" CALL "LOST"' }),
  'old/deep/B.COB': program({ id: 'B', data: 'COPY GONE.', procedure: 'GOBACK' }),
  'old/c.cbl': program({ id: 'C', data: 'COPY GONE.', procedure: 'GOBACK' }),
  'old/d.cbl': program({ id: 'D', procedure: 'EXEC CICS RETURN END-EXEC' }),
  'old/copy/HERE.cpy': '       01 X PIC X.',
};

test('a folder is summed up: what compiles, and what is missing', async () => {
  const cwd = folderWith(OLD_FOLDER);
  const { stdout, exitCode } = await cobmon(['check', 'old'], { cwd, env: { NO_COLOR: '1', FORCE_COLOR: undefined } });
  expect(stdout).toMatch(/Missing copybooks:\n {2}GONE {2}old\/c\.cbl:5 and 1 other file\n/);
  expect(stdout).toMatch(/Called programs.*\n {2}LOST {2}old\/a\.cbl:7\n\nNot supported:\n {2}EXEC CICS/);
  expect(stdout).toMatch(/1 of 4 program files compiled: 3 errors/);
  expect(exitCode).toBe(1);

  const report = JSON.parse((await cobmon(['check', 'old', '--json'], { cwd })).stdout);
  expect(report).toMatchObject({ ok: false, totals: { files: 4, compiled: 1, errors: 3 } });
  expect(report.missing.programs).toEqual([{ name: 'LOST', uses: [{ file: 'old/a.cbl', line: 7 }] }]);
});

test("a file of an application is checked in the application's dialect, and knows its entry points", async () => {
  const result = await cobmon(['check', 'hello.cbl'], { cwd: folderWith(GREETER) });
  expect(result).toMatchObject({ stdout: '1 of 1 program file compiled: 0 errors, 0 warnings.', exitCode: 0 });
});

test('a screen that a program names and the application lacks is listed', async () => {
  const source = program({ id: 'HELLO', data: '01 MCS. COPY TC-MCS.', procedure: 'MOVE "LOST" TO MCS-NAME' });
  const cwd = folderWith({ ...GREETER, 'hello.cbl': source });
  const line = source.split('\n').findIndex((text) => text.includes('LOST')) + 1;
  const report = JSON.parse((await cobmon(['check', '.', '--json'], { cwd })).stdout);
  expect(report.missing.screens).toEqual([{ name: 'LOST', uses: [{ file: 'hello.cbl', line }] }]);
});

test('compile writes a module, and a map that leads back to the source', async () => {
  const cwd = folderWith(OLD_FOLDER);
  expect(await cobmon(['compile', 'old/a.cbl', '-I', 'old/copy', '-o', 'out'], { cwd })).toMatchObject({ exitCode: 0 });
  expect(readFileSync(join(cwd, 'out/a.ts'), 'utf8')).toMatch(/cobmon\/runtime[^]*=a\.ts\.map\n$/);
  expect(JSON.parse(readFileSync(join(cwd, 'out/a.ts.map'), 'utf8')).sources).toContain('../old/a.cbl');
});

test.each([
  [['chek', '.'], 2, /Did you mean check/],
  [['run', 'a.cbl', '--charset', '9'], 2, /Choose from ascii, 037/],
  [['run', 'absent\x1b[2J.cbl'], 1, /^cobmon: Cannot read absent\ufffd\[2J\.cbl: there is no such file or folder\.$/],
  [['start', '.'], 1, /^cobmon: \. is not an application: it has no cobmon\.yaml\.$/],
])('%j exits with %i and says why', async (args, status, words) => {
  const { stderr, exitCode } = await cobmon(args, { cwd: folderWith() });
  expect(stderr).toMatch(words);
  expect(exitCode).toBe(status);
});

test("every command's help has an example", async () => {
  for (const load of Object.values(COMMANDS)) {
    const command = (await load()).command();
    let help = '';
    command.configureOutput({ writeOut: (text) => (help += text) }).outputHelp();
    expect(help).toMatch(new RegExp(`Examples?:[^]*cobmon ${command.name()} `));
  }
});
