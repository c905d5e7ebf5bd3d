// The debit-credit application, small enough for every slip to be in another's way.
import { cpSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parse, stringify } from 'yaml';

export const SIZE = { branches: 2, tellers: 4, accounts: 6 };
export const TERMINALS = 6;

/**
 * A new folder with the benchmark's application and the transaction CONTRARY. `edit` changes the text of a file, by its
 * name. The caller removes the folder.
 */
export function makeBank(edit = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'cobmon-bank-'));
  cpSync(join(import.meta.dirname, '../../bench/debit-credit'), folder, {
    recursive: true,
    filter: (path) => !path.endsWith('.cobmon'),
  });
  cpSync(join(import.meta.dirname, 'CONTRARY.cbl'), join(folder, 'CONTRARY.cbl'));
  const rewrite = (name, change) => writeFileSync(join(folder, name), change(readFileSync(join(folder, name), 'utf8')));
  rewrite('cobmon.yaml', (text) => {
    const manifest = parse(text);
    manifest.transactions.CONTRARY = { ...manifest.transactions.DC, program: 'CONTRARY' };
    return stringify(manifest);
  });
  for (const [name, change] of Object.entries(edit)) rewrite(name, change);
  return folder;
}

export async function loadBank(running) {
  const port = running.connect({ kind: 'line' });
  port.press('ENTER', { line: `DCLOAD ${SIZE.branches} ${SIZE.tellers} ${SIZE.accounts}` });
  await running.idle();
  port.disconnect();
  await running.idle();
}

/** Now and then it is for an account that does not exist. */
export function randomSlip(random, number) {
  const account = 1 + random.below(SIZE.accounts) + (random.oneIn(20) ? SIZE.accounts : 0);
  return { number, account, teller: 1 + random.below(SIZE.tellers), cents: random.below(200_001) - 100_000 };
}
