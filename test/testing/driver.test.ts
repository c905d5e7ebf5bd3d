import { existsSync, readdirSync } from 'node:fs';
import { beforeEach, describe, expect, test } from 'vitest';
import { startApplication } from '../../app/testing/index.ts';
import { doublerFolder } from './support.ts';

let folder, app, terminal;

beforeEach(async () => {
  folder = doublerFolder();
  app = await startApplication(folder);
  terminal = await app.terminal({ name: 'DESK' });
  await terminal.enter('DOUBLE');
});

describe('a terminal', () => {
  test('finds a field by name, by the label beside or above it, or by a cell', () => {
    const found = ['s-name', 'name', 'Amount', 'Doubled', { row: 1, column: 30 }].map((it) => terminal.field(it).name);
    expect(found).toEqual(['S-NAME', 'S-NAME', 'S-AMOUNT', 'S-DOUBLED', 'S-PIN']);
    expect(() => terminal.field('S-NAMES')).toThrow(/Did you mean S-NAME\?.*┌─ DESK: FORM/s);
  });

  test.each([
    ['Doubled', '1', 'S-DOUBLED is protected'],
    ['Amount', '1x', 'S-AMOUNT is numeric'],
    ['Pin', '12345', 'S-PIN holds 4 characters'],
  ])('refuses what an operator could not type in %s, and fills nothing', (field, text, message) => {
    expect(() => terminal.fill({ Name: 'ann', [field]: text })).toThrow(message);
    expect(terminal.fields).toEqual({ 'S-NAME': '', 'S-PIN': '', 'S-AMOUNT': '', 'S-DOUBLED': '' });
  });

  test('has a snapshot that shows empty cells and the cursor, but nothing hidden', async () => {
    await terminal.fill({ Name: 'ann', Pin: 'abcd', Amount: 617.25 }).press('ENTER');
    expect(terminal.moveTo('Pin')).toMatchInlineSnapshot(`
      ┌─ DESK: FORM ───────────────────────────────────────────────────────────────────┐
      │ Name:   ANN·····     Pin  ····                                                 │
      │ Amount . .  617.25                                                             │
      │   Doubled                                                                      │
      │   -1,234.50                                                                    │
      └─ cursor at 1,28 in S-PIN ──────────────────────────────────────────────────────┘
    `);
  });

  test('keeps lines apart from prompts', async () => {
    await terminal.press('F3');
    expect([terminal.lines.at(-1), terminal.prompt, terminal.format]).toEqual(['Goodbye', 'TIP?>', undefined]);
  });

  test('refuses a key that does not exist, and any key once disconnected', async () => {
    await expect(terminal.press('F25')).rejects.toThrow('There is no key F25');
    await terminal.disconnect();
    await expect(terminal.press('ENTER')).rejects.toThrow('no longer connected');
  });
});

describe('the matchers', () => {
  beforeEach(() => terminal.fill({ Name: 'ann', Amount: 617.25 }).press('ENTER'));

  test('pass on what is there', () => {
    expect(terminal).toShow(/Name: +ANN/);
    expect(terminal).not.toShow('BOB');
    expect(terminal).toHaveFields({ Name: 'ANN', Doubled: -1234.5, Amount: /^617/ });
    expect(terminal).toHaveField('Doubled', { value: '-1,234.50', colour: 'red', intensity: 'bright', blink: false });
    expect(terminal).toHaveField('Name', expect.stringContaining('N'));
    expect(terminal).toHaveCursorAt('Name');
    expect(terminal).toHaveCursorAt({ row: 1, column: 10 });
  });

  test.each([
    [() => expect(terminal).toShow('BOB'), 'to show "BOB"'],
    [() => expect(terminal).not.toShow('ANN'), 'not to show "ANN"'],
    [() => expect(terminal).toHaveField('Doubled', 1234.5), 'but value is "-1,234.50"'],
    [() => expect(terminal).toHaveField('Pin', 0), 'but value is ""'],
    [() => expect(terminal).toHaveField('Name', { protected: true }), 'but protected is false'],
    [() => expect(terminal).toHaveFields({ Name: 'BOB', Amount: 617.25 }), 'but Name is "ANN".'],
    [() => expect(terminal).toHaveCursorAt('Pin'), 'cursor at 1,10 in S-NAME'],
    [() => expect(terminal).not.toHaveField('Nmae', 'BOB'), 'There is no field or label "Nmae"'],
  ])('fail with the screen: %#', (assertion, message) => {
    expect(assertion).toThrow(message);
    expect(assertion).toThrow('│ Amount . .  617.25');
  });
});

describe('an abort', () => {
  test('fails the key press with the COBOL lines, once', async () => {
    await expect(terminal.press('F9')).rejects.toThrow(
      /OPERATION EXCEPTION.*at GIVE-UP of DOUBLER \(.*doubler\.cbl:31\).*performed from AGAIN .*:28\).*┌─ DESK/s,
    );
    await terminal.enter('DOUBLE');
    expect(terminal.format).toBe('FORM');
  });

  test('is only noted, where aborts are allowed', async () => {
    const lenient = await startApplication(folder, { allowAborts: true });
    const other = await lenient.terminal();
    await other.enter('DOUBLE');
    await other.press('F9');
    expect(lenient.aborts).toMatchObject([{ frames: [{ paragraph: 'GIVE-UP', line: 31 }, { line: 28 }] }]);
    expect(lenient.console.join('\n')).toContain('OPERATION EXCEPTION');
  });
});

describe('the application', () => {
  test('lets time pass only when told to', async () => {
    await terminal.press('F2');
    await app.clock.advance({ seconds: 59 });
    expect(terminal).not.toShow('RESTED');
    await app.clock.advance(1000);
    expect(terminal).toHaveField('Name', 'RESTED');
    expect(app.clock.now).toEqual(new Date(1989, 4, 1, 9, 1));
    await expect(async () => app.clock.advance({ minute: 1 })).rejects.toThrow('seconds, minutes');
  });

  test('reads what a program filed, exactly, and keeps it over a restart', async () => {
    const sums = app.file('sums');
    await terminal.fill({ Name: 'ann', Amount: 0.1 }).press('ENTER');
    await terminal.press('F4');
    await app.restart();
    expect(terminal.connected).toBe(false);
    expect(await sums.all()).toEqual([{ 'SUM-NAME': 'ANN', 'SUM-AMOUNT': '-0.20', 'SUM-CODE': '' }]);
  });

  test('seeds all or nothing, replaces by key, and reads through a redefinition', async () => {
    const sums = app.file('SUMS');
    await sums.seed([{ 'SUM-NAME': 'B', 'SUM-CODE': 'xy' }, { 'SUM-NAME': 'A' }]);
    await sums.seed([{ 'SUM-NAME': 'B', 'SUM-NUMBER': 7 }]);
    await expect(sums.seed([{ 'SUM-NAME': 'C' }, { 'SUM-AMOUNT': 0.001 }])).rejects.toThrow(
      'Record 2 for SUMS: SUM-AMOUNT',
    );
    expect((await sums.all()).map((sum) => sum['SUM-NAME'] + sum['SUM-CODE'])).toEqual(['A', 'B07']);
    expect(await app.file('SUMS', { redefines: ['SUM-NUMBER'] }).get({ 'SUM-NAME': 'B' })).toMatchObject({
      'SUM-NUMBER': 7,
    });
    await sums.clear();
    expect(await sums.get('A')).toBeUndefined();
  });

  test('treats a file with no copybook as text', async () => {
    await app.file('NOTES').seed(['007 Bond', '001']);
    expect([await app.file('NOTES').all(), await app.file('NOTES').get(7)]).toEqual([['001', '007 Bond'], '007 Bond']);
    await expect(app.file('NOTES').seed(['far too long'])).rejects.toThrow('room for 10');
    expect(() => app.file('NOTE')).toThrow('Did you mean NOTES?');
  });

  test('runs a batch program on its files', async () => {
    await app.file('SUMS').seed([{ 'SUM-NAME': 'A' }, { 'SUM-NAME': 'B', 'SUM-AMOUNT': '-1.25' }]);
    expect(await app.run('total', { input: 'B\n' })).toEqual({ output: '-1.25\n', returnCode: 4 });
    expect(await app.file('SUMS').all()).toMatchObject([{ 'SUM-NAME': 'A' }]);
    await expect(app.run('TOTAL', { input: 'Z\n' })).rejects.toThrow(/total\.cbl:17/);
  });

  test("answers the operator's commands", async () => {
    expect((await app.command('WHOSON')).join('\n')).toContain('DESK');
    await expect(app.queue('ANY')).rejects.toThrow('The tip monitor has no queues');
  });

  test('writes nothing beside the sources, and removes its data', async () => {
    expect(readdirSync(folder)).not.toContain('.cobmon');
    await app.stop();
    expect(existsSync(app.dataFolder)).toBe(false);
  });
});
