import { describe, expect, it } from 'vitest';
import {
  ABORT,
  ANNA,
  ASK,
  ASK_HOLDING,
  BERT,
  CLEO,
  DAVE,
  file,
  playScript,
  renamed,
  sleep,
  STAFF,
  startScripts,
  step,
  sub,
  tren,
  withStaff,
} from './support.ts';

const [staff, yes, up] = [file('STAFF'), file('YES'), file('UP')];
const ANN = renamed(ANNA, 'ann');
const ERIN = 'E1 D1B9erin';
const change = (on = staff) => [on.getup('A1'), on.put(ANN)];
const hold = (name, value, on = staff) => on.call(name, { 'KEY-VALUE': value });

describe.each([
  ['at once', false],
  ['later', true],
])('on a store that answers %s', (_, late) => {
  /** STAFF is HOLD=TR; YES and UP are as their names say. */
  const setting = () =>
    withStaff(
      { hold: 'tr', delete: 'rcb' },
      {
        files: { YES: STAFF, UP: { ...STAFF, hold: 'UP' } },
        records: { YES: [ANNA, BERT], UP: [ANNA, BERT] },
        late,
      },
    );

  /** Runs `other` to its end while `holder` waits at its first request for input, and then the rest of `holder`. */
  async function contend(holder, other) {
    const { app, begin } = await startScripts({ HOLDER: holder, OTHER: other }, setting());
    const [first, second] = [await begin('HOLDER'), await begin('OTHER')];
    await app.clock.advance(10_000);
    second.done();
    await first.terminal.enter('');
    first.done();
    return app;
  }

  it('FCS-32, FCS-33: HOLD=YES keeps one lock in a file, until the next GETUP or the PUT', () =>
    playScript(
      [
        yes.getup('A1'),
        yes.getup('A2'),
        yes.put(ANNA).gives('X'),
        yes.getup('A2'),
        yes.put(BERT),
        yes.put(BERT).gives('X'),
        yes.getup('A1'),
        yes.getup('ZZ').gives('N'),
        yes.noup().gives('X'),
      ],
      setting(),
    ));

  it('FCS-33, FCS-34: HOLD=UP keeps several locks, each until its PUT or NOUP', () =>
    playScript(
      [
        up.getup('A1'),
        up.getup('A2'),
        up.put(ANNA),
        up.put(ANNA).gives('X'),
        up.noup('A1').gives('X'),
        up.noup('A2'),
        up.put(BERT).gives('X'),
        up.getup('A1'),
        up.getup('A2'),
        up.add(ANNA).gives('D'),
        up.noup('A1'),
        up.getup('A1'),
        up.noup(),
        up.put(ANNA).gives('X'),
        up.put(BERT).gives('X'),
      ],
      setting(),
    ));

  it("FCS-35, FCS-37: another process's lock gives PIB-HELD after just under a second, by any index, and to an ADD", async () => {
    const other = [
      staff.get('A1').reads(ANNA),
      staff.getup('A1').gives('Y'),
      staff.getup('B4', 3).gives('Y'),
      staff.add(ANNA).gives('Y'),
    ];
    const { app, begin } = await startScripts({ HOLDER: [staff.getup('D2', 2), ASK_HOLDING], OTHER: other }, setting());
    await begin('HOLDER');
    const { results, done } = await begin('OTHER');
    await app.clock.advance(800);
    expect(results()).toHaveLength(1);
    await app.clock.advance(199);
    expect(results()).toHaveLength(2);
    await app.clock.advance(2000);
    done();
  });

  it('a lock that is freed during the pause is granted, with the record as it then is', async () => {
    const { begin } = await startScripts(
      {
        HOLDER: [staff.getup('A1'), ASK_HOLDING, staff.put('A1 D9B4anna')],
        OTHER: [staff.getup('D2', 2).reads(CLEO), staff.noup('A1').gives('X')],
      },
      setting(),
    );
    const [holder, other] = [await begin('HOLDER'), await begin('OTHER')];
    await holder.terminal.enter('');
    other.done();
  });

  it('FCS-36: PIB-HELD on a HOLD=YES file costs the locks in all such files, and on others nothing', () =>
    contend(
      [yes.getup('A1'), up.getup('A1'), staff.getup('A1'), ASK_HOLDING],
      [
        yes.getup('A2'),
        up.getup('A2'),
        staff.getup('A2'),
        up.getup('A1').gives('Y'),
        staff.getup('A1').gives('Y'),
        yes.put(BERT),
        yes.getup('A2'),
        yes.add(ANNA).gives('Y'),
        yes.put(BERT).gives('X'),
        up.put(BERT),
        staff.put(BERT),
      ],
    ));

  it('FCS-38: HOLD=TR keeps changed, added and deleted records locked, though readers see the changes', () =>
    contend(
      [
        ...change(),
        staff.noup('A1'),
        staff.add(ERIN),
        staff.getup('A2'),
        staff.delete(null),
        ASK_HOLDING,
        staff.put(ANNA),
      ],
      [
        staff.get('A1').reads(ANN),
        staff.get('A2').gives('N'),
        staff.getup('A1').gives('Y'),
        staff.getup('E1').gives('Y'),
        staff.add(BERT).gives('Y'),
        staff.add('Z1 D1B3').gives('D'),
      ],
    ));

  it('FCS-39, FCS-40: FCS-HOLD locks four bytes against the physical file', () =>
    contend(
      [
        hold('HOLD', 'ABCD1'),
        hold('HOLD', 'ABCD1'),
        hold('HOLD'),
        ASK_HOLDING,
        hold('RELEASE', 'ABCD'),
        hold('RELEASE', 'ABCD').gives('X'),
      ],
      [
        file('LABEL').open({ 'FILE-NAME': 'STAFF' }),
        hold('HOLD', 'ABCD2', file('LABEL')).gives('Y'),
        staff.call('HOLD', { NUM: 1 }).gives('Y'),
        hold('RELEASE', 'ABCD').gives('X'),
        hold('HOLD', 'ABCE'),
        hold('HOLD', 'ABCD', up),
      ],
    ));

  it('FCS-41: a transaction end commits and frees every lock', async () => {
    const app = await contend(
      [...change(), up.getup('A1'), hold('HOLD'), tren(''), ASK_HOLDING, tren('O')],
      [staff.getup('A1').reads(ANN), up.getup('A1'), hold('HOLD')],
    );
    expect(await app.file('STAFF').get('A1')).toBe(ANN);
  });

  it('FCS-42: PIB-ROLLBACK undoes HOLD=TR files, and leaves the others changed', async () => {
    const { app } = await playScript(
      [
        ...change(),
        staff.add(ERIN),
        staff.getup('A2'),
        staff.delete(null),
        ...change(yes),
        ...change(up),
        tren('O'),
        staff.put(ANN).gives('X'),
        staff.get('B3', 3).reads(BERT),
      ],
      setting(),
    );
    expect(await app.file('STAFF').all()).toEqual([ANNA, BERT, CLEO, DAVE]);
    expect([await app.file('YES').get('A1'), await app.file('UP').get('A1')]).toEqual([ANN, ANN]);
  });

  it('FCS-43: PIB-RELEASE frees only what is unchanged, and leaves the changes pending', () =>
    contend(
      [...change(), staff.getup('A2'), hold('HOLD'), tren('R'), ASK_HOLDING, tren('O'), staff.get('A1').reads(ANNA)],
      [staff.getup('A2'), hold('HOLD'), staff.getup('A1').gives('Y')],
    ));

  it('FCS-44, FCS-45: PIB-HOLD carries locks and changes across TREN, input and a transfer', async () => {
    const holding = `MOVE 'H' TO PIB-LOCK-INDICATOR`;
    const { begin } = await startScripts(
      {
        MAIN: [
          ...change(),
          yes.getup('A1'),
          tren('H'),
          ASK_HOLDING,
          holding,
          `MOVE 'NEXTONE' TO PIB-TRID CALL 'TIPXCTL'`,
        ],
        NEXTONE: [
          yes.put(ANN),
          holding,
          staff.get('A1').leaves('PIB-LOCK-INDICATOR', 'H'),
          tren('O'),
          staff.get('A1').reads(ANNA),
        ],
      },
      setting(),
    );
    const { terminal, results } = await begin('MAIN');
    await terminal.enter('');
    expect(results().slice(3)).toEqual(['#003', '#000', '#002  H', '#003', `#004  ${ANNA}`]);
  });

  it('FCS-46: a request for input and a TIPSUB each commit and unlock', async () => {
    const { begin } = await startScripts(
      {
        MAIN: [
          ...change(),
          ASK,
          staff.put(ANN).gives('X'),
          staff.add(ERIN),
          sub('INNER'),
          tren('O'),
          staff.get('A1').reads(ANN),
          staff.get('E1'),
        ],
        INNER: [],
      },
      setting(),
    );
    const { terminal, done } = await begin('MAIN');
    await terminal.enter('');
    done();
  });

  it('FCS-47: an abort undoes the changes since the last transaction end, and frees the locks', async () => {
    const { play } = await startScripts(
      {
        MAIN: [staff.add(ERIN), tren(''), ...change(), up.getup('A1'), `MOVE 'H' TO PIB-LOCK-INDICATOR`, ABORT],
        AFTER: [staff.getup('A1').reads(ANNA), staff.get('E1'), up.getup('A1')],
      },
      setting(),
    );
    await play('MAIN');
    await play('AFTER');
  });

  it('FCS-48: FCS-BACK undoes one file, frees its locks and ends its sequential mode', async () => {
    const other = file('OTHER');
    const options = setting();
    const { app } = await playScript(
      [
        ...change(),
        other.add(ANNA),
        ...change(up),
        staff.setl('SETL'),
        staff.call('BACK'),
        up.call('BACK'),
        staff.put(ANN).gives('X'),
        staff.get('A1').reads(ANNA),
        up.get('A1').reads(ANN),
        other.put(ANN),
      ],
      { ...options, files: { ...options.files, OTHER: { ...STAFF, hold: 'TR' } } },
    );
    expect([await app.file('STAFF').get('A1'), await app.file('OTHER').get('A1')]).toEqual([ANNA, ANN]);
  });

  it('two processes that want each other’s records are both told PIB-HELD', async () => {
    const crossing = (first, second) => [staff.getup(first), sleep(1), staff.getup(second).gives('Y'), ASK_HOLDING];
    const { app, begin } = await startScripts({ ONE: crossing('A1', 'A2'), TWO: crossing('A2', 'A1') }, setting());
    const runs = [await begin('ONE'), await begin('TWO')];
    await app.clock.advance(2000);
    for (const { done } of runs) done();
  });
});

describe('pending changes', () => {
  it('FCS-49: are gone after a restart, while those of other files stay', async () => {
    const { app } = await playScript(
      [...change(), ...change(yes), ASK_HOLDING],
      withStaff({ hold: 'TR' }, { files: { YES: STAFF }, records: { YES: [ANNA] } }),
    );
    await app.restart({ crash: true });
    expect([await app.file('STAFF').get('A1'), await app.file('YES').get('A1')]).toEqual([ANNA, ANN]);
  });

  it('are undone when the line drops', async () => {
    const { play } = await startScripts(
      { MAIN: [...change(), ASK_HOLDING], AFTER: [staff.getup('A1').reads(ANNA)] },
      withStaff({ hold: 'TR' }),
    );
    await (await play('MAIN')).disconnect();
    await play('AFTER');
  });

  it('FCS-50: last through a TIPTIMER of 60 seconds, and a longer one aborts', async () => {
    const { app, begin } = await startScripts(
      { MAIN: [staff.getup('A1'), sleep(60), staff.put(ANN), sleep(61), step('CONTINUE')] },
      withStaff({ hold: 'TR' }),
    );
    const { results } = await begin('MAIN');
    await app.clock.advance(200_000);
    expect(results()).toEqual(['#000', '#002']);
    expect(app.console.join('\n')).toContain('Resources locked, waiting TIPTIMER');
    expect(await app.file('STAFF').get('A1')).toBe(ANNA);
  });
});
