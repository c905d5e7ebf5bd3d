// Example 1 of the CCP manual's chapter 4: a program that builds its own data stream, for a 12 by 40 screen.
import { startApplication } from 'cobmon/testing';
import { expect, test } from 'vitest';
import { testWith } from '../../terminals/support/tools.ts';
import { original } from '../original.ts';
import { through3270 } from './support.ts';

const ANSWER = [
  'ENTER ROOM # 007',
  'ROOM # - 007',
  'RATE - $24.50',
  'NAME - JOHN SMITH',
  'ADDR - 12 ELM STREET',
  'ADDR - HIGHWAY 52 NORTH',
].join('\n');

async function asking(options) {
  const terminal = await (await startApplication(original('ccp/room-inquiry'))).terminal(options);
  for (const request of ['SEED', 'SRCOBL']) await terminal.enter(request);
  return terminal;
}

test.each([{}, { rows: 12, columns: 40 }, { kind: 'line' }])(
  "a room's guest is shown at the terminal %j",
  async (options) => {
    const terminal = await asking(options);
    expect(terminal.text).toBe('ENTER ROOM #');
    expect(terminal.field(terminal.cursor)).toMatchObject({ row: 1, column: 14, length: 3, intensity: 'bright' });
    await terminal.enter('007');
    expect(terminal.text).toBe(ANSWER);
  },
);

test.each([
  ['011', 'ENTER'],
  ['007', 'F1'],
])('room %s and %s end the program with no answer', async (room, key) => {
  const terminal = await asking();
  await terminal.type(terminal.cursor, room).press(key);
  expect(terminal.text).toBe(`ENTER ROOM # ${room}`);
});

testWith('s3270')('the same room is shown at a 3270', async () => {
  const { enter, run, text } = await through3270('ccp/room-inquiry');
  for (const request of ['SEED', 'SRCOBL']) await enter(request);
  expect(await run('Query(Cursor)')).toEqual(['0 13']);
  await enter('007');
  expect(await text()).toBe(ANSWER);
});
