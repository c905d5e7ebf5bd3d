import { Command } from 'commander';
import { backUp } from '../../app/data/backup.ts';
import { dataFolderOf } from '../../app/data/folder.ts';
import { Refusal } from '../../app/errors.ts';
import { dataOption, storeOption } from '../options.ts';
import { examples, say } from '../output.ts';

export function command(): Command {
  return new Command('backup')
    .summary("copy an application's data, even while it runs")
    .description(
      'Copies the data as of one moment to a new folder. To restore it, start with --data and a copy of that folder.',
    )
    .argument('<app>', 'a folder with a cobmon.yaml')
    .argument('<folder>', 'the new folder')
    .addOption(dataOption())
    .addOption(storeOption())
    .addHelpText('after', examples('cobmon backup orders/ backups/monday'))
    .action(run);
}

async function run(folder: string, target: string, flags: { data?: string; store?: string }): Promise<void> {
  if (flags.store !== undefined)
    throw new Refusal(
      'A PostgreSQL store is backed up by pg_dump --schema, even while it runs. See docs/postgresql.md.',
    );
  const dataFolder = dataFolderOf(folder, flags.data);
  const wasRunning = await backUp(dataFolder, target);
  say(`Backed up ${dataFolder} to ${target}${wasRunning ? ', while its monitor ran' : ''}.`);
}
