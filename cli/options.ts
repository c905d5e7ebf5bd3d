// Flags that several commands share.
import { InvalidArgumentError, Option } from 'commander';
import type { Command } from 'commander';
import { statOf } from '../app/build/files.ts';
import { loadToolchain } from '../app/build/toolchain-loader.ts';
import { DIALECTS } from '../compiler/dialects.ts';
import type { DialectName } from '../compiler/dialects.ts';
import { CODE_PAGE_NAMES, findCodePage } from '../runtime/cobol/code-page.ts';

export interface SourceFlags {
  include?: string[];
  dialect?: DialectName;
  charset?: string;
  format?: 'fixed' | 'free';
  encoding?: string;
}

export function addSourceFlags(command: Command): Command {
  return command
    .addOption(includeOption())
    .addOption(choiceOption('--dialect <name>', 'whose COBOL it is (default: ansi85)', Object.keys(DIALECTS)))
    .addOption(charsetOption("the code page of the programs' storage (default: the dialect's)"))
    .addOption(choiceOption('--format <format>', 'the reference format (default: detected)', ['fixed', 'free']))
    .addOption(encodingOption('the encoding of the source files (default: detected)'));
}

export function includeOption(): Option {
  return new Option('-I, --include <folder>', 'look for copybooks there too; may be repeated').argParser(
    (folder: string, before: string[] = []) => {
      if (!statOf(folder)?.isDirectory()) throw new InvalidArgumentError('There is no such folder.');
      return [...before, folder];
    },
  );
}

export function dataOption(): Option {
  return new Option('--data <folder>', "where the application's data is kept (default: APP/.cobmon)");
}

export function storeOption(): Option {
  return new Option('--store <url>', 'keep the records in PostgreSQL: postgres://USER@HOST/DATABASE?schema=NAME');
}

export function charsetOption(description: string): Option {
  return new Option('--charset <page>', description).argParser((spelling) => {
    const page = findCodePage(spelling);
    if (!page) throw new InvalidArgumentError(`Choose from ${CODE_PAGE_NAMES.join(', ')}.`);
    return page.name;
  });
}

export function encodingOption(description: string): Option {
  return new Option('--encoding <name>', description).argParser((name) => {
    const isKnown =
      /^(utf-?8|windows-1252)$/i.test(name) || findCodePage(name)?.ebcdic || loadToolchain().isEncoding(name);
    if (!isKnown) throw new InvalidArgumentError('Try utf-8, windows-1252, cp850, or an EBCDIC page such as 037.');
    return name;
  });
}

/** One of a few words, in any letter case. */
export function choiceOption(flags: string, description: string, choices: readonly string[]): Option {
  return new Option(flags, description).choices(choices).argParser((word) => {
    if (!choices.includes(word.toLowerCase())) throw new InvalidArgumentError(`Choose from ${choices.join(', ')}.`);
    return word.toLowerCase();
  });
}
