import { startApplication } from 'cobmon/testing';
import { expect, test } from 'vitest';

async function onWatch(...names: string[]) {
  const app = await startApplication(new URL('..', import.meta.url), { now: '1985-11-04T06:30' });
  const stations = [];
  for (const name of names) stations.push(await app.terminal({ name }));
  return [app, ...stations] as const;
}

test('a signal is numbered, reaches its stations and the logbook, and its sender is told', async () => {
  const [app, harbour, north] = await onWatch('HARBOUR', 'NORTH');
  await harbour.enter('TO NORTH,ATLANTIS Pilot boat is out');
  expect(north.lines).toEqual(['FROM HARBOUR  NR 0001 AT 0630', 'Pilot boat is out']);
  expect(harbour.lines).toEqual(['NR 0001 QUEUED FOR NORTH', 'NR 0001 CANNOT REACH ATLANTIS']);
  expect(app.spool).toEqual([{ name: 'LOGBOOK', text: 'FROM HARBOUR  NR 0001 AT 0630\nPilot boat is out\n' }]);
});

test('signals wait for a station that is away, even through a crash', async () => {
  const [app, north] = await onWatch('NORTH');
  await north.enter('TO SOUTH First');
  await north.enter('TO SOUTH Second');
  await app.restart({ crash: true });
  const south = await app.terminal({ name: 'SOUTH' });
  expect(south.lines).toEqual(['FROM NORTH    NR 0001 AT 0630', 'First', 'FROM NORTH    NR 0002 AT 0630', 'Second']);
});

test('the harbour holds and releases a station', async () => {
  const [, harbour, south] = await onWatch('HARBOUR', 'SOUTH');
  await harbour.enter('OPER HOLD SOUTH');
  await harbour.enter('TO SOUTH Radio silence is over');
  expect(harbour).toShow('NR 0001 HELD FOR SOUTH');
  expect(south.lines).toEqual([]);
  await harbour.enter('OPER RELEASE SOUTH');
  expect(south).toShow('Radio silence is over');
});

test('wind reports are filed one by one, and a gale is broadcast', async () => {
  const [app, north, south] = await onWatch('NORTH', 'SOUTH');
  await north.enter('WIND SKERRIES 9; RACE 4; BAR calm');
  expect(south.lines).toEqual(['GALE    SKERRIES   FORCE  9 FROM NORTH']);
  expect(north).toShow('A REPORT IS AN AREA AND A FORCE');
  expect(await app.file('WINDS').get('RACE')).toMatchObject({ 'WIND-FORCE': 4, 'WIND-STATION': 'NORTH' });
  await south.enter('FORECAST');
  expect(south.lines.slice(1).map((line) => line.slice(8, 27))).toEqual([
    'BAR        FORCE  3',
    'RACE       FORCE  4',
    'SKERRIES   FORCE  9',
    'SOUND      FORCE  2',
  ]);
});

test('a station sees again what it typed, and is helped when it is wrong', async () => {
  const [, north] = await onWatch('NORTH');
  for (const line of ['Ahoy', 'AGAIN 1', 'AGAIN 99', 'TO SOUTH', `TO SOUTH ${'x'.repeat(300)}`])
    await north.enter(line);
  expect(north.lines).toEqual([
    expect.stringMatching(/^TRY: /),
    'YOU SENT: Ahoy',
    'NO SUCH MESSAGE IS KEPT',
    'TYPE TO, UP TO FOUR NAMES, AND THE TEXT',
    'A SIGNAL MAY HAVE 200 CHARACTERS',
  ]);
});
