import { devNull } from 'node:os';
import { Command, Option } from 'commander';
import { outlineApplication } from '../../../app/build/application.ts';
import { statOf } from '../../../app/build/files.ts';
import { isMonitorRunning } from '../../../app/control/client.ts';
import { fits, isEmpty, storedDefinitions } from '../../../app/data/catalogue.ts';
import { Doubts } from '../../../app/data/doubts.ts';
import { dataFolderOf } from '../../../app/data/folder.ts';
import { formOf } from '../../../app/data/form.ts';
import type { IncomingRecord } from '../../../app/data/form.ts';
import { committing, loadFile } from '../../../app/data/load.ts';
import { changingData, fileNamed } from '../../../app/data/open.ts';
import { prepareFiles } from '../../../app/data/prepare.ts';
import { shapeOf } from '../../../app/data/transfer.ts';
import { Refusal } from '../../../app/errors.ts';
import { choiceOption, encodingOption } from '../../options.ts';
import { count, examples, say, withProgress } from '../../output.ts';
import { addTransferFlags } from './flags.ts';
import type { TransferFlags } from './flags.ts';
import { asPlainFile, STANDARD_INPUT } from './piped.ts';

interface LoadFlags extends TransferFlags {
  replace?: boolean;
  append?: boolean;
}

export function loadCommand(): Command {
  return addTransferFlags(new Command('load'))
    .summary('put records into a file')
    .description('Loads every record, or none if one is bad. The monitor must not be running.')
    .argument('<input>', 'an image, or a .rdw, .txt, .csv or .jsonl file; - for standard input')
    .addOption(encodingOption('the encoding of text (default: detected)'))
    .addOption(
      choiceOption('--decimal <mark>', 'what comes before decimal places (default: detected)', ['point', 'comma']),
    )
    .option('--replace', 'remove the records that the file has')
    .addOption(new Option('--append', 'keep the records that the file has').conflicts('replace'))
    .addHelpText(
      'after',
      examples(
        'cobmon file load orders/ CUSTOMER customers.csv --replace',
        'cobmon file load orders/ STOCK STOCK.DAT --charset 037',
      ),
    )
    .action(run);
}

async function run(folder: string, name: string, path: string, flags: LoadFlags): Promise<void> {
  const outline = outlineApplication(folder);
  const file = fileNamed(name, outline.files);
  const { definition } = file;
  const shape = shapeOf(outline, file, flags);
  const dataFolder = dataFolderOf(folder, flags.data);
  if (flags.store === undefined && (await isMonitorRunning(dataFolder)))
    throw new Refusal(`A monitor is running on ${dataFolder}. Stop it before loading a file.`);
  if (path === STANDARD_INPUT && !flags.as)
    throw new Refusal('Standard input has no extension. Say its form with --as.');
  const doubts = new Doubts(shape);
  const isImage = ['fixed', 'rdw'].includes(flags.as ?? formOf(path));
  const examine = isImage ? (record: IncomingRecord) => doubts.examine(record) : undefined;
  const loaded = await changingData({ dataFolder, store: flags.store }, async (kernel) => {
    const stored = (await committing(kernel, storedDefinitions)).get(definition.name);
    const hasRecords = stored && !(await committing(kernel, (access) => isEmpty(access, stored)));
    if (hasRecords && !flags.replace && !flags.append) {
      throw new Refusal(
        `${definition.name} has records already. Say --replace to remove them, or --append to keep them.`,
      );
    }
    // What is appended comes after the first records, and must fit those that are stored.
    if (flags.append && !(stored && fits(stored, definition)))
      await prepareFiles(kernel, { ...outline, files: [file] });
    const options = { ...flags, replacing: flags.append ? undefined : stored, name: path, examine };
    return asPlainFile(path, dataFolder, (plain) => {
      if (hasRecords && flags.replace) refuseEmpty(path, plain, definition.name);
      return withProgress((show) => {
        const progress = (done: number, size: number): void =>
          show(`Loading ${definition.name}: ${Math.floor((100 * done) / (size || 1))}%`);
        return loadFile(kernel, shape, plain, { ...options, progress });
      });
    });
  });
  say(`Loaded ${count(loaded, 'record')} into ${definition.name}.`);
  if (doubts.count > 0) warn(doubts);
}

/** A failed export leaves an empty file, which must not take the place of good records. */
function refuseEmpty(path: string, plain: string, name: string): void {
  if (statOf(plain)?.size !== 0 || path === devNull) return;
  throw new Refusal(`${path} is empty. To remove every record of ${name}, load ${devNull} with --replace.`);
}

function warn(doubts: Doubts): void {
  const cure = 'If the image is in another code page, load it again with --charset.';
  say(`cobmon: warning: the copybook does not fit ${count(doubts.count, 'record')}. ${cure}`, process.stderr);
  say(`The first is ${doubts.first}`, process.stderr);
}
