import { describe, expect, it } from 'vitest';
import {
  ANNA,
  ASK,
  BERT,
  CLEO,
  DAVE,
  file,
  flagged,
  playScript,
  renamed,
  sleep,
  STAFF,
  startScripts,
  step,
  tren,
  withStaff,
} from './support.ts';

const staff = file('STAFF');
const erase = (record) => [staff.getup(record.slice(0, 2)), staff.delete(null)];
const dupsAhead = (call, value) => call.leaves('PIB-DETAIL-STATUS', value);

describe.each([
  ['in EBCDIC', () => ({})],
  ['in ASCII, on a store that answers later', () => ({ manifest: { charset: 'ascii' }, late: true })],
])('an indexed file %s', (_, surroundings) => {
  const play = (script, entry) => playScript(script.flat(), withStaff(entry, surroundings()));

  it('FCS-09, FCS-10: adds a record unless a unique key is taken, and reads by any key', () =>
    play([
      staff.add('D1 D2B9erin'),
      staff.add('D1 D3B8fred').gives('D'),
      staff.add('D2 D3B9fred').gives('D'),
      staff.noup().gives('X'),
      staff.get('D1').reads('D1 D2B9erin'),
      staff.get('D2').gives('N').reads(''),
      staff.call('GET', { REC: 'A2' }).reads(BERT),
      staff.get('D2', 2).reads(ANNA),
      staff.get('B2', 3).reads(CLEO),
    ]));

  it('FCS-11: changes only a record that it has locked, and keeps the indexes in step', () =>
    play([
      staff.get('A1'),
      staff.put(ANNA).gives('X'),
      staff.delete(ANNA).gives('X'),
      staff.getup('B4', 3).reads(ANNA),
      staff.put(BERT).gives('X'),
      staff.put('A1 D2B3anna').gives('D'),
      staff.put('A1 D7B7ann'),
      staff.get('B4', 3).gives('N'),
      staff.get('D7', 2).reads('A1 D7B7ann'),
    ]));

  it('FCS-12, FCS-14, FCS-16: flags a deleted record, which is still delivered, keeps its unique keys, and gives way to an add', () =>
    play([
      erase(ANNA),
      staff.get('A1').gives('N').reads(flagged(ANNA)),
      staff.getup('A1').gives('N').reads(flagged(ANNA)),
      staff.put(ANNA).gives('X'),
      staff.get('D2', 2).reads(CLEO),
      staff.add('E1 D1B4erin').gives('D'),
      staff.add('A1 D1B5alex'),
      staff.get('A1').reads('A1 D1B5alex'),
    ]));

  it('FCS-15: forgets a record and all its keys under delete: rcb', () =>
    play([erase(ANNA), staff.get('A1').gives('N').reads(''), staff.add('E1 D1B4erin'), staff.add('A1 D1B5alex')], {
      delete: 'rcb',
    }));

  it('FCS-17, FCS-18: browses upwards from a key, past flagged records, to the end', () =>
    play([
      erase(CLEO),
      staff.setl('SETL', 'A2').reads(flagged(CLEO)),
      staff.get().reads(BERT),
      tren(''),
      staff.get().reads(DAVE),
      staff.get().gives('E'),
      staff.get().gives('E'),
      staff.setl('SETL'),
      staff.get().reads(ANNA),
      staff.setl('SETL', 'Z9'),
      staff.get().gives('E'),
      staff.call('SETL-BOF', { IDX: 3 }),
      staff.get().reads(DAVE),
      staff.get().reads(BERT),
    ]));

  it('FCS-19, FCS-20, FCS-21, FCS-22: starts at, or above, a key or its first bytes', () =>
    play([
      erase(BERT),
      staff.setl('SETL-EQ', 'A3').gives('N'),
      staff.get('C1').reads(DAVE),
      staff.setl('SETL-EQ', 'A2'),
      staff.get().reads(CLEO),
      staff.setl('SETL-EQ', 'C9', 1, 1),
      staff.get().reads(DAVE),
      staff.setl('SETL-GT', 'B1'),
      staff.get().reads(DAVE),
      staff.setl('SETL-GT', 'A0', 1, 1),
      staff.get().reads(CLEO),
      staff.setl('SETL-GT', 'D2', 2).gives('N'),
      staff.getup('A1').reads(ANNA),
    ]));

  it('FCS-23, FCS-24: tells when a live duplicate follows, and counts duplicates from one', () => {
    const nth = (count) => staff.call('GET', { REC: '', 'KEY-VALUE': 'D2', IDX: 2, CNT: count });
    return play([
      dupsAhead(staff.get('D2', 2), 1),
      dupsAhead(staff.get('D1', 2), 0),
      dupsAhead(staff.getup('D2', 2), 1),
      dupsAhead(nth(2), 1),
      dupsAhead(nth(3), 0),
      erase(CLEO),
      nth(1).reads(ANNA),
      nth(2).reads(DAVE),
      nth(3).gives('N'),
      erase(DAVE),
      staff.setl('SETL', 'D2', 2),
      dupsAhead(staff.get(), 0),
    ]);
  });

  it('FCS-25: finds the next record without leaving random mode, and returns its key', () =>
    play([
      erase(BERT),
      staff.next('A1').reads(CLEO),
      staff.next(null).leaves('KEY-VALUE', 'C1'),
      staff.next(null).gives('N'),
      staff.call('NEXT', { REC: 'A0' }).reads(ANNA),
      staff.next('D1', 2).reads(ANNA),
      staff.getup('A1'),
    ]));

  it('FCS-26: only reads in sequential mode', () =>
    play([
      staff.getup('A1'),
      staff.setl('SETL'),
      [staff.getup('A1'), staff.next('A1'), staff.noup(), staff.put(ANNA), staff.add('Z1'), staff.delete(ANNA)].map(
        (call) => call.gives('W'),
      ),
      staff.call('ESETL'),
      staff.call('ESETL'),
      staff.put(ANNA),
    ]));

  it('FCS-27: skips live records, in sequential mode', () =>
    play([
      staff.call('SKIP', { CNT: 1 }).gives('W'),
      erase(BERT),
      staff.setl('SETL'),
      staff.call('SKIP', { CNT: 2 }),
      staff.get().reads(DAVE),
      staff.call('SKIP', { CNT: 1 }).gives('E'),
    ]));

  it('FCS-28, FCS-29: reads by record number without disturbing a browse', () => {
    const getrn = (number) => staff.call('GETRN', { REC: '', NUM: number });
    return play(
      [
        staff.get('B1').leaves('PIB-MIRAM-REL-REC-NUM', 3),
        erase(BERT),
        staff.setl('SETL'),
        staff.get().reads(ANNA),
        getrn(4).reads(DAVE),
        getrn(2).gives('N'),
        getrn(0).gives('N'),
        staff.get().reads(CLEO),
        getrn(9).gives('E').leaves('PIB-MIRAM-REL-REC-NUM', 4),
      ],
      { delete: 'rcb' },
    );
  });
});

describe('the keys of an indexed file', () => {
  it('FCS-13: accept a record whose own flag says that it is deleted already', () =>
    playScript(
      [
        staff.add('E1DD1B9erin'),
        staff.get('E1').gives('N').reads('E1DD1B9erin'),
        ...erase(ANNA),
        staff.get('A1').gives('N').reads('A1DD2B4anna'),
      ],
      withStaff({ delete: { position: 3, char: 'D' } }),
    ));

  it('may be five, with any of them the primary one', () => {
    const keys = [1, 2, 3, 4, 5].map((position) => ({ position, length: 1, duplicates: position !== 4 }));
    return playScript(
      [
        staff.add('ABCDE'),
        staff.add('ABCXA'),
        staff.add('VWXDZ').gives('D'),
        staff.get('X').reads('ABCXA'),
        staff.get('E', 5).reads('ABCDE'),
      ],
      { files: { STAFF: { ...STAFF, keys, primaryKey: 4 } } },
    );
  });

  it('sort as the bytes of the code page do', () =>
    playScript(
      [
        staff.add('11     B8'),
        staff.add('aa   B9'),
        staff.setl('SETL'),
        staff.get().reads('aa   B9'),
        staff.setl('SETL-GT', 'C1'),
        staff.get().reads('11     B8'),
      ],
      withStaff(),
    ));

  it('cannot be altered where changes: false', () =>
    playScript(
      [staff.getup('A1'), staff.put('A1 D9B4anna').gives('F'), staff.put(renamed(ANNA, 'ann'))],
      withStaff({ keys: STAFF.keys.with(1, { ...STAFF.keys[1], changes: false }) }),
    ));

  it('stay unique when two processes add at once on a store that answers later', async () => {
    const adding = (id) => [
      sleep(1),
      `MOVE 'STAFF' TO PKT MOVE '${id} D1B9' TO REC`,
      `CALL 'TIPFCS' USING FCS-ADD PKT REC`,
    ];
    const late = { late: true };
    const { app, begin } = await startScripts({ ONE: adding('X1'), TWO: adding('X2') }, withStaff({}, late));
    await Promise.all([begin('ONE'), begin('TWO')]);
    await app.clock.advance(1000);
    expect((await app.file('STAFF').all()).filter((record) => record.includes('B9'))).toHaveLength(1);
  });
});

describe('sequential mode', () => {
  it('FCS-30: makes a second process wait until the first has left it', async () => {
    const { app, begin } = await startScripts(
      {
        FIRST: [staff.setl('SETL'), sleep(5), staff.call('ESETL'), ASK],
        SECOND: [staff.setl('SETL'), staff.get().reads(ANNA)],
      },
      withStaff(),
    );
    const [first, second] = [await begin('FIRST'), await begin('SECOND')];
    await app.clock.advance(4000);
    expect(second.results()).toEqual([]);
    await app.clock.advance(1000);
    first.done();
    second.done();
  });

  it('FCS-31: aborts a program that asks for input, and is then free for others', async () => {
    const { app, play } = await startScripts(
      { MAIN: [staff.setl('SETL'), ASK], OTHER: [staff.setl('SETL')] },
      withStaff(),
    );
    await play('MAIN');
    expect(app.console.join('\n')).toContain('Resources locked; waiting input');
    await play('OTHER');
  });

  it('is shared, and lasts across input, under multiSeq', async () => {
    const script = [staff.setl('SETL'), staff.get().reads(ANNA), ASK, staff.get().reads(BERT)];
    const { begin } = await startScripts({ MAIN: script }, withStaff({ multiSeq: true }));
    for (const { terminal, done } of [await begin('MAIN'), await begin('MAIN')]) {
      await terminal.enter('');
      done();
    }
  });

  it('aborts one of two processes that would wait for each other for ever', async () => {
    const both = (first, second) => [file(first).setl('SETL'), sleep(1), step(file(second).setl('SETL').cobol)];
    const { app, begin } = await startScripts(
      { ONE: both('STAFF', 'OTHER'), TWO: both('OTHER', 'STAFF') },
      withStaff({}, { files: { OTHER: STAFF } }),
    );
    const one = await begin('ONE');
    await begin('TWO');
    await app.clock.advance(1000);
    one.done();
    expect(app.console.join('\n')).toContain('Deadlock: the process that has STAFF in sequential mode');
  });
});
