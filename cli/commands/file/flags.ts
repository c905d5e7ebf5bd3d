import type { Command } from 'commander';
import { DATA_FORMS } from '../../../app/data/form.ts';
import type { DataOptions } from '../../../app/data/form.ts';
import { charsetOption, choiceOption, dataOption, storeOption } from '../../options.ts';

export interface TransferFlags extends DataOptions {
  data?: string;
  store?: string;
  copybook?: string;
}

export function addTransferFlags(command: Command): Command {
  return command
    .argument('<app>', 'a folder with a cobmon.yaml')
    .argument('<name>', "one of the manifest's files")
    .addOption(dataOption())
    .addOption(storeOption())
    .addOption(choiceOption('--as <form>', 'the form of the records (default: by the extension)', DATA_FORMS))
    .option('--copybook <name>', "the record's layout (default: the manifest's)")
    .option(
      '--use <choice>',
      'a redefinition to use: ITEM, or "ITEM when FIELD=VALUE"; may be repeated',
      (choice: string, before: string[] = []) => [...before, choice],
    )
    .addOption(charsetOption("the code page of an image (default: the application's)"))
    .option('--all-text', 'convert every byte of an image as a character');
}
