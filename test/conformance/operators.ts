// The operator's part in each program of the Communication module. Every verdict is something that the program's own
// text, or its log's headings, say must be seen.
import { isDeepStrictEqual as same } from 'node:util';
import type { Network, Script } from './network.ts';

export const SCRIPTS: Record<string, Script> = {
  CM101M: { operate: logInput },
  CM102M: { operate: watchOutput },
  CM103M: { operate: echo },
  CM104M: { operate: crossOver, two: { forward: 'SECOND' } },
  CM105M: { operate: fillSubQueues },
  CM201M: { operate: startByMessage, queue: { start: 'message' } },
  CM202M: { operate: useBothTerminals, queue: { recdel: '/' } },
  DB205A: { operate: answerOnce },
};

const matches = (lines: string[], pattern: RegExp) =>
  lines.flatMap((line) => pattern.exec(line)?.slice(1).join(' ').trim() ?? []);
const range = (first: number, last: number) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

async function logInput({ app, one, report }: Network) {
  await app.command('START P');
  await one.enter('FIRST');
  await one.enter('WAIT');
  await one.enter('SENT DURING THE WAIT');
  await one.enter('KILL');
  await app.clock.advance({ seconds: 31 });
  await one.enter('TOO LATE');
  await app.clock.advance({ seconds: 16 });
  // Lag, length, end, queue depth and text.
  const log = matches(report(), /^ 09:00:00\.00 +(\d+)\.\d\d +(\d+) +(E.I) (\d\d) +[\d,]+ {2}(.*)/);
  return [
    same(log, ['0 5 EMI 00 FIRST', '0 4 EMI 00 WAIT', '30 20 EMI 01 SENT DURING THE WAIT', '30 4 EMI 00 KILL']),
    same(matches(report(), /SOURCE IS (\w+) +MESSAGE DATE IS (\d+)/), ['ONE 890501']),
    same(matches(report(), /- STATUS CODE OF +(\d\d)/), ['00']),
    same(one.lines, ['INPUT DISABLED']),
  ];
}

async function watchOutput({ app, one }: Network) {
  await app.command('START P');
  await app.clock.advance({ seconds: 29 });
  const before = one.lines;
  await app.clock.advance({ seconds: 70 });
  const after = one.lines.slice(before.length);
  const numbered = (number: number) => `THIS IS MESSAGE NO.${String(number).padStart(4)}`;
  const around = (number: number, from: number, to: number) => {
    const at = before.findIndex((line) => line.startsWith(numbered(number)));
    return before.slice(at + from, at + to + 1).map((line) => line !== '');
  };
  const queued = range(26, 33).map((number) => `${numbered(number)}.`);
  return [
    same(before.slice(0, 2), [
      'CM102M- I AM THE FIRST MESSAGE IN QUEUE;',
      'THOU SHALT HAVE NO OTHER MESSAGES BEFORE ME.',
    ]),
    !one.lines.some((line) => /NOT APPEAR|ONLY EGI|DEVICE (DISABLED|NOW)/.test(line)),
    same(matches(one.lines, /MESSAGE NO\. *(\d+)/).map(Number), range(1, 533)),
    range(11, 15).every((number) => same(around(number, -3, 0), [true, false, false, true])),
    range(21, 25).every((number) => same(around(number, 0, 2), [true, false, true])),
    before.includes('ALL WORDS IN THIS MESSAGE SHOULD COME OUT ON THE SAME LINE.'),
    before.some((line) => line.length === 433 && line.endsWith('COMPILER.')),
    before.at(-1)?.startsWith('EXPECT A PAUSE') === true,
    same(after.slice(0, 9), ['TRANSMISSION NOW RESUMED.', ...queued]),
    after[10] === 'THIS IS THAT NEXT MESSAGE.',
  ];
}

async function echo({ app, one, report }: Network) {
  const long = 'LONG'.repeat(20);
  await app.command('START P');
  for (const line of ['A', 'Mixed Case, 1 2 3', long, 'KILL']) await one.enter(line);
  const log = matches(report(), /^ 09:00:00\.00 .* (\d\d) {2}(\d\d\/\d) +(\d+) /);
  return [
    same(one.lines, ['A', 'Mixed Case, 1 2 3', long.slice(0, 72), long.slice(72), 'KILL']),
    same(log, ['00 00/0 1', '00 00/0 17', '00 00/0 72', '00 00/0 8', '00 00/0 4']),
  ];
}

async function crossOver({ app, one, two, report }: Network) {
  await app.command('START P');
  await one.enter('FOR TWO');
  await two.enter('FOR ONE');
  await two.enter('KILL');
  const log = matches(report(), /^ (ONE|TWO) .* (\d+) (\d\d) (\d\d\/\d) (.*)/);
  return [
    same([one.lines, two.lines], [['FOR ONE', 'KILL'], ['FOR TWO']]),
    same(log, ['ONE 7 00 00/0 FOR TWO', 'TWO 7 00 00/0 FOR ONE', 'TWO 4 00 00/0 KILL']),
  ];
}

async function fillSubQueues({ app, one, report }: Network) {
  await app.command('START P');
  for (const number of range(1, 10)) {
    for (const queue of ['PSPP', 'PPSP', 'PPPS', 'PPPP']) await one.enter(`${queue} ${number}`);
  }
  // Of ten each, the program's receiving tests take 4, 1, 2 and 3. A queue's count includes those under it.
  const left = { PPPP: 6, PPPS: 9, PPSP: 8, PSPP: 7 };
  const under = (queue: string) =>
    Object.entries(left).reduce((sum, [name, count]) => sum + (name.startsWith(queue) ? count : 0), 0);
  const counts = matches(report(), /ACCEPT-TEST-01 +(\d\d) +COUNT FOR (\w+)/).map((found) => found.split(' '));
  return range(0, 9).map((index) => Number(counts[index]?.[0]) === under(counts[index]?.[1] ?? ''));
}

async function startByMessage({ one, two }: Network) {
  const answer = (source: string, text: string) => [
    `RECEIPT OF MESSAGE FROM DEVICE "${source.padEnd(12)}" IS ACKNOWLEDGED.`,
    `QUEUE INVOLVED WAS "${'P'.padEnd(48)}".`,
    text,
  ];
  await one.enter('WAKE UP');
  await two.enter('AND AGAIN');
  return [same(one.lines.slice(0, 3), answer('ONE', 'WAKE UP')), same(one.lines.slice(3), answer('TWO', 'AND AGAIN'))];
}

async function useBothTerminals({ app, one, two, report }: Network) {
  await app.command('START P');
  await one.enter('AB/C');
  for (const [fromOne, fromTwo] of [
    ['REFUSED', 'DE/F'],
    ['G/H', 'I'],
    ['REFUSED', 'REFUSED'],
  ]) {
    await app.clock.advance(30_500);
    await one.enter(fromOne);
    await two.enter(fromTwo);
  }
  await app.clock.advance({ seconds: 31 });
  const refusals = ({ lines }: Network['one']) => lines.filter((line) => line === 'INPUT DISABLED').length;
  const segments = ({ lines }: Network['one']) => lines.filter((line) => /^(SEGMENTED|-)/.test(line));
  const begun = (number: number) => `SEGMENTED-MSG-TEST-0${number} SEGMENT INITIATED`;
  const sent = [
    ...[begun(1), '-MSG COMPLETE.', begun(2), '-GROUP COMPLETE.', `${begun(3)}-CONTINUED`, '-MSG COMPLETE.'],
    ...[`${begun(4)}-CONTINUED`, '-MSG COMPLETE.', '-GROUP COMPLETE.'],
    'SEGMENTED-MSG-TEST-05: THERE SHOULD BE NO BLANK LINES BETWEEN THIS LINEAND THIS ONE.',
  ];
  const only = ({ lines }: Network['one']) => lines.filter((line) => line.startsWith('ONLY TERMINAL "ONE')).length;
  const received = (test: string) => matches(report(), new RegExp(`RECEIVE-TEST-${test}\\S* .* (\\S+)$`));
  return [
    same([refusals(one), refusals(two)], [2, 1]),
    same(received('01'), [...'ABC']),
    same(received('02'), [...'DE']),
    same(matches(report(), /RECEIVE-TEST-03\S* +(\d) +COMPTD SHOWS END KEY (\w)\*+$/), ['2 F', '1 G', '2 H', '2 I']),
    same(segments(one), sent) && same(segments(two), sent),
    same([only(one), only(two)], [2, 0]),
    ![...one.lines, ...two.lines].some((line) => line.includes('FAILURE')),
  ];
}

async function answerOnce({ app, one }: Network) {
  await app.command('START P');
  await one.enter('THE ONE MESSAGE');
  return [];
}
