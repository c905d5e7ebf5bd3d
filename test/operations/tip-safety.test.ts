import { scryptSync } from 'node:crypto';
import { readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { cobmon } from '../support/cli.ts';
import { answer, SAY_STATUS, startTip, transfer } from '../tip/support.ts';

test("with no operatorSecurity, a network terminal's programs may close files but not stop the system", async () => {
  const app = await startTip({
    manifest: { users: { ANN: { security: 9 } }, files: { PAY: { organization: 'relative', recordLength: 9 } } },
    programs: {
      SHUT: `MOVE 'PAY' TO CDA-TEXT ${transfer('TIPSUB', 'FCLOSE')}`,
      QUIT: transfer('TIPSUB', 'EOJ') + SAY_STATUS,
    },
  });
  const [stranger, ann] = [
    await app.terminal({ unprivileged: true }),
    await app.terminal({ unprivileged: true, user: 'ANN' }),
  ];
  expect(await answer(stranger, 'SHUT')).toEqual(['PAY is closed']);
  expect(await answer(stranger, 'QUIT')).toEqual(['[K]']);
  await stranger.enter('.QUIT');
  expect(await app.command('STAT')).not.toContain('EOJ is pending');
  expect(await answer(ann, 'FOPEN PAY')).toEqual(['PAY is open']);
  expect(await answer(await app.terminal(), 'EOJ')).toEqual(['EOJ is pending']);
});

test('a password in the manifest may be a hash', async () => {
  const { stdout: password } = await cobmon(['user', 'hash'], { input: 'Secret\n' });
  const [, N, r, p, salt, hash] = password.split(':');
  const costs = { N: Number(N), r: Number(r), p: Number(p), maxmem: 2 ** 28 };
  expect(scryptSync('SECRET', Buffer.from(salt, 'base64'), 32, costs).toString('base64')).toBe(hash);
  const app = await startTip({ manifest: { logon: true, users: { ANN: { password } } } });
  const terminal = await app.terminal();
  expect(await answer(terminal, 'ann/wrong')).toContain('Invalid user-id or password');
  await terminal.enter('ann/secret');
  expect(await app.command('TERM')).toContainEqual(expect.stringContaining('ANN'));
  await expect(startTip({ manifest: { users: { ANN: { password: password.slice(0, -9) } } } })).rejects.toThrow(
    'cobmon user hash',
  );
});

test('only the latest hundred dumps are kept', async () => {
  const app = await startTip({});
  let answered;
  for (let i = 0; i < 102; i++) [answered] = await app.command('DUMP');
  const files = readdirSync(dirname(answered.replace('Dumped to ', ''))).sort();
  expect([files.length, files[0]]).toEqual([100, '000003-TIP$DUMP.txt']);
});
