import { SourceMap } from 'node:module';
import { join } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { builtCli, cobmon } from '../support/cli.ts';
import { folderWith } from '../support/folder.ts';
import { program } from '../support/program.ts';

test('a run has input, output, errors, a command line, COBCPY and an exit status', async () => {
  const procedure = `ACCEPT WORD DISPLAY WORD ACCEPT WORD DISPLAY WORD ACCEPT WORD FROM COMMAND-LINE DISPLAY WORD
    DISPLAY "OOPS" UPON SYSERR MOVE 12 TO RETURN-CODE STOP RUN`;
  const cwd = folderWith({
    'main.cbl': program({ data: 'COPY W.', procedure }),
    'lib/w.cpy': '       01 WORD PIC X(4).',
  });
  const result = await cobmon(['run', 'main.cbl', '--', '-a', 'b'], {
    cwd,
    input: 'CAFÉ\r\nLAST',
    env: { COBCPY: 'lib' },
  });
  expect(result).toMatchObject({ stdout: 'CAFÉ\nLAST\n-a b', stderr: 'OOPS', exitCode: 12 });
});

test('called programs are found in the files given, and beside the main one by any name', async () => {
  const called = (id) => program({ id, procedure: `DISPLAY "${id}" GOBACK` });
  const procedure =
    'CALL "GIVEN" CALL "BESIDE" CALL WANTED CALL "ABSENT" ON EXCEPTION MOVE 256 TO RETURN-CODE END-CALL STOP RUN';
  const cwd = folderWith({
    'src/main.cbl': program({ data: '01 WANTED PIC X(8) VALUE "DYNAMIC".', procedure }),
    'src/Beside.COB': called('BESIDE'),
    'src/other-name.cbl': called('DYNAMIC'),
    'src/broken.cbl': 'not COBOL',
    'far/given.cbl': called('GIVEN'),
  });
  const result = await cobmon(['run', 'src/main.cbl', 'far/given.cbl'], { cwd });
  expect(result).toMatchObject({ stdout: 'GIVEN\nBESIDE\nDYNAMIC', stderr: '', exitCode: 255 });
});

test('an error in a called program stops the run before it begins', async () => {
  const cwd = folderWith({
    'main.cbl': program({ procedure: 'DISPLAY "BEGUN" CALL "SUB"' }),
    'sub.cbl': program({ id: 'SUB', procedure: 'MOVE 1 TO NOWHERE' }),
  });
  const { stdout, stderr, exitCode } = await cobmon(['run', 'main.cbl'], { cwd });
  expect([stdout, exitCode]).toEqual(['', 1]);
  expect(stderr).toMatch(/^sub\.cbl:4:11: error: .*NOWHERE/);
});

test('a failure follows the output before it, in COBOL terms', async () => {
  const cwd = folderWith({ 'main.cbl': program({ procedure: 'BEGIN.\nDISPLAY "A" DISPLAY "B"\nCALL "ABSENT"' }) });
  const { stdout, stderr, exitCode } = await cobmon(['run', 'main.cbl'], { cwd });
  expect([stdout, exitCode]).toEqual(['A\nB', 1]);
  expect(stderr).toMatch(/^cobmon: .*ABSENT.*\n {2}at BEGIN of MAIN \(main\.cbl:6\)$/);
});

test('a program whose reader has gone ends quietly', async () => {
  const cwd = folderWith({ 'main.cbl': program({ procedure: 'AGAIN. DISPLAY "Y" GO TO AGAIN' }) });
  const running = cobmon(['run', 'main.cbl'], { cwd, buffer: { stdout: false } });
  running.stdout.once('data', () => running.stdout.destroy());
  expect(await running).toMatchObject({ stderr: '', exitCode: 141 });
});

test("--app gives a program the application's files, and others stay on disk", async () => {
  const environment = `INPUT-OUTPUT SECTION. FILE-CONTROL. SELECT NEWS ASSIGN TO "news.txt" ORGANIZATION LINE SEQUENTIAL.
    SELECT STORED ASSIGN TO "PARTS" ORGANIZATION INDEXED ACCESS RANDOM RECORD KEY PART-NO.`;
  const data = 'FILE SECTION. FD NEWS. 01 NEW-PART PIC X(5). FD STORED. 01 PART. 05 PART-NO PIC XX. 05 FILLER PIC XXX.';
  const procedure = 'OPEN INPUT NEWS I-O STORED READ NEWS WRITE PART FROM NEW-PART CLOSE NEWS STORED STOP RUN';
  const cwd = folderWith({
    'app/cobmon.yaml':
      'monitor: tip\ncharset: ascii\nfiles: { PARTS: { recordLength: 5, keys: [{ position: 1, length: 2 }], load: a.txt } }',
    'app/a.txt': '02PIN\n',
    'news.txt': '01NUT\n',
    'add.cbl': program({ environment, data, procedure }),
  });
  expect(await cobmon(['run', 'add.cbl', '--app', 'app'], { cwd })).toMatchObject({ stderr: '', exitCode: 0 });
  expect((await cobmon(['file', 'dump', 'app', 'PARTS'], { cwd })).stdout).toBe('01NUT\n02PIN');
});

/** Stands in for a debugger: it hears of each script, and prints the first compiled program with its map. */
const DEBUGGER = `
  const session = new (require('node:inspector').Session)();
  session.connect();
  session.post('Debugger.enable');
  session.on('Debugger.scriptParsed', ({ params: { url, scriptId, sourceMapURL } }) => {
    if (!url.includes('cobol-module')) return;
    session.post('Debugger.getScriptSource', { scriptId }, (_, { scriptSource }) => console.log(JSON.stringify({ scriptSource, sourceMapURL })));
  });`;

test('under the inspector, a statement maps to its COBOL line', async () => {
  const cwd = folderWith({
    'main.cbl': program({ procedure: 'CONTINUE\nDISPLAY "HERE" UPON SYSERR' }),
    'debugger.cjs': DEBUGGER,
  });
  const flags = ['--inspect=127.0.0.1:0', '--require', './debugger.cjs'];
  const { stdout } = await execa(process.execPath, [...flags, builtCli(), 'run', 'main.cbl'], { cwd });
  const { scriptSource, sourceMapURL } = JSON.parse(stdout);
  const map = new SourceMap(JSON.parse(Buffer.from(sourceMapURL.split(',')[1], 'base64').toString()));
  const line = scriptSource.split('\n').findLastIndex((text) => text.includes('display('));
  expect(map.findEntry(line, 20)).toMatchObject({ originalSource: `file://${join(cwd, 'main.cbl')}`, originalLine: 4 });
});
