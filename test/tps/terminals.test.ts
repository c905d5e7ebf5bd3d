import { expect, test } from 'vitest';
import { note, PARK, say, startTps } from './support.ts';

const OPERAND = 'TPS-MESSAGE-TEXT (5:1)';

test("TPS-56: TPSCRTC and TPSCWTC use the Control Block's number, and a normal end keeps the area", async () => {
  const routines = {
    OWN: 'DISPLAY TCR-TEXT (1:4) MOVE TPS-MESSAGE-TEXT (5:4) TO TCR-TEXT TPSCEND',
    PUT: ['MOVE "GIFT" TO TCR-TEXT MOVE 2 TO TPS-TERMINAL TPSCWTC BACK', 'MOVE 1 TO TPS-TERMINAL TPSCRTC "X" 0'],
    GET: [
      'MOVE "LOST" TO TCR-TEXT MOVE 2 TO TPS-TERMINAL TPSCRTC BACK',
      'DISPLAY TCR-TEXT (1:4) MOVE "SEEN" TO TCR-TEXT TPSCEND',
    ],
  };
  const app = await startTps({ routines });
  await (await app.teletype()).say('OWN ANNS', 'PUT', 'GET');
  await app.restart();
  await (await app.teletype()).say('OWN');
  await (await app.teletype()).say('OWN');
  expect(app.notes()).toEqual(['0000', 'GIFT', 'ANNS', 'SEEN']);
});

const GUARDED = {
  routines: {
    LOG: ['MOVE 7 TO W MOVE TPS-MESSAGE-TEXT (7:) TO AREA-1 TPSCSA W AREA-1 TPS-MESSAGE-TEXT (5:1) TELL'],
    OFF: 'TPSCRA 0 "X" 0',
    OPT: `TPSCOPT ${OPERAND} "X" 0`,
    SECRET: say('WELCOME'),
  },
  manifest: {
    transactions: { PAY: { program: 'SECRET', access: 2 } },
    accessUsers: { 7: { password: 'sesame', access: [1, 2] } },
    terminals: { 3: { name: 'boss', access: [2] } },
    seriesAttempts: 2,
    totalAttempts: 3,
  },
};

test('TPSCSA gives rights until TPSCRA or a disconnection takes them back', async () => {
  const app = await startTps(GUARDED);
  const ann = await app.teletype();
  const lines = await ann.say('PAY', 'LOG 0 SESAME', 'PAY', 'OFF', 'PAY', 'LOG 0 SESAME');
  expect(lines).toEqual(['ACCESS DENIED', 'WELCOME', 'ACCESS DENIED']);
  await ann.disconnect();
  expect(await (await app.teletype()).say('PAY')).toEqual(['ACCESS DENIED']);
  expect(await (await app.teletype({ name: 'BOSS' })).say('OFF', 'PAY')).toEqual(['WELCOME']);
});

test('TPS-57: a wrong password uses up an attempt with action 0, and is only reported with action 1', async () => {
  const app = await startTps(GUARDED);
  const [ann, bob] = [await app.teletype(), await app.teletype()];
  expect(await ann.say('LOG 1 A', 'LOG 1 B', 'LOG 1 C', 'LOG 0 D', 'PAY')).toEqual(['ACCESS DENIED']);
  expect(app.notes()).toEqual(['9', '9', '9', '9']);
  expect(await ann.say('LOG 0 E', 'LOG 0 SESAME')).toEqual(['TERMINAL CLOSED']);
  // Success restores the count of the series, but not the total.
  const tries = ['LOG 0 X', 'LOG 0 SESAME', 'LOG 0 X', 'LOG 0 SESAME'];
  expect(await bob.say('OPT 1', ...tries, 'PAY', 'LOG 0 X', 'PAY')).toEqual(['WELCOME', 'TERMINAL CLOSED']);
  expect(await ann.say('LOG 0 SESAME', 'PAY')).toEqual(['WELCOME']);
});

test('terminals are numbered from the lowest free, and are opened and closed by number', async () => {
  const calls = ['OPT', 'CLT', 'POT', 'DET'].map((call) => [call, `TPSC${call} ${OPERAND} "X" 0`]);
  const app = await startTps({
    routines: { ...Object.fromEntries(calls), WHO: `${note('TPS-TERMINAL')} TPSCEND` },
    manifest: { terminals: { 2: { printer: true, name: 'LP' }, 3: { open: false } } },
  });
  const [one, three, seven] = [await app.teletype(), await app.teletype(), await app.teletype({ name: '7' })];
  const answers = [];
  for (const input of ['WHO', 'POT 3', 'DET 3', 'OPT 3', 'CLT 3']) {
    await one.say(input);
    answers.push(...(await three.say('WHO')));
  }
  await seven.say('WHO');
  await (await app.teletype({ name: 'DESK' })).say('WHO');
  expect([answers, app.notes().map(Number)]).toEqual([Array(3).fill('TERMINAL CLOSED'), [1, 3, 3, 7, 4]]);
  await expect(app.terminal({ name: 'LP' })).rejects.toThrow('is a printer');
  await expect(app.terminal({ name: 'desk' })).rejects.toThrow('already connected');
});

test("a terminal's next input waits for its transaction, which outlives a dropped line", async () => {
  const routines = { SLO: ['ADD 1 TO TCR-COUNT TPSCWT BACK', say('SLOW')], NOW: `${note('TCR-COUNT')} ${say('NOW')}` };
  const app = await startTps({ routines });
  const ann = await app.teletype();
  expect(await ann.say('SLO', 'NOW')).toEqual([]);
  await app.clock.advance(1000);
  expect(ann.news()).toEqual(['SLOW', 'NOW']);
  await ann.say('SLO');
  await ann.disconnect();
  await app.clock.advance(1000);
  await (await app.teletype()).say('NOW');
  expect(app.notes().map(Number)).toEqual([1, 2]);
});

test('the operator lists, opens and closes terminals, and starts broadcasts', async () => {
  const app = await startTps({
    routines: { WAI: [PARK], SAY: say('HI') },
    manifest: { repeatedBroadcasts: { 1: 'GO HOME' }, files: { LOG: { recordLength: 4, open: false } } },
  });
  const [ann, bob] = [await app.teletype(), await app.teletype()];
  const ask = async (command) => (await app.command(command)).map((line) => line.trim().replace(/ +/g, ' '));
  await ann.say('WAI');
  expect(await ask('close 2')).toEqual(['2 T002 closed idle']);
  expect(await ask('STATIONS')).toEqual(['1 T001 open WAI in WAI', '2 T002 closed idle']);
  expect(await ask('SPECIFICATIONS')).toEqual(['1 LOG closed overlay LOG']);
  expect([await ask('OPEN'), await ask('OPEN 5'), await ask('REPEAT 2 ON')].flat()).toEqual([
    'Type OPEN terminal',
    'There is no terminal 5',
    'There is no repeated broadcast 2',
  ]);
  await ask('OPEN T002');
  await ask('REPEAT 1 ON');
  expect(await bob.say('SAY')).toEqual(['HI', 'GO HOME']);
});
