import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { expect, onTestFinished, test, vi } from 'vitest';
import { compile, start } from '../../app/index.ts';
import { startApplication } from '../../app/start.ts';
import { watchApplication } from '../../app/watch.ts';
import { servePipe } from '../../runtime/terminals/pipe.ts';
import { folderWith } from '../support/folder.ts';
import { GREETER, greeter } from './greeter.ts';

async function started(files) {
  const folder = folderWith(files);
  const logged = [];
  const note = (_, message) => logged.push(message);
  const running = await startApplication(folder, { log: { info: note, warn: note, error: note } });
  onTestFinished(() => running.stop({ drainMs: 0 }));
  const type = async (line) => {
    const output = new PassThrough();
    await servePipe(running, Readable.from([Buffer.from(`${line}\n`)]), output);
    return String(output.read());
  };
  return { running, logged, type, save: (name, text) => writeFileSync(join(folder, name), text) };
}

test('the package starts an application and serves a terminal', async () => {
  const application = await start(folderWith(GREETER));
  const output = new PassThrough();
  await application.serve(Readable.from([Buffer.from('HI\n')]), output);
  await application.stop();
  expect(String(output.read())).toContain('FIRST');
});

test('the package compiles text, with copybooks given as text', () => {
  const source = greeter('X', { before: 'COPY STEP.' });
  expect(compile(source).diagnostics[0]).toMatchObject({ code: 'missing-copybook', file: 'program.cbl' });
  expect(compile(source, { copybooks: { step: '           DISPLAY "é"' } }).typescript).toContain('cobmon/runtime');
});

test('a looping program is ended at the time limit, with its line, and the monitor goes on', async () => {
  const { type, logged } = await started({
    'cobmon.yaml': 'monitor: tip\ntimeLimit: 0.05\ntransactions: { HI: HELLO, SPIN: SPIN }',
    'hello.cbl': greeter('FIRST'),
    'spin.cbl': greeter('NEVER', { id: 'SPIN', before: 'AGAIN. GO TO AGAIN.' }),
  });
  expect(await type('SPIN\nHI')).toContain('FIRST');
  expect(logged.join()).toMatch(/in a loop\n +at AGAIN of SPIN \(.*spin\.cbl:7\)/);
});

test('watching takes up a saved program, and keeps the last good one after an error', async () => {
  const { running, type, logged, save } = await started(GREETER);
  onTestFinished(watchApplication(running));
  const hears = (words) => vi.waitFor(() => expect(logged.at(-1)).toMatch(words), { timeout: 30_000 });
  save('hello.cbl', greeter('SECOND'));
  await hears('Recompiled');
  save('hello.cbl', greeter('THIRD', { before: 'MOVE 1 TO NOWHERE' }));
  await hears(/hello\.cbl:7:.*NOWHERE[^]*last good version/);
  expect(await type('HI')).toContain('SECOND');
});

test('a changed manifest waits for a restart', async () => {
  const { running, save } = await started(GREETER);
  save('cobmon.yaml', 'monitor: tip\ntransactions: { HO: HELLO }');
  expect(running.rebuild()).toBe('needs-restart');
});

test('a stopping monitor closes its terminals and admits no more', async () => {
  const { running } = await started(GREETER);
  const terminal = running.connect({ kind: 'screen' });
  await running.idle();
  const stopped = running.stop();
  expect(() => running.connect({ kind: 'screen' })).toThrow(/stopping/);
  await stopped;
  expect(terminal.connected).toBe(false);
});

const withParts = (entry) => `monitor: tip\nfiles:\n  PARTS: { keys: [{ position: 1, length: 2 }], ${entry} }`;

async function partsIn(folder) {
  const running = await startApplication(folder);
  const { kernel, recordFiles, page } = running.application;
  const record = await kernel.run('TEST', (task) => recordFiles.get('PARTS').step(task.unit.data, 0, '>=', ''));
  await running.stop();
  return record && page.decode(record.bytes);
}

test('first records are loaded once, and a bad file of them is tried again', async () => {
  const folder = folderWith({
    'cobmon.yaml': withParts('recordLength: 5, load: parts.txt'),
    'parts.txt': '01NUT\n01PIN',
  });
  await expect(partsIn(folder)).rejects.toThrow(/parts\.txt: line 2: another record already has the key "01"/);
  writeFileSync(join(folder, 'parts.txt'), '02PIN');
  expect(await partsIn(folder)).toBe('02PIN');
  writeFileSync(join(folder, 'parts.txt'), '00NEW');
  expect(await partsIn(folder)).toBe('02PIN');
});

test('a manifest that no longer fits stored records is refused with the cure, and nothing is touched', async () => {
  const folder = folderWith({ 'cobmon.yaml': withParts('recordLength: 5, load: parts.txt'), 'parts.txt': '01NUT' });
  await partsIn(folder);
  writeFileSync(join(folder, 'cobmon.yaml'), withParts('recordLength: 6'));
  await expect(partsIn(folder)).rejects.toThrow(/stored: +indexed, 5 bytes.*\n.*6 bytes[^]*cobmon file dump/);
  writeFileSync(join(folder, 'cobmon.yaml'), `${withParts('recordLength: 5')}\ncharset: ascii`);
  await expect(partsIn(folder)).rejects.toThrow(/--replace --charset 500/);
  writeFileSync(join(folder, 'cobmon.yaml'), withParts('recordLength: 5'));
  expect(await partsIn(folder)).toBe('01NUT');
});

test('an empty file follows the manifest', async () => {
  const folder = folderWith({ 'cobmon.yaml': withParts('recordLength: 5') });
  await partsIn(folder);
  writeFileSync(join(folder, 'cobmon.yaml'), withParts('recordLength: 6'));
  expect(await partsIn(folder)).toBeUndefined();
});
