import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cobmon } from '../support/cli.ts';
import { folderWith } from '../support/folder.ts';

test('a screen gives its copybook, and that copybook a draft with the same data', async () => {
  const cwd = folderWith({ 'pay.screen': '| Pay [UUU] <ZZ9.99-> | S-WHO S-PAY\nS-WHO: default "ALL"' });
  const shown = await cobmon(['screen', 'show', 'pay.screen', '--fields'], { cwd });
  expect(shown.stdout).toMatch(/^│ Pay {2}ALL {3}ZZ9\.99- +│$/m);
  expect(shown.stdout).toMatch(/^S-PAY +1 +13 +4-8 +S9\(3\)V9\(2\) +output$/m);

  await cobmon(['screen', 'copybook', 'pay.screen', '-o', 'PAYMAP.cpy'], { cwd });
  await cobmon(['screen', 'draft', 'PAYMAP.cpy', '-o', 'draft.screen'], { cwd });
  const drafted = await cobmon(['screen', 'show', 'draft.screen'], { cwd });
  expect(drafted.stdout).toMatch(/Who {2}XXX +│\n│ Pay {2}-ZZ9\.99/);
});

test('a draft does not replace a file, and a faulty screen is shown with its line', async () => {
  const cwd = folderWith({ 'MAP.cpy': '05 A PIC X(4).', 'a.screen': 'copybook MAP\n| [XXX] | A' });
  const [draft, show] = await Promise.all([
    cobmon(['screen', 'draft', 'MAP.cpy', '-o', 'a.screen'], { cwd, reject: false }),
    cobmon(['screen', 'show', 'a.screen'], { cwd, reject: false }),
  ]);
  expect([draft.exitCode, show.exitCode]).toEqual([1, 1]);
  expect(readFileSync(join(cwd, 'a.screen'), 'utf8')).toContain('[XXX]');
  expect(show.stderr).toMatch(/a\.screen:2:4.*Paint it as XXXX/s);
});
