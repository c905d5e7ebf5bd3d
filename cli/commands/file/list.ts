import { Command } from 'commander';
import { outlineApplication } from '../../../app/build/application.ts';
import { describeDefinition, fits } from '../../../app/data/catalogue.ts';
import { storedRecords } from '../../../app/data/dump.ts';
import { dataFolderOf } from '../../../app/data/folder.ts';
import { readingData } from '../../../app/data/open.ts';
import { filesAsStored } from '../../../app/data/prepare.ts';
import type { Kernel } from '../../../runtime/monitor/kernel.ts';
import type { FileDefinition } from '../../../runtime/monitor/record-file.ts';
import { dataOption, storeOption } from '../../options.ts';
import { examples, say, withProgress } from '../../output.ts';

export function listCommand(): Command {
  return new Command('list')
    .summary('show the files and how many records each has')
    .description('Lists the stored files, whether or not the monitor is running.')
    .argument('[app]', 'a folder with a cobmon.yaml', '.')
    .addOption(dataOption())
    .addOption(storeOption())
    .addHelpText('after', examples('cobmon file list orders/'))
    .action(run);
}

async function run(folder: string, flags: { data?: string; store?: string }): Promise<void> {
  const outline = outlineApplication(folder);
  const rows = [['FILE', 'RECORDS', 'DEFINITION']];
  await readingData({ dataFolder: dataFolderOf(folder, flags.data), store: flags.store }, async (kernel) => {
    for (const { definition } of await filesAsStored(kernel, outline)) {
      const declared = outline.files.find((file) => file.definition.name === definition.name)?.definition;
      const note = !declared ? ' (not in the manifest)' : fits(definition, declared) ? '' : ' (the manifest differs)';
      rows.push([
        definition.name,
        String(await countRecords(kernel, definition)),
        describeDefinition(definition) + note,
      ]);
    }
  });
  const [names, counts] = [0, 1].map((column) => Math.max(...rows.map((row) => row[column].length)));
  for (const [name, records, rest] of rows) say(`${name.padEnd(names)}  ${records.padStart(counts)}  ${rest}`);
}

function countRecords(kernel: Kernel, definition: FileDefinition): Promise<number> {
  return withProgress(async (show) => {
    let total = 0;
    for await (const batch of storedRecords(kernel, definition))
      show(`Counting ${definition.name}: ${(total += batch.length)}`);
    return total;
  });
}
