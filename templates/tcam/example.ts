import { startApplication } from 'cobmon/testing';
import { expect, test, vi } from 'vitest';

// The first start compiles the programs.
vi.setConfig({ testTimeout: 60_000 });

async function connect() {
  const app = await startApplication(new URL('..', import.meta.url));
  return { app, terminal: await app.terminal() };
}

test('a name alone is looked up', async () => {
  const { terminal } = await connect();

  await terminal.enter('DIAL SWITCHBOARD');
  expect(terminal).toShow('THE NUMBER IS 100');

  await terminal.enter('DIAL CANTEEN');
  expect(terminal).toShow('NOT LISTED');
});

test('a name with a number is stored, and can be changed', async () => {
  const { app, terminal } = await connect();

  for (const number of ['214', '215']) {
    await terminal.enter(`DIAL CANTEEN, ${number}`);
    expect(terminal.lines.at(-1)).toBe('STORED.');
    expect(await app.file('PHONES').get('CANTEEN')).toMatchObject({ 'PHONE-NUMBER': number });
  }
});
