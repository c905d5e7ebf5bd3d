import { startApplication } from 'cobmon/testing';
import { expect, test, vi } from 'vitest';

// The first start compiles the programs.
vi.setConfig({ testTimeout: 60_000 });

async function openDirectory() {
  const app = await startApplication(new URL('..', import.meta.url));
  const terminal = await app.terminal();
  await terminal.enter('DIAL');
  return { app, terminal };
}

test('a name alone is looked up', async () => {
  const { terminal } = await openDirectory();

  await terminal.fill({ Name: 'SWITCHBOARD' }).press('ENTER');
  expect(terminal).toShow('THE NUMBER IS 100');

  await terminal.fill({ Name: 'CANTEEN' }).press('ENTER');
  expect(terminal).toShow('NOT LISTED');
});

test('a name with a number is stored, and can be changed', async () => {
  const { app, terminal } = await openDirectory();

  for (const number of ['214', '215']) {
    await terminal.fill({ Name: 'CANTEEN', Number: number }).press('ENTER');
    expect(terminal).toShow('STORED');
    expect(await app.file('PHONES').get('CANTEEN')).toMatchObject({ 'PHONE-NUMBER': number });
  }
});
