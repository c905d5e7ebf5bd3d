import { describe, expect, it } from 'vitest';
import { ASK, ASK_HOLDING, file, playScript, sleep, startScripts, tren } from './support.ts';

describe('a direct file', () => {
  const slots = file('SLOTS');
  const setting = (entry, more) => ({
    files: { SLOTS: { organization: 'relative', recordLength: 8, ...entry } },
    records: { SLOTS: [' one', ' two'] },
    ...more,
  });

  it('FCS-51, FCS-52, FCS-53: appends a record that is added beyond its end, and overwrites one that is not', () =>
    playScript(
      [
        slots.add(' three', 99).leaves('NUM', 3),
        slots.get(3).reads(' three'),
        slots.add(' uno', 1).leaves('NUM', 1),
        slots.get(1).reads(' uno'),
        slots.get(4).gives('E'),
        slots.get(0).gives('N'),
        slots.getup(4).gives('N'),
        slots.setl('SETL').gives('W'),
      ],
      setting(),
    ));

  it('FCS-53, FCS-54: changes a locked record, by default the one last referred to', () =>
    playScript(
      [
        slots.get(1),
        slots.put(' uno').gives('X'),
        slots.delete(' one', 1).gives('X'),
        slots.getup(1),
        slots.getup(2),
        slots.put(' due'),
        slots.put(' uno', 1),
        slots.get(1).reads(' uno'),
        slots.getup(2).reads(' due'),
        slots.delete(null),
        slots.get(2).gives('N').reads('#due'),
        slots.getup(1),
        slots.noup(2).gives('X'),
        slots.noup(1),
        slots.noup().gives('X'),
      ],
      setting({ hold: 'UP' }),
    ));

  it('rolls back under HOLD=TR, and has a gap where a record was removed', () =>
    playScript(
      [
        slots.getup(1),
        slots.delete(null),
        tren(''),
        slots.add(' due', 2),
        tren('O'),
        slots.get(1).gives('N').reads(''),
        slots.get(2).reads(' two'),
        slots.add(' uno', 1),
        slots.get(1).reads(' uno'),
      ],
      setting({ hold: 'TR', delete: 'rcb' }),
    ));

  it("refuses to lock or overwrite another process's record", async () => {
    const { app, begin } = await startScripts(
      { HOLDER: [slots.getup(1), ASK_HOLDING], OTHER: [slots.getup(1).gives('Y'), slots.add(' uno', 1).gives('Y')] },
      setting(),
    );
    await begin('HOLDER');
    const { done } = await begin('OTHER');
    await app.clock.advance(2000);
    done();
  });

  it('gives each of two processes that append at once a number of its own', async () => {
    const script = [sleep(1), slots.add(' more', 999), slots.add(' more', 999)];
    const { app, begin } = await startScripts({ MAIN: script }, setting({ hold: 'TR' }, { late: true }));
    const runs = [await begin('MAIN'), await begin('MAIN')];
    await app.clock.advance(1000);
    for (const { done } of runs) done();
    expect(await app.file('SLOTS').all()).toHaveLength(6);
  });
});

describe('a sequential file', () => {
  const [input, output] = [file('IN'), file('OUT')];
  const sequential = (io) => ({ organization: 'sequential', recordLength: 8, io, delete: { char: '*' } });
  const setting = () => ({
    files: { IN: sequential('input'), OUT: sequential('output') },
    records: { IN: ['one', '*two', 'three'] },
    late: true,
  });

  it('FCS-55: goes one way only, to its end, and is rewound when its last user has left', () =>
    playScript(
      [
        input.open(),
        output.open(),
        input.put('x').gives('W'),
        output.get().gives('W'),
        input.get().reads('one'),
        input.get().gives('N').reads('*two'),
        input.get().reads('three'),
        input.get().gives('E'),
        input.close(),
        input.open(),
        input.get().reads('one'),
      ],
      setting(),
    ));

  it('FCS-56: has one read position for all processes, and takes their writes in turn', async () => {
    const { app, begin, play } = await startScripts(
      {
        FIRST: [
          input.open(),
          output.open(),
          input.get().reads('one'),
          output.put('1st'),
          ASK,
          input.get().reads('three'),
          output.put('3rd'),
        ],
        SECOND: [input.open(), output.open(), input.get().gives('N'), output.put('2nd')],
      },
      setting(),
    );
    const { terminal, done } = await begin('FIRST');
    await play('SECOND');
    await terminal.enter('');
    done();
    expect(await app.file('OUT').all()).toEqual(['1st', '2nd', '3rd']);
  });
});
