import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { outlineApplication } from '../../../app/build/application.ts';
import { dumped } from '../../../app/data/dump.ts';
import { loadFile } from '../../../app/data/load.ts';
import { recordWriter, shapeOf } from '../../../app/data/transfer.ts';
import { Library } from '../../../app/load/library.ts';
import { SILENT_LOG } from '../../../app/assemble.ts';
import { systemClock } from '../../../runtime/monitor/clock.ts';
import { Kernel } from '../../../runtime/monitor/kernel.ts';
import { SqliteStore } from '../../../runtime/store/sqlite.ts';
import { folderWith } from '../../support/folder.ts';

export const PART = [
  'PART-NO PIC 9(2)',
  'NAME PIC X(6)',
  'PRICE PIC S9(5)V99 COMP-3',
  'STOCK PIC S9(4) COMP',
  'DELTA PIC S99',
];

/** Entries are at level 05 unless they say otherwise. */
export function copybook(entries: string[]) {
  return ['01 REC', ...entries].map((entry) => `       ${/^\d/.test(entry) ? '' : '05 '}${entry}.\n`).join('');
}

/** One stored file, F, in code page 037. */
export function storedFile({ entries = PART, file = 'copybook: REC, keys: [PART-NO]' } = {}) {
  const folder = folderWith({
    'cobmon.yaml': `monitor: tip\ncharset: 037\nfiles:\n  F: { ${file} }`,
    'REC.cpy': copybook(entries),
  });
  const outline = outlineApplication(folder);
  const [declared] = outline.files;
  const { definition } = declared;
  const store = new SqliteStore(':memory:');
  const kernel = new Kernel({ store, clock: systemClock, log: SILENT_LOG, programs: new Library([]) });
  onTestFinished(() => kernel.stop());
  const dump = async (form, options = {}) => {
    const writer = recordWriter(form, shapeOf(outline, declared, options), options);
    const pieces = [];
    for await (const piece of dumped(kernel, definition, writer, () => {})) pieces.push(piece);
    return Object.assign(Buffer.concat(pieces), { inexact: writer.inexact });
  };
  return {
    dump,
    text: async (form, options) => String(await dump(form, options)),
    hex: async (form = 'fixed', options = {}) => (await dump(form, options)).toString('hex').toUpperCase(),
    /** Replaces what the file has. */
    load: async (name, content, options = {}) => {
      writeFileSync(join(folder, name), content);
      return loadFile(kernel, shapeOf(outline, declared, options), join(folder, name), {
        replacing: definition,
        ...options,
      });
    },
  };
}

export const packed = (hex: string) => hex.replaceAll(' ', '');
export const bytes = (hex: string) => Buffer.from(packed(hex), 'hex');
