import { describe, expect, test } from 'vitest';
import { answer, say, SAY_STATUS, sayNumbers, startTip, startTipTerminal, transfer } from './support.ts';

const users = {
  ANN: {
    password: 'Secret',
    security: 12,
    groups: ['PAY', 'EDP'],
    groupSet: ['AUDIT'],
    account: 1234,
    language: 'F',
    comment: 'Payroll clerk',
  },
  BOB: null,
};
const WHO =
  say('PIB-UID', 'PIB-GROUP-1', 'PIB-GROUP-2', 'PIB-ACCOUNT-NUMBER', 'PIB-LANGUAGE') + sayNumbers('PIB-SECURITY-CODE');
const inGroup = (group) => ({ procedure: say(`'${group}'`), options: { group } });

describe('logon', () => {
  test('asks for user, password and account, and does not show them', async () => {
    const { terminal } = await startTipTerminal({ manifest: { logon: true, users }, programs: { WHO } });
    expect(terminal.text).toContain('MONDAY MAY 1 1989');
    expect(await answer(terminal, 'ann/wrong')).toContain('Invalid user-id or password');
    await terminal.enter('ann/secret');
    expect(terminal.text).not.toMatch(/secret|wrong/i);
    expect(await answer(terminal, 'WHO')).toEqual(['ANN     PAY     EDP     1234F', '12']);
    expect(await answer(terminal, 'LOGOFF')).toContain('ANN logged off');
    await terminal.enter('bob//ac9');
    expect(await answer(terminal, 'WHO')).toEqual(['BOB                     AC9 A', '32']);
  });

  test('disconnects after three failures, and can be barred', async () => {
    const { app, terminal } = await startTipTerminal({ manifest: { logon: true, users } });
    await app.command('EXEC SET NOLOGONS');
    expect(await answer(terminal, 'bob')).toContain('Logons are not allowed at this time');
    await app.command('SET LOGONS');
    for (const line of ['WHOSON', 'ANN', 'NOBODY/X']) await terminal.enter(line);
    expect(terminal.connected).toBe(false);
  });

  test('TIP-27: LOGOFF works only at level 1, and SOFF also disconnects', async () => {
    const { terminal } = await startTipTerminal({
      manifest: { logon: true, users },
      programs: { DEEP: transfer('TIPSUB', 'LOGOFF') + say('PIB-UID'), LEAVE: transfer('TIPXCTL', 'LOGOFF') },
    });
    await terminal.enter('BOB');
    expect(await answer(terminal, 'DEEP')).toEqual([expect.stringContaining('only at stack level 1'), 'BOB']);
    expect(await answer(terminal, 'LEAVE')).toContain('BOB logged off');
    await terminal.enter('BOB');
    await terminal.enter('SOFF');
    expect(terminal.connected).toBe(false);
  });

  test('TIP-78: a user who is idle at the command line for `timeoff` minutes is logged off', async () => {
    const { app, terminal } = await startTipTerminal({
      manifest: { logon: true, users, timeoff: 3 },
      programs: { ASK: "CALL 'PROMPT' USING CDA" },
    });
    await terminal.enter('BOB');
    await terminal.enter('ASK');
    await app.clock.advance({ hours: 1 });
    await terminal.enter('');
    await app.clock.advance({ seconds: 179 });
    expect(terminal.lines).not.toContain('BOB logged off');
    await app.clock.advance({ seconds: 1 });
    expect(terminal.lines).toContain('BOB logged off');
  });

  test('a user whom the listener has admitted is logged on, and is never left as TP', async () => {
    const { terminal } = await startTipTerminal({ manifest: { users }, programs: { WHO }, terminal: { user: 'ann' } });
    expect((await answer(terminal, 'WHO'))[1]).toBe('12');
    await terminal.enter('LOGOFF');
    expect(terminal.connected).toBe(false);
  });
});

describe('groups', () => {
  const data = '01 GROUPS. COPY TC-GRPS OF TIP.';
  const programs = {
    OWN: inGroup('ANN'),
    PAY: inGroup('PAY'),
    AUDIT: inGroup('AUDIT'),
    LIST: {
      data,
      procedure: `MOVE SPACES TO GRPS-NAMES MOVE CDA-PARAM-9 (1) TO GRPS-MAX CALL 'TIPGRPS' USING GRPS
        ${sayNumbers('GRPS-ACTUAL')} ${say('GRPS-NAMES')}`,
    },
    CHOOSE: {
      data,
      procedure: `MOVE CDA-PARAMETERS TO GRPS-NAMES MOVE 8 TO GRPS-MAX CALL 'TIPGRPST' USING GRPS
        ${say("'['", 'PIB-STATUS', "']'", 'PIB-GROUP-1', 'PIB-GROUP-2')}`,
    },
  };

  test("TIP-50: transactions are sought in the user's own group, the elective ones and TIP$Y$", async () => {
    const app = await startTip({ manifest: { users }, programs });
    const [ann, nobody] = [await app.terminal({ user: 'ANN' }), await app.terminal()];
    for (const line of ['OWN', 'PAY', 'AUDIT', 'CHOOSE AUDIT', 'AUDIT', 'PAY', '.AUDIT']) await ann.enter(line);
    expect(ann.lines).toEqual([
      'ANN',
      'PAY',
      'Invalid transaction code',
      '[ ]AUDIT',
      'AUDIT',
      'Invalid transaction code',
    ]);
    expect(app.console).toEqual(['AUDIT']);
    expect(await answer(nobody, 'PAY')).toEqual(['Invalid transaction code']);
  });

  test('TIP-50: TIPGRPS gives at most as many as asked; TIPGRPST changes all or none, and * restores them', async () => {
    const { terminal } = await startTipTerminal({ manifest: { users }, programs, terminal: { user: 'ANN' } });
    expect(await answer(terminal, 'LIST 16')).toEqual(['2', 'PAY     EDP']);
    expect(await answer(terminal, 'LIST 1')).toEqual(['1', 'PAY']);
    expect(await answer(terminal, 'CHOOSE AUDIT OTHER')).toEqual(['[N]PAY     EDP']);
    expect(await answer(terminal, 'CHOOSE AUDIT PAY EDP')).toEqual(['[N]PAY     EDP']);
    expect(await answer(terminal, 'CHOOSE ,AUDIT')).toEqual(['[ ]        AUDIT']);
    expect(await answer(terminal, 'CHOOSE *')).toEqual(['[ ]PAY     EDP']);
  });
});

test('TIP-49: TIPUSR finds where a user is, and TIPUSRID what is known of one', async () => {
  const app = await startTip({
    manifest: { users },
    programs: {
      WHERE: `MOVE ALL '?' TO CDA-PARAM (2) CALL 'TIPUSR' USING CDA ${say('CDA-PARAM (2)')}`,
      ABOUT: `MOVE ALL '?' TO CDA-PARAM (7) CALL 'TIPUSRID' USING CDA CDA-PARAM (1) ${SAY_STATUS} ${say('CDA-PARAMETERS')}`,
    },
  });
  const terminal = await app.terminal();
  await app.terminal({ name: 'DESK', user: 'ANN' });
  for (const line of ['WHERE ANN', 'WHERE BOB', 'ABOUT ANN', 'ABOUT EVE']) await terminal.enter(line);
  expect(terminal.lines).toEqual([
    'DESK????',
    '    ????',
    '[ ]',
    `${'ANN     PAY     EDP     Payroll clerk'.padEnd(54)}??`,
    '[N]',
    `${''.padEnd(54)}??`,
  ]);
});
