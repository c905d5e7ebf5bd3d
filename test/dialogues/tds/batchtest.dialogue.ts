// The batch interface example of the TDS manual's section 13.3.4.
import { join } from 'node:path';
import { startApplication } from 'cobmon/testing';
import { expect, test } from 'vitest';
import { cobmon } from '../../support/cli.ts';
import { folderWith } from '../../support/folder.ts';
import { original } from '../original.ts';

const orderLine = (item, quantity) => [`ITEM          ${item}`, 'QUANTITY', `ORDERED       ${quantity}`];

test('a batch program enters an order and asks for a quote', async () => {
  const [folder, data] = [original('tds/batchtest'), folderWith()];
  for (const program of ['LOADTEST.cbl', 'BATCHTEST.cbl']) {
    expect(await cobmon(['run', join(folder, program), '--data', data])).toMatchObject({ stderr: '', exitCode: 0 });
  }
  const replies = await (await startApplication(folder, { data })).file('REPLIES').all();
  expect(replies.slice(0, 13)).toEqual([
    ...['CUSTOMER      000325', 'ITEM NO.', ...orderLine('000528', '00010'), ...orderLine('000529', '00030')],
    ...['END OF ORDER', 'QUOTE ITEM NO.', 'QUANTITY OF   000530', 'QUOTED        00007', '** ERROR **'],
  ]);
});

test('a quote can be typed at a line terminal', async () => {
  const { stdout } = await cobmon(['start', original('tds/batchtest'), '--data', folderWith()], {
    input: 'QUOTE\n000530\n7\n',
  });
  expect(stdout.split('\n')).toEqual(['READY', 'QUOTE ITEM NO.', 'QUANTITY OF   000530', 'QUOTED        7']);
});
