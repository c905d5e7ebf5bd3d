import { createWriteStream, renameSync } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { Command } from 'commander';
import { outlineApplication } from '../../../app/build/application.ts';
import { statOf } from '../../../app/build/files.ts';
import { dumped } from '../../../app/data/dump.ts';
import { dataFolderOf } from '../../../app/data/folder.ts';
import { formOf } from '../../../app/data/form.ts';
import type { DataForm } from '../../../app/data/form.ts';
import { fileNamed, readingData } from '../../../app/data/open.ts';
import { filesAsStored } from '../../../app/data/prepare.ts';
import { withScratch } from '../../../app/data/scratch.ts';
import { recordWriter, shapeOf } from '../../../app/data/transfer.ts';
import { causeOf, Refusal, systemCode } from '../../../app/errors.ts';
import { count, examples, printable, say, withProgress } from '../../output.ts';
import { addTransferFlags } from './flags.ts';
import type { TransferFlags } from './flags.ts';

export function dumpCommand(): Command {
  return addTransferFlags(new Command('dump'))
    .summary("write out a file's records")
    .description('Writes every record, as of one moment, whether or not the monitor is running.')
    .argument('[output]', 'an image, or a .rdw, .txt, .csv or .jsonl file (default: text on standard output)')
    .addHelpText(
      'after',
      examples('cobmon file dump orders/ STOCK stock.csv', 'cobmon file dump orders/ STOCK STOCK.DAT --charset ascii'),
    )
    .action(run);
}

async function run(folder: string, name: string, path: string | undefined, flags: TransferFlags): Promise<void> {
  const outline = outlineApplication(folder);
  await readingData({ dataFolder: dataFolderOf(folder, flags.data), store: flags.store }, async (kernel) => {
    const file = fileNamed(name, await filesAsStored(kernel, outline));
    const shape = shapeOf(outline, file, flags);
    const form = flags.as ?? (path === undefined ? (shape.views ? 'csv' : 'lines') : formOf(path));
    const writer = recordWriter(form, shape, { ...flags, delimiter: /\.tsv$/i.test(path ?? '') ? '\t' : ',' });
    let total = 0;
    await withProgress((show) => {
      const pieces = dumped(kernel, file.definition, writer, (done) => {
        total = done;
        if (path !== undefined || !process.stdout.isTTY) show(`Dumped ${count(done, 'record')}`);
      });
      return path === undefined ? toStandardOutput(pieces, form) : toFile(pieces, path);
    });
    if (path !== undefined) say(`Dumped ${count(total, 'record')} to ${path}.`);
    if (writer.inexact === 0) return;
    const what =
      form === 'csv' || form === 'jsonl' ? 'FILLER, other redefinitions or unusual signs' : 'their own lengths';
    say(
      `cobmon: warning: ${count(writer.inexact, 'record')} would not load back byte for byte: the form ${form} does not keep ${what}. The form rdw keeps everything.`,
      process.stderr,
    );
  });
}

async function toStandardOutput(pieces: AsyncIterable<Buffer>, form: DataForm): Promise<void> {
  const { stdout } = process;
  if (!stdout.isTTY) return pipeline(pieces, stdout, { end: false });
  if (form === 'fixed' || form === 'rdw') throw new Refusal('An image is not text. Name a file to dump it to.');
  for await (const piece of pieces) stdout.write(printable(piece.toString()));
}

/** A dump that fails leaves an older one of the same name as it was. */
async function toFile(pieces: AsyncIterable<Buffer>, path: string): Promise<void> {
  try {
    if (statOf(path)?.isFile() === false) return await pipeline(pieces, createWriteStream(path));
    await withScratch(`${path}.${process.pid}.part`, async (draft) => {
      await pipeline(pieces, createWriteStream(draft, { flush: true }));
      renameSync(draft, path);
    });
  } catch (error) {
    throw systemCode(error) ? new Refusal(`Cannot write ${path}: ${causeOf(error)}.`) : error;
  }
}
