// Forks, background programs, flags and timers.
import { describe, expect, test } from 'vitest';
import { answer, runTip, say, SAY_STATUS, sayNumbers, startTip, startTipTerminal, transfer } from './support.ts';

const WAIT = " CALL 'PROMPT' USING CDA ";
const TIMER_DATA = '01 SECONDS PIC S9(9) COMP. 01 WHY PIC X. 01 PREVIEW PIC X(12).';
const sleep = (seconds) => ` MOVE ${seconds} TO SECONDS CALL 'TIPTIMER' USING SECONDS WHY PREVIEW `;
const sleeper = (procedure) => ({ data: TIMER_DATA, procedure });

describe('TIPFORK', () => {
  test('TIP-37, TIP-38, TIP-41: starts a background program with a copy of the CDA, whose lines go to the console', async () => {
    const gda = '05 G PIC X(7).';
    const { app, terminal } = await startTipTerminal({
      programs: {
        MAIN: {
          gda,
          procedure: `MOVE 'HELLO' TO CDA-TEXT MOVE SPACES TO PIB-TID ${transfer('TIPFORK', 'CHILD')}
          ${say('PIB-STATUS', 'PIB-TRID', 'PIB-TID', 'CDA-TEXT')} ${say('G')}`,
        },
        CHILD: {
          gda,
          procedure: `MOVE 'STARTED' TO G ${say('PIB-UID', 'PIB-TID', 'CDA-TEXT')} ${sayNumbers('PIB-LEVEL')} MOVE 'CHANGED' TO CDA-TEXT`,
        },
      },
    });
    expect(await answer(terminal, 'MAIN')).toEqual([' MAIN    T001HELLO', 'STARTED']);
    expect(app.console).toEqual(['BACK$001T001HELLO', '1']);
  });

  test('TIP-39: finds nothing when no slot is free or the transaction is barred from background', async () => {
    const { app, terminal } = await startTipTerminal({
      manifest: { maxBackground: 1 },
      programs: {
        MAIN: `MOVE CDA-PARAM (1) TO PIB-TRID CALL 'TIPFORK' ${SAY_STATUS}`,
        NAP: sleeper(sleep(10)),
        FRONT: { procedure: 'CONTINUE', options: { background: false } },
      },
    });
    for (const line of ['MAIN FRONT', 'MAIN NAP', 'MAIN NAP', '.NAP']) await terminal.enter(line);
    await app.clock.advance({ seconds: 10 });
    for (const line of ['.NAP', 'MAIN NAP']) await terminal.enter(line);
    expect(terminal.lines).toEqual(['[N]', '[ ]', '[N]', 'Invalid transaction code', '[N]']);
  });

  test('TIP-40: needs a terminal that is connected, with nobody logged on and nothing running', async () => {
    const app = await startTip({
      manifest: { clusters: { HOME: { slaves: ['SLV1'], bypass: 'FREE' } } },
      programs: {
        MAIN: `MOVE CDA-PARAM (1) TO PIB-TID ${transfer('TIPFORK', 'CHILD')} ${SAY_STATUS}`,
        CHILD: say('PIB-UID', 'PIB-TID') + WAIT + say('CDA-PARAM (1)'),
        WHO: say('PIB-UID'),
      },
    });
    const [home, free] = [await app.terminal({ name: 'HOME' }), await app.terminal({ name: 'FREE' })];
    await app.terminal({ name: 'USED', user: 'ANN' });
    for (const line of ['MAIN GONE', 'MAIN USED', 'MAIN *BYP', 'MAIN FREE', '.CHILD(FREE)', '.NOSUCH(FREE)'])
      await home.enter(line);
    expect(home.lines).toEqual(['[N]', '[H]', '[ ]', '[H]', 'Terminal busy or down', 'Invalid transaction code']);
    await free.enter('typed');
    await free.enter('WHO');
    await home.enter('WHO(*BYP)');
    expect(free.lines).toEqual(['HOME*BYPFREE', 'TYPED', 'TP', 'HOME*BYP']);
    expect(await answer(free, 'MAIN *BYP')).toEqual(['[N]']);
  });

  test('TIP-41: a background program that reads the terminal aborts, unless its input is redirected', async () => {
    const { app, terminal } = await startTipTerminal({
      programs: { ASK: WAIT + say('CDA-PARAM (1)') },
      manifest: { libraries: { RUN: { from: 'run' } } },
      sources: { 'run/REPLY.txt': 'canned\n' },
    });
    await terminal.enter('.ASK <run/reply');
    expect(app.console).toEqual(['CANNED']);
    await terminal.enter('.ASK');
    expect(app.console.at(-1)).toBe('TI066 BACK$001(T001):ASK Abended:A background program may not read a terminal');
    expect(terminal.lines).toEqual([]);
  });
});

describe('flags', () => {
  const data = '01 FLAG-CODES. COPY TC-FLAG OF TIP. 01 BITS. COPY TC-BITS OF TIP. 01 RESULT PIC 9(9) COMP.';
  const flag = (code, mask) => ` MOVE ${mask} TO BIT-SWITCHES CALL 'TIPFLAG' USING ${code} BIT-SWITCHES RESULT `;

  test('TIP-42: SET-ON and SET-OFF touch only the mask, and return all the flags', async () => {
    const steps = [flag('SET-ON', 13), flag('SET-ON', 2), flag('SET-OFF', 6), flag('SET-ON', 0)];
    const procedure = steps.map((step) => step + sayNumbers('RESULT')).join('') + flag("'X'", 1) + SAY_STATUS;
    expect(await runTip({ data, procedure })).toEqual(['13', '15', '9', '9', '[G]']);
  });

  test('TIP-43: each kind of wait passes when its flags are as it wants, and flips them if it should', async () => {
    const { app, terminal } = await startTipTerminal({
      programs: { MAIN: { data, procedure: flag('CDA-OPTIONS', 3) + flag('SET-ON', 0) + sayNumbers('RESULT') } },
    });
    const outcomes = [];
    for (const code of '01234567') {
      const [away, towards] = code < '4' ? ['OFF', 'ON'] : ['ON', 'OFF'];
      await app.command(`${away} 0,1`);
      await terminal.enter(`MAIN,${code}`);
      let changes = 0;
      while (!terminal.hasTurn) await app.command(`${towards} ${changes++}`);
      outcomes.push(`${changes} then ${terminal.lines.at(-1)}`);
    }
    expect(outcomes.join()).toBe('1 then 1,2 then 3,1 then 0,2 then 0,1 then 2,2 then 0,1 then 3,2 then 3');
  });

  test('TIP-43: a flag used as a semaphore lets one waiter through at a time, in order', async () => {
    const procedure = flag('WAIT-ALL-CLEAR-SET', 8192) + say("'IN'") + WAIT + flag('SET-OFF', 8192);
    const app = await startTip({ programs: { MAIN: { data, procedure } } });
    const terminals = [await app.terminal(), await app.terminal(), await app.terminal()];
    const inside = () => terminals.map(({ lines }) => lines.length);
    for (const terminal of terminals) await terminal.enter('MAIN');
    await app.clock.advance({ days: 2 });
    expect(inside()).toEqual([1, 0, 0]);
    await terminals[0].enter('');
    expect(inside()).toEqual([1, 1, 0]);
  });

  test('TIP-44: TIPBITS and TIPBYTES put bit 31 first, and all 32 bits survive', async () => {
    const procedure = `MOVE 118 TO BIT-SWITCHES CALL 'TIPBYTES' USING BIT-SWITCHES BYTE-SWITCHES ${say('BYTE-SWITCHES')}
      MOVE ALL '1100' TO BYTE-SWITCHES CALL 'TIPBITS' USING BIT-SWITCHES BYTE-SWITCHES
      IF BITS (1:4) = ='CCCCCCCC' ${say("'HEX'")} END-IF
      MOVE ALL '0' TO BYTE-SWITCHES CALL 'TIPBYTES' USING BIT-SWITCHES BYTE-SWITCHES
      IF SWITCH-31-ON AND SWITCH-00-OFF ${say('BYTE-SWITCHES')}`;
    expect(await runTip({ data, procedure })).toEqual(['1110110'.padStart(32, '0'), 'HEX', '1100'.repeat(8)]);
  });
});

describe('TIPTIMER', () => {
  const report = say('PIB-STATUS', 'WHY');

  test('TIP-45, TIP-46: sleeps the time asked; 0 only yields, and -1 is `timeoff`', async () => {
    const { app, terminal } = await startTipTerminal({
      manifest: { timeoff: 2 },
      programs: { MAIN: sleeper(sleep(0) + report + sleep(5) + report + sleep(-1) + sayNumbers('PIB-TIME')) },
    });
    await terminal.enter('MAIN');
    await app.clock.advance(4999);
    expect(terminal.lines).toEqual(['TT']);
    await app.clock.advance({ minutes: 5 });
    expect(terminal.lines).toEqual(['TT', 'TT', '90205']);
  });

  test('TIP-46: is ended by input, which it previews and leaves to be read', async () => {
    const procedure = `${sleep(600)} MOVE PIB-STATUS TO CDA-OPTIONS CALL 'TEXT' USING CDA-TEXT
      ${say('CDA-OPTION (1)', 'WHY', 'PREVIEW', "'|'", 'CDA-TEXT')}`;
    const { terminal } = await startTipTerminal({ programs: { MAIN: sleeper(procedure) } });
    await terminal.enter('MAIN');
    expect(await answer(terminal, 'wake up and read this')).toEqual(['MMWAKE UP AND |WAKE UP AND READ THIS']);
  });

  test('TIP-46: takes 1 to 3 seconds as 4 in background', async () => {
    const { app, terminal } = await startTipTerminal({ programs: { NAP: sleeper(sleep(1) + sayNumbers('PIB-TIME')) } });
    await terminal.enter('.NAP');
    await app.clock.advance({ seconds: 10 });
    expect(app.console).toEqual(['90004']);
  });
});

describe('the end of the job', () => {
  const DAEMON = sleeper(`PERFORM UNTIL PIB-EOJ-PENDING ${sleep(7200)} END-PERFORM ${sayNumbers('PIB-TIME')}`);

  test('TIP-47: EOJ bars logons, shows in the PIB and cuts timers; the monitor stops after the last user', async () => {
    const { app, terminal } = await startTipTerminal({
      manifest: { startup: 'DAEMON', shutdown: 'BYE now' },
      programs: { DAEMON, BYE: say('PIB-UID', 'CDA-TEXT'), MAIN: WAIT + say('PIB-SYSTEM') + WAIT },
    });
    await terminal.enter('MAIN');
    expect(await app.command('EOJ')).toEqual(['EOJ is pending']);
    await expect(app.terminal()).rejects.toThrow('Logons are not allowed');
    expect(await answer(terminal, '')).toEqual(['E']);
    await app.clock.advance({ minutes: 30 });
    expect(app.console).toEqual(['91000']);
    await terminal.enter('');
    await expect.poll(() => terminal.connected).toBe(false);
    expect(app.console).toEqual(['91000', 'CONSOLE NOW']);
  });

  test('TIP-47: EOJ takes its own limit for timers, and can be withdrawn', async () => {
    const { app, terminal } = await startTipTerminal({
      programs: { DAEMON, MAIN: WAIT + say("'['", 'PIB-SYSTEM', "']'") },
    });
    await terminal.enter('.DAEMON');
    await terminal.enter('MAIN');
    await app.command('EOJ 1');
    await app.clock.advance({ minutes: 2 });
    await app.command('EOJ OFF');
    expect(app.console).toEqual(['90100']);
    expect(await answer(terminal, '')).toEqual(['[ ]']);
    expect((await app.terminal()).prompt).toBe('TIP?>');
  });

  test('an orderly stop wakes background programs, then runs the shutdown transaction; STOP does neither', async () => {
    const app = await startTip({
      manifest: { startup: 'DAEMON', shutdown: 'BYE' },
      programs: { DAEMON, BYE: say("'BYE'") },
    });
    await app.restart();
    expect(app.console).toEqual(['90000', 'BYE']);
    const terminal = await app.terminal();
    await app.command('STOP');
    await expect.poll(() => terminal.connected).toBe(false);
    expect(app.console).toEqual(['90000', 'BYE']);
  });
});
