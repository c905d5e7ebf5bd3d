import { Command } from 'commander';
import { examples } from '../../output.ts';
import { dumpCommand } from './dump.ts';
import { listCommand } from './list.ts';
import { loadCommand } from './load.ts';

export function command(): Command {
  return new Command('file')
    .summary("load, dump and list an application's files")
    .description("Moves records into and out of an application's files.")
    .addCommand(loadCommand())
    .addCommand(dumpCommand())
    .addCommand(listCommand())
    .addHelpText(
      'after',
      examples('cobmon file load orders/ CUSTOMER customers.csv', 'cobmon file dump orders/ STOCK'),
    );
}
