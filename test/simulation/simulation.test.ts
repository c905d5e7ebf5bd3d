import { rmSync } from 'node:fs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { makeBank } from './bank.ts';
import { killRounds } from './kills.ts';
import { simulateAll } from './simulation.ts';

function bank(edit) {
  const folder = makeBank(edit);
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

describe('debit-credit', () => {
  it('keeps its books through aborts, deadlocks, dropped lines, failed commits, a full disk and crashes', async () => {
    const happened = Object.keys(await simulateAll(bank(), 1, 8));
    const mishaps = [
      'abort',
      'deadlock',
      'line dropped at work',
      'failed commit',
      'disk full',
      'crash before',
      'crash after',
    ];
    expect(happened).toEqual(expect.arrayContaining(['POSTED', 'NOT POSTED: BUSY', ...mishaps]));
  });

  it('goes the same way for the same seed', async () => {
    const folder = bank();
    expect(await simulateAll(folder, 3, 1)).toEqual(await simulateAll(folder, 3, 1));
  });

  it('keeps every slip that it answered when its process is killed', async () => {
    expect((await killRounds(bank(), 1)).posted).toBeGreaterThan(0);
  });
});

describe('the checker catches', () => {
  it('a program that replies before it commits', async () => {
    const replyFirst = (text) =>
      text
        .replace("CALL 'TIPFCS' USING FCS-TREN.", '')
        .replace('GO TO NEXT-SLIP.', "MOVE LOW-VALUES TO CDA.\n           CALL 'TIPTIMER' USING CDA. $&");
    await expect(simulateAll(bank({ 'DEBCRED.cbl': replyFirst }), 1, 12)).rejects.toThrow(
      /^Seed \d+: A clerk was told "POSTED"/,
    );
  });

  it('a store that answers before a write is durable', async () => {
    await expect(simulateAll(bank(), 1, 12, { forgetful: true })).rejects.toThrow(
      /^Seed \d+: A clerk was told "POSTED"/,
    );
  });

  it('files that are not rolled back', async () => {
    const folder = bank({ 'cobmon.yaml': (text) => text.replaceAll('hold: TR', 'hold: UP') });
    await expect(simulateAll(folder, 1, 12)).rejects.toThrow(/^Seed \d+: The balances of \w+ disagree/);
  });
});
