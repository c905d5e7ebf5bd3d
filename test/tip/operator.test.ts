// Operator commands, and the transactions that come with the monitor.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { answer, say, SAY_STATUS, sayNumbers, startTip, transfer } from './support.ts';

const file = { organization: 'relative', recordLength: 10 };
const words = (lines) => lines.map((line) => line.split(/ +/).join(' '));

async function start(manifest = {}) {
  const app = await startTip({
    manifest: { files: { PAYA: file, PAYB: file, STOCK: file }, users: { ANN: { security: 5 } }, ...manifest },
    programs: {
      ECHO: `MOVE SPACES TO CDA CALL 'PROMPTX' USING CDA-TEXT ${say('CDA-TEXT')}`,
      OUTER: transfer('TIPSUB', 'ECHO') + SAY_STATUS,
      WHO: say('PIB-UID', 'CDA-TEXT') + sayNumbers('PIB-SECURITY-CODE'),
      USEPAY: { procedure: SAY_STATUS, options: { files: ['PAYA'] } },
      SHUTPAY: `MOVE SPACES TO CDA MOVE '*PAY,STOCK' TO CDA-TEXT CALL 'PARAM' USING CDA-PARAMETERS CDA-TEXT
        ${transfer('TIPSUB', 'FCLOSE')} ${SAY_STATUS}`,
    },
  });
  return { app, ann: await app.terminal({ user: 'ANN' }), other: await app.terminal() };
}

test('reports show users, terminals, counts, the date and the flags', async () => {
  const { app, ann } = await start();
  await ann.enter('OUTER');
  expect(words(await app.command('whoson'))).toEqual(['User Term Lvl Program', 'ANN T001 2 ECHO', 'TP T002 0']);
  expect(words(await app.command('TERM'))).toEqual(['Term Status User', 'T001 UP ANN', 'T002 UP']);
  expect(await app.command('STAT')).toContain('Programs started: 2');
  expect(await app.command('DATE')).toEqual(['MONDAY MAY 1 1989 at 09:00']);
  await app.command('ON 0,13,31');
  await app.command('OFF 13');
  expect(await app.command('FLAG')).toEqual(['Flags on: 0,31']);
  const [dumped] = await app.command('DUMP');
  expect(readFileSync(dumped.replace('Dumped to ', ''), 'utf8')).toMatch(/Flags on: 0,31[^]*ANN +T001/);
});

test('a mistaken command says what is wrong', async () => {
  const { app } = await start();
  const answers = {
    FROB: 'There is no command FROB',
    'ON 32': 'Name flags from 0 to 31',
    'DIE/NOBODY': 'There is no user or terminal NOBODY',
    PURGE: 'Name a user or a terminal',
    'CLOSE NOSUCH': 'There is no file NOSUCH',
    'EOJ soon': 'Write EOJ',
    'EXEC NOSUCH': 'Invalid transaction code',
  };
  for (const [command, text] of Object.entries(answers)) expect((await app.command(command))[0]).toContain(text);
});

test('messages wait for MSG WAIT, which the program never sees', async () => {
  const { app, ann, other } = await start();
  await ann.enter('ECHO');
  await other.enter('MSG/ann Payroll is done');
  await app.command(`APB/ALL ${'x'.repeat(70)}`);
  await app.command('QCLEAR T002,H');
  expect([ann.messageWaiting, other.messageWaiting]).toEqual([true, false]);
  for (let press = 0; press < 3; press++) await ann.press('PA1');
  expect(ann.lines).toEqual(['From TP: PAYROLL IS DONE', `From CONSOLE: ${'x'.repeat(60)}`, 'F#00']);
});

test('EXEC runs in background as CONSOLE', async () => {
  const { app } = await start();
  await app.command('EXEC who now');
  expect(app.console).toEqual(['CONSOLE NOW', '1']);
});

test('DIE aborts one program, and PURGE ends the whole process', async () => {
  const { app, ann, other } = await start();
  await ann.enter('OUTER');
  await app.command('DIE/ANN');
  expect(ann.lines).toEqual([expect.stringContaining('ECHO Abended:Process Cancel'), '[A]']);
  await ann.enter('OUTER');
  await app.command('PURGE/!AN');
  expect([ann.connected, other.connected]).toEqual([true, false]);
  await app.command('PURGE/T0?1');
  expect([ann.connected, ann.lines.length]).toEqual([false, 2]);
});

test('PAUSE holds a process until GO', async () => {
  const { app, ann } = await start();
  await ann.enter('ECHO');
  await app.command('PA T001');
  expect(await answer(ann, 'held')).toEqual([]);
  await app.command('GO T001');
  expect(ann.lines).toEqual(['HELD']);
});

test('DOWN disconnects a terminal and bars its name until UP; LMON traces one', async () => {
  const { app, ann, other } = await start();
  await app.command('DOWN T002');
  expect(other.connected).toBe(false);
  await expect(app.terminal({ name: 'T002' })).rejects.toThrow('is down');
  await app.command('UP T002');
  expect((await app.terminal({ name: 'T002' })).connected).toBe(true);
  await app.command('LMON T001');
  await ann.enter('NOTE seen');
  await app.command('LMOFF T001');
  await ann.enter('NOTE unseen');
  expect(app.console).toEqual(['LMON T001 < ENTER NOTE seen', 'LMON T001 > SEEN', 'LMON T001 > TIP?>']);
});

test('files are closed and opened by name or prefix, by the operator or through TIPSUB', async () => {
  const { app, ann } = await start();
  expect(await answer(ann, 'SHUTPAY')).toEqual(['PAYA is closed', 'PAYB is closed', 'STOCK is closed', '[ ]']);
  expect(await answer(ann, 'USEPAY')).toEqual(['[L]']);
  await app.command('OPEN !PAY');
  await ann.enter('FOPEN PAYA');
  expect(words(await app.command('FILES/C'))).toEqual(['File Status Users', 'PAYB CLOSED 0']);
  expect(await answer(ann, 'USEPAY')).toEqual(['[ ]']);
});

test("operatorSecurity guards the transactions that operate the system, and an application's own name wins", async () => {
  const { ann, other } = await start({ operatorSecurity: 9, transactions: { WHOSON: 'WHO' } });
  expect(await answer(other, 'EOJ')).toEqual(['Invalid transaction code']);
  expect(await answer(ann, 'APB hello')).toEqual(['Sent to 2 terminals']);
  expect(await answer(other, 'WHOSON')).toEqual(['TP', '32']);
});

test('CRASH dumps and stops', async () => {
  const { app, ann } = await start();
  expect(await app.command('CRASH')).toEqual([expect.stringContaining('TIP$DUMP'), 'Stopping']);
  await expect.poll(() => ann.connected).toBe(false);
});

test('a terminal keeps 100 unsolicited messages, and the log tells of those that it drops', async () => {
  const { app } = await start();
  for (let message = 0; message < 100; message++) await app.command('MSG/ANN hello');
  expect(await app.command('MSG/ANN hello')).toEqual(['Sent to 0 terminals']);
  expect(app.console).toEqual([expect.stringContaining('100 are waiting already')]);
});
