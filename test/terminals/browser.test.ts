import { expect } from 'vitest';
import { ready, rowsOn, useBrowser } from './support/browser.ts';
import { serve } from './support/listen.ts';
import { echo, FORM, form, heading } from './support/script.ts';
import { eventually, testWith } from './support/tools.ts';

const test = testWith('chromium');
const open = useBrowser();

test('a form has labelled inputs that keep their rules, and works from the keyboard and the keypad', async () => {
  const { url, heard } = await serve(form([...FORM, heading(9, 1, '<img src=x onerror=alert(1)>')]));
  const page = await open(url);
  await ready(page);
  expect((await rowsOn(page))[8]).toBe('<img src=x onerror=alert(1)>');
  expect(await page.getByLabel('Secret').getAttribute('type')).toBe('password');
  await page.keyboard.type('bolt-712x');
  expect(await page.getByRole('alert').first().textContent()).toBe('Count is numeric.');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.type('heavy');
  for (const key of ['F5', 'Shift+F2', 'Alt+2']) await page.keyboard.press(key);
  await eventually(() => expect(heard).toHaveLength(3));
  await ready(page);
  await page.getByText('12.50', { exact: true }).click({ position: { x: 2, y: 8 } });
  await page.keyboard.press('Escape');
  await page.getByRole('button', { name: 'F13–24' }).click();
  await page.getByRole('button', { name: 'F24', exact: true }).click();
  await eventually(() => expect(heard.map(({ key }) => key)).toEqual(['F5', 'F14', 'PA2', 'F24']));
  expect(heard[0].typed).toEqual({ PART: 'BOLT-7', COUNT: '  12', NOTE: 'heavy' });
  expect(heard[3].cursor).toEqual({ row: 7, column: 12 });
  expect((await fetch(url)).headers.get('content-security-policy')).toMatch(/^default-src 'none'(?!.*unsafe)/);
});

test('a conversation survives typing ahead, a reload and output that comes unasked', async () => {
  const { url, kernel } = await serve(echo);
  const page = await open(`${url}/?terminal=desk`);
  await ready(page);
  await page.keyboard.type('one\ntwo\n');
  await eventually(async () => expect(await rowsOn(page)).toContain('HEARD two'));
  await page.reload();
  await ready(page);
  await page.keyboard.type('thr');
  await kernel.run('NEWS', function* (task) {
    kernel.terminals.get('DESK').signalMessage(task, true);
  });
  await page.getByText('Message waiting').waitFor();
  await page.keyboard.type('ee\nBYE\n');
  await page.getByRole('button', { name: 'Connect again' }).waitFor();
  expect((await rowsOn(page)).filter((row) => /^[HG]/.test(row))).toEqual([
    'HEARD one',
    'HEARD two',
    'HEARD three',
    'GOODBYE',
  ]);
  await page.keyboard.press('Enter');
  await ready(page);
  expect((await rowsOn(page)).join('')).toBe('SAY?');
});

test('with users, the page asks for a log-on, and not again after a reload', async () => {
  const { url, users, kernel } = await serve(echo);
  await users.add('ada', 'open sésame');
  const page = await open(url);
  await page.getByLabel('User').fill('ada');
  await page.getByLabel('Password').fill('wrong');
  await page.keyboard.press('Enter');
  await page.getByText('The user or the password is wrong.').waitFor();
  await page.keyboard.type('open sésame\n');
  await ready(page);
  await page.reload();
  await ready(page);
  expect([...kernel.terminals.values()].map(({ user }) => user)).toEqual(['ADA']);
});
