// One order, entered through the test driver and then through each kind of terminal, must give the same screens.
import { startApplication } from 'cobmon/testing';
import { beforeAll, expect, test } from 'vitest';
import { builtCli } from '../support/cli.ts';
import { folderWith } from '../support/folder.ts';
import { ready, rowsOn, useBrowser } from './support/browser.ts';
import { openTerminal } from './support/http.ts';
import { s3270 } from './support/s3270.ts';
import { SAMPLE, serveSample } from './support/sample.ts';
import { tmux } from './support/tmux.ts';
import { eventually, testWith } from './support/tools.ts';

/** `keys` types the same as `fields` or `line`, starting where the program left the cursor. */
const DIALOGUE = [
  { keys: 'order', line: 'order', key: 'ENTER', shows: 'ORDER ENTRY' },
  {
    keys: '1002rope\t3\tlump\t1',
    fields: { 'S-CUST-NO': '1002', 'S-CODE(1)': 'rope', 'S-QTY(1)': '3', 'S-CODE(2)': 'lump', 'S-QTY(2)': '1' },
    key: 'ENTER',
    shows: 'We do not sell that',
  },
  { keys: 'lamp', fields: { 'S-CODE(2)': 'lamp' }, key: 'ENTER', shows: '188.10' },
  { keys: '', fields: {}, key: 'F4', shows: 'Order 50007 is placed' },
];

const open = useBrowser();
const expected = [];

/** The first 24 rows, without the date and time. */
function comparable(rows) {
  const text = rows
    .slice(0, 24)
    .map((row) => row.trimEnd())
    .join('\n');
  return text.replace(/\d\d [A-Z]{3} \d\d +\d\d:\d\d/, 'DD MMM YY HH:MM').trimEnd();
}

beforeAll(async () => {
  const app = await startApplication(SAMPLE);
  const terminal = await app.terminal();
  for (const { line, fields, key, shows } of DIALOGUE) {
    await (line ? terminal.enter(line) : terminal.fill(fields).press(key));
    expect(terminal.text).toContain(shows);
    expected.push({ text: comparable(terminal.text.split('\n')), cursor: terminal.cursor });
  }
  await app.stop();
});

/** `look` gives the rows and the cursor. */
async function play(send, look, adjust = (text) => text) {
  for (const [index, step] of DIALOGUE.entries()) {
    await send(step);
    await eventually(async () => {
      const { rows, cursor } = await look();
      expect(comparable(rows)).toBe(adjust(expected[index].text));
      expect(cursor).toEqual(expected[index].cursor);
    });
  }
}

function positionIn(text, origin) {
  const [row, column] = text.match(/\d+/g).map((number) => Number(number) + 1 - origin);
  return { row, column };
}

test('over HTTP', async () => {
  const terminal = await openTerminal((await serveSample()).url);
  let screen;
  await play(
    async ({ line, fields, key }) => (screen = (await terminal.send({ line, fields, key })).body),
    () => ({ rows: screen.text, cursor: screen.cursor }),
  );
});

testWith('s3270')('on s3270', async () => {
  const { run, rows } = await s3270((await serveSample()).host);
  await play(
    ({ keys, key }) => run(`String(${JSON.stringify(keys)})`, key === 'ENTER' ? 'Enter()' : `PF(${key.slice(1)})`),
    async () => ({ rows: await rows(), cursor: positionIn((await run('Query(Cursor)'))[0], 0) }),
  );
});

testWith('tmux')('on a TTY', async () => {
  const window = await tmux(`'${process.execPath}' '${builtCli()}' start '${SAMPLE}' --data '${folderWith()}'`);
  await window.shows('Ready');
  await play(
    ({ keys, key }) => window.keys(keys, key),
    async () => ({ rows: await window.rows(), cursor: positionIn(await window.ask('#{cursor_y} #{cursor_x}'), 0) }),
  );
});

testWith('chromium')('in Chromium, which draws a rule where the others show underscores', async () => {
  const page = await open((await serveSample()).url);
  await ready(page);
  await play(
    async ({ keys, key }) => {
      await page.keyboard.type(keys);
      await page.keyboard.press(key === 'ENTER' ? 'Enter' : key);
    },
    async () => ({ rows: await rowsOn(page), cursor: positionIn(await page.locator('#place').textContent(), 1) }),
    (text) => comparable(text.replaceAll('_', ' ').split('\n')),
  );
});
