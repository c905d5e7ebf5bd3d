// The copybooks and the manual page, held against the code's own tables.
import { describe, expect, it } from 'vitest';
import { DirectFile } from '../../../runtime/personalities/tip/fcs/data/direct.ts';
import { IndexedFile } from '../../../runtime/personalities/tip/fcs/data/indexed.ts';
import { SequentialFile } from '../../../runtime/personalities/tip/fcs/data/sequential.ts';
import { FDES } from '../../../runtime/personalities/tip/fcs/descriptor.ts';
import { DynamicFile } from '../../../runtime/personalities/tip/fcs/dynamic/dynamic-file.ts';
import { EditBuffer } from '../../../runtime/personalities/tip/fcs/dynamic/edit-buffer.ts';
import { FUNCTIONS } from '../../../runtime/personalities/tip/fcs/function-codes.ts';
import { FCS_ENTRY_POINTS, fcsKeys } from '../../../runtime/personalities/tip/fcs/index.ts';
import { JRN_PREFIX } from '../../../runtime/personalities/tip/fcs/journal/journal.ts';
import { JRN_LGOF, JRN_LGON } from '../../../runtime/personalities/tip/fcs/journal/logon.ts';
import { InputElement, OutputElement } from '../../../runtime/personalities/tip/fcs/library/element.ts';
import { PBUFR, PRINT } from '../../../runtime/personalities/tip/fcs/print/info.ts';
import { PrintFile } from '../../../runtime/personalities/tip/fcs/print/print-file.ts';
import { PLINE } from '../../../runtime/personalities/tip/fcs/print/print-line.ts';
import { PCBUF, PCFIL, PCINF, PCREC } from '../../../runtime/personalities/tip/fcs/transfer/packets.ts';
import { expectLayoutToMatch, itemsOf } from '../../support/control-block.ts';
import { codeIn, rowsOf } from '../../support/entry-point-table.ts';
import { runTip } from '../support.ts';

const inData = (layout) =>
  Object.fromEntries(Object.entries(layout).map(([name, field]) => [name, { ...field, offset: field.offset + 56 }]));

describe('a copybook', () => {
  it.each([
    ['TC-FCS', 36, {}],
    ['TC-FDES', 87, FDES],
    ['TC-PRINT', 86, PRINT],
    ['TC-PLINE', 137, PLINE],
    ['TC-PBUFR', 2560, PBUFR],
    ['TC-DI', 12, {}],
    ['TC-PCFIL', 21, PCFIL],
    ['TC-PCINF', 128, PCINF],
    ['TC-PCBUF', 2560, PCBUF],
    ['TC-PCREC', 4, PCREC],
    ['TC-DMSER', 360, {}],
    ['TC-JRN', 8240, { ...JRN_PREFIX, ...inData(JRN_LGON), ...inData(JRN_LGOF) }],
  ])('%s has %i bytes, with its fields where the monitor looks for them', (name, length, layout) => {
    expect(itemsOf('tip', name)[0].length).toBe(length);
    expectLayoutToMatch(layout, 'tip', name);
  });

  it('TC-FCS has the codes of the manual, in its order', async () => {
    const codes = 'A9>BDN<6FG07HTX2OPRQ5SEZI*';
    expect(await runTip(`MOVE FUNCTION-CODES TO OUT-LINE CALL 'ROLL' USING OUT-LINE`)).toEqual([`${codes}PTECERWUYN`]);
    expect(Object.values(FUNCTIONS).map(({ code }) => code)).toEqual([...codes]);
  });

  it.each(['TC-DMSST', 'TC-DMSSP'])('%s compiles, and aborts for want of DMS', async (name) => {
    const lines = await runTip(`PERFORM DMS-STATUS. COPY ${name} OF TIP.\nLAST-PARAGRAPH. EXIT`);
    expect(lines.join(' ')).toContain('DMS');
  });
});

describe('docs/tip-files.md', () => {
  const rowsWith = (heading) => rowsOf('tip-files.md').filter((row) => heading in row);
  const bare = (cell) => codeIn(cell)[0];

  it('gives the state of every call', () => {
    const states = Object.entries(FCS_ENTRY_POINTS).map(([name, { state = 'supported' }]) => [name, state]);
    expect(rowsWith('Call').map((row) => [bare(row.Call), row.State])).toEqual(states);
  });

  it('gives the code and state of every function, and the kinds of file that have it', () => {
    const kinds = {
      indexed: [IndexedFile],
      direct: [DirectFile],
      sequential: [SequentialFile],
      print: [PrintFile],
      dynamic: [DynamicFile],
      edit: [EditBuffer],
      library: [InputElement, OutputElement],
    };
    const [any, opening] = ['any', 'dynamic, edit'];
    const general = {
      open: any,
      close: any,
      hold: any,
      release: any,
      back: any,
      tren: 'none',
      journal: 'none',
      access: opening,
      assign: opening,
      create: opening,
    };
    const filesWith = (verb) =>
      Object.keys(kinds).filter((kind) => kinds[kind].some(({ prototype }) => verb in prototype));
    const rows = Object.entries(FUNCTIONS).map(([name, { code, verb }]) => [
      name,
      code,
      FCS_ENTRY_POINTS.TIPFCS.functions[name],
      general[verb] ?? filesWith(verb).join(', '),
    ]);
    const documented = rowsWith('Function').map((row) => [bare(row.Function), bare(row.Code), row.State, row.Files]);
    expect(documented.sort()).toEqual(rows.sort());
  });

  it('describes every manifest key', () => {
    const keys = (prefix, shape) => Object.keys(shape).map((key) => prefix + key);
    const all = [
      ...keys('', fcsKeys.top),
      ...keys('transactions.T.', fcsKeys.transaction),
      ...keys('files.F.', fcsKeys.file),
    ];
    expect(rowsWith('Key').map((row) => bare(row.Key))).toEqual(expect.arrayContaining(all));
  });
});
