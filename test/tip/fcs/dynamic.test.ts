import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { ABORT, ASK, file, playScript, startScripts, step, sub, tren } from './support.ts';

describe('a dynamic file', () => {
  const work = file('WORK');
  const named = (more) => ({ 'USER-ID': 'EDP', CATALOG: 'TAX', 'FILE-NAME': 'TABLES', 'FCS-CLASS': 'P', ...more });
  const temporary = named({ 'FCS-CLASS': 'T' });

  it('FCS-57: must exist for ACCESS and not for CREATE, and may do either for ASSIGN', () =>
    playScript([
      work.access(named()).gives('N'),
      work.open(named({ 'FCS-TYPE': 'E' })).gives('N'),
      work.create(named()),
      work.assign(named()).gives('C'),
      work.close(),
      work.create(named()).gives('N'),
      work.open(named({ 'FCS-TYPE': 'C' })).gives('N'),
      work.access(named({ CATALOG: 'VAT' })).gives('N'),
      work.access(named({ 'FCS-CLASS': '' })),
      file('SAME').assign(named()),
      file('NEW').open(named({ 'FILE-NAME': '' })),
      file('AGAIN').access(named({ 'FILE-NAME': 'NEW' })),
    ]));

  it('is named after the terminal and the level if CREATE has no catalog name', async () => {
    const { play } = await startScripts({
      MAIN: [
        work.create({ 'FCS-CLASS': 'P' }).leaves('FDES-CATALOG', 'T042001'),
        work.close(),
        work.access({}).gives('N'),
        work.access({ 'USER-ID': 'TP', CATALOG: 'T042001' }),
      ],
    });
    await play('MAIN', { name: 'T042' });
  });

  it('FCS-58: has blocks of 512 bytes, in any order and several at a time, up to its largest size', () =>
    playScript(
      [
        work.assign(named()),
        `MOVE 'first' TO REC MOVE 'second' TO REC (513:)`,
        work.call('PUT', { REC: null, NUM: 87, CNT: 2 }),
        tren('O'),
        work.get(88).reads('second'),
        work.call('GET', { REC: '', NUM: 86, CNT: 2 }).leaves('REC (510:8)', '~~~first'),
        work.get(96).leaves('REC (511:4)', '~~'),
        work.get(97).gives('E'),
        work.call('PUT', { REC: null, NUM: 96, CNT: 2 }).gives('E'),
        work.get(0).gives('E'),
        work.getup(1).gives('W'),
      ],
      { manifest: { fcsExtent: 2 }, late: true },
    ));

  it('FCS-59: lasts through a restart until it is scratched, if it is permanent', async () => {
    const { app, play } = await startScripts({
      MAKE: [work.create(named()), work.put('kept', 1), work.close()],
      USE: [
        work.access(named()),
        work.get(1).reads('kept'),
        work.call('SCRATCH'),
        work.get(1).gives('G'),
        work.access(named()).gives('N'),
        work.create(named()),
        work.get(1).leaves('REC (1:4)', '~~~~'),
      ],
    });
    await play('MAKE');
    await app.restart();
    await play('USE');
  });

  it('FCS-47, FCS-59: ends with its close, its creator, an abort or the monitor, if it is temporary', async () => {
    const gone = work.access(named()).gives('N');
    const { app, play, begin } = await startScripts({
      CLOSES: [
        work.create(temporary),
        file('GUEST').access(temporary),
        file('GUEST').close(),
        work.put('x', 1),
        work.close(),
        gone,
      ],
      CALLS: [sub('MAKES'), work.get(1).gives('G'), gone],
      MAKES: [work.create(temporary)],
      ABORTS: [work.create(temporary), ABORT],
      WAITS: [work.create(temporary), ASK],
      LOOKS: [gone],
    });
    await play('CLOSES');
    (await begin('CALLS')).done('MAKES');
    await play('ABORTS');
    await play('WAITS');
    await app.restart({ crash: true });
    await play('LOOKS');
  });

  it('FCS-61: is refused without its password, or where either of two processes wants it alone', async () => {
    const [secret, alone] = [named({ PASSWORD: 'SESAME' }), named({ CATALOG: 'OWN', 'FCS-LOCK': 'Y' })];
    const { play } = await startScripts({
      FIRST: [work.create(secret), file('OWN').create(alone), ASK],
      SECOND: [
        work.access(named()).gives('K'),
        work.access({ ...secret, 'FCS-LOCK': 'Y' }).gives('L'),
        work.access({ ...alone, 'FCS-LOCK': 'N' }).gives('L'),
        work.access({ ...secret, 'FCS-PERM': 'R' }),
        work.put('x', 1).gives('W'),
      ],
      THIRD: [work.access(alone)],
    });
    const first = await play('FIRST');
    await play('SECOND');
    await first.disconnect();
    await play('THIRD');
  });

  it('is no longer open to anyone once it has been scratched', () =>
    playScript([
      work.create(named()),
      file('OTHER').access(named()),
      file('OTHER').call('SCRATCH'),
      file('OTHER').create(named()),
      work.put('x', 1).gives('G'),
    ]));
});

describe('an edit buffer', () => {
  const text = file('TEXT');
  const buffer = { CATALOG: 'NOTES', 'FCS-CLASS': 'E' };
  const data = `01 EDIT-AREA. 05 FILLER PIC XX. 05 EDIT-LINES PIC 9(4) COMP. 05 FILLER PIC X(1532).
    01 LINE-LENGTH PIC 9(4) COMP.`;
  const withArea = (length) => ({ 'EDIT-AREA': null, IDX: 2, 'LINE-LENGTH': length });

  it('FCS-62, FCS-63, FCS-64, FCS-65: moves lines down for an insertion and up for a deletion, and keeps their count', () =>
    playScript(
      [
        text.open(buffer, withArea()).leaves('EDIT-LINES', 0),
        text.add('second', 50).leaves('NUM', 1),
        text.add('first', 1).leaves('EDIT-LINES', 2),
        text.get(2).reads('second'),
        text.get(3).gives('E'),
        text.put('third', 3).gives('E'),
        text.get(0).gives('E'),
        text.put('2nd', 2),
        text.delete('', 9).leaves('EDIT-LINES', 2),
        text.delete('', 1).leaves('EDIT-LINES', 1),
        text.get(1).reads('2nd'),
        text.call('FLUSH'),
        text.close(),
        text.get(1).gives('N'),
      ],
      { data },
    ));

  it('agrees with a list over any run of insertions and deletions', () => {
    const edits = fc.sample(fc.tuple(fc.nat(2), fc.integer({ min: 1, max: 8 })), { seed: 7, numRuns: 40 });
    const lines = [];
    const steps = edits.map(([kind, at], i) => {
      if (kind === 0) lines.splice(at - 1, 1);
      else lines.splice(at - 1, 0, `line ${i}`);
      return kind === 0 ? text.delete('', at) : text.add(`line ${i}`, at);
    });
    const reads = lines.map((line, i) => text.get(i + 1).reads(line));
    return playScript([text.open(buffer), ...steps, ...reads, text.get(lines.length + 1).gives('E')], {
      late: true,
    });
  });

  it.each([
    [64, 64],
    [512, 512],
    [63, 85],
    [513, 85],
  ])('FCS-66: asked for lines of %i bytes has lines of %i', (asked, length) =>
    playScript(
      [
        text.open(buffer, withArea(asked)),
        `MOVE ALL 'x' TO REC`,
        text.add(null, 1),
        text.get(1).leaves(`REC (${length}:2)`, 'x'),
      ],
      { data },
    ),
  );

  it('FCS-67: is permanent until it is scratched', async () => {
    const { app, play } = await startScripts(
      {
        MAKE: [text.open({ ...buffer, 'FCS-TYPE': 'E' }).gives('N'), text.open(buffer), text.add('kept', 1), ABORT],
        USE: [
          text.open(buffer, withArea()).leaves('EDIT-LINES', 1),
          text.call('SCRATCH'),
          text.close().gives('N'),
          text.open({ ...buffer, 'FCS-TYPE': 'E' }).gives('N'),
        ],
      },
      { data },
    );
    await play('MAKE');
    await app.restart();
    await play('USE');
  });

  it('feeds line input as .IN, three deep, and from the command line', async () => {
    const input = file('.IN');
    const { app, play } = await startScripts({
      MAIN: [
        text.open(buffer),
        text.add('NOTE hello', 1),
        input.open(buffer),
        input.open(buffer),
        input.open(buffer),
        input.open(buffer).gives('C'),
        step(`CALL 'PROMPTX' USING REPLY`).leaves('REPLY', 'NOTE HELLO'),
        input.close(),
        input.close(),
        text.put('$NOTE hello', 1),
        `CALL 'TIPFCS' USING FCS-CLOSE PKT`,
        `MOVE '.IN' TO PKT CALL 'TIPFCS' USING FCS-CLOSE PKT`,
        input.close().gives('G'),
      ],
    });
    await play('MAIN');
    const terminal = await app.terminal();
    await terminal.enter('<notes');
    expect(terminal.lines.join('\n')).toMatch(/hello/i);
  });
});
