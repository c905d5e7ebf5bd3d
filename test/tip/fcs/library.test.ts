import { describe, expect, it } from 'vitest';
import { ASK, file, playScript, startScripts, withStaff } from './support.ts';

const member = file('MEMBER');
const element = (name, permission, more) => ({ 'FILE-NAME': 'SRC', ELEMENT: name, 'FCS-PERM': permission, ...more });
const setting = (seeds = { 'seed/hello.txt': 'first\nsecond\n' }) => ({
  manifest: { libraries: { SRC: { from: 'seed' }, EMPTY: {} } },
  sources: seeds,
});

describe('a library', () => {
  it('FCS-68: gives the lines of an element, 128 bytes each, and takes none while doing so', () =>
    playScript(
      [
        member.open(element('NOSUCH', 'R')).gives('N'),
        member.open(element('HELLO', 'R', { 'FCS-TYPE': 'M' })).gives('N'),
        member.open(element('HELLO', 'R', { 'FCS-TYPE': 'I' })).gives('N'),
        member.open(element('HELLO', 'R', { 'FILE-NAME': '', CATALOG: 'SRC' })),
        member.put('x').gives('W'),
        member.get().reads('first'),
        `MOVE ALL 'x' TO REC`,
        member.call('GET', { REC: null }).leaves('REC (127:3)', '  x'),
        member.get().gives('E'),
        member.close(),
      ],
      setting(),
    ));

  it('FCS-69: warns that an element exists, and replaces it on CLOSE but not on NOUP or without a close', async () => {
    const rewrite = (line) => [
      member.open(element('HELLO', 'W', { COMMENTS: line })).gives('D'),
      member.get().gives('W'),
      member.put(line),
    ];
    const firstLine = (line) => [member.open(element('HELLO', 'R')), member.get().reads(line), member.noup()];
    const { app, play } = await startScripts(
      {
        MAIN: [
          ...rewrite('dropped'),
          member.noup(),
          ...firstLine('first'),
          ...rewrite('kept'),
          member.close(),
          ...rewrite('unclosed'),
        ],
        AFTER: [...firstLine('kept'), member.open(element('HELLO', 'R')).leaves('FDES-COMMENTS', 'kept')],
      },
      setting(),
    );
    await play('MAIN');
    await app.restart();
    await play('AFTER');
  });

  it('lets one process at a time write an element', async () => {
    const open = () => member.open(element('NEW', 'W', { 'FILE-NAME': 'EMPTY' }));
    const { play } = await startScripts({ FIRST: [open(), ASK], SECOND: [open().gives('L')] }, setting());
    await play('FIRST');
    await play('SECOND');
  });

  it('lists its elements by prefix', () =>
    playScript(
      [
        member.open(element('HELP', 'W', { 'FCS-TYPE': 'M', COMMENTS: 'a macro' })),
        member.close(),
        member.open(element('OTHER', 'W')),
        member.close(),
        member.open(element('HEL', 'R', { 'FCS-TYPE': 'F' })),
        member.get().reads('HELLO    S'),
        member.get().reads('HELP     M'),
        member.get().gives('E'),
        member.close(),
        member.open(element('HELP', 'R', { 'FCS-TYPE': 'D' })),
        member.get().leaves('REC (27:)', 'a macro'),
      ],
      setting(),
    ));

  it('named TIP holds the copybooks, and a data file is none', () =>
    playScript(
      [
        member.open(element('TC-FDES', 'R', { 'FILE-NAME': 'TIP', 'FCS-CLASS': 'S' })),
        member.get().leaves('REC (7:2)', '*>'),
        file('DATA')
          .open(element('X', 'R', { 'FILE-NAME': 'STAFF' }))
          .gives('G'),
      ],
      withStaff(),
    ));

  it('reads its folder in any encoding, and names the line that it cannot take', async () => {
    const { app } = await playScript(
      [
        member.open(element('WIDE', 'R')),
        member.get().reads('café'),
        member.get().gives('E'),
        member.close(),
        member.open(element('LONG', 'R')).gives('F'),
      ],
      setting({
        'seed/Wide.TXT': Buffer.from('\ufeffcafé\r\n', 'utf16le'),
        'seed/long': `short\n${'x'.repeat(129)}\n`,
      }),
    );
    expect(app.console.join('\n')).toMatch(/long:2: a line may have 128 characters/);
  });

  it('feeds the command line', async () => {
    const { app } = await startScripts({ MAIN: [] }, setting({ 'seed/run.txt': 'NOTE one\n$NOTE two\n' }));
    const terminal = await app.terminal();
    await terminal.enter('<src/run');
    expect(terminal.lines.join('\n')).toMatch(/one[^]*two/i);
  });
});
