import { Command, Option } from 'commander';
import { StandardConsole } from '../../app/batch/console.ts';
import { batchPrograms } from '../../app/batch/programs.ts';
import { OUTPUT_CLOSED, runBatch } from '../../app/batch/run.ts';
import type { BatchResult, BatchSurroundings } from '../../app/batch/run.ts';
import { Builder } from '../../app/build/builder.ts';
import { builtInCopybooks, FolderCopybooks, layered, searchPath } from '../../app/build/copybooks.ts';
import { impliedApplication } from '../../app/manifest/find.ts';
import { describeFailure } from '../../runtime/cobol/fault.ts';
import { macrosWithoutTcam } from '../../runtime/personalities/tcam/calls/without-tcam.ts';
import { textLog } from '../log.ts';
import { addSourceFlags, dataOption, storeOption } from '../options.ts';
import type { SourceFlags } from '../options.ts';
import { examples, EXIT, say } from '../output.ts';

interface RunFlags extends SourceFlags {
  app?: string;
  data?: string;
  store?: string;
}

export function command(): Command {
  return addSourceFlags(new Command('run'))
    .summary('run a batch program')
    .description(
      'Runs the first program; its RETURN-CODE is the exit status. What it calls is found in the other files, ' +
        'and then beside the first. Whatever follows -- is its command line.',
    )
    .usage('[options] <file...> [-- arguments...]')
    .argument('<file...>', 'the main program, then any subprograms')
    .addOption(
      new Option('--app <folder>', "give it this application's files, programs and dialect").conflicts([
        'dialect',
        'charset',
      ]),
    )
    .addOption(dataOption())
    .addOption(storeOption())
    .addHelpText(
      'after',
      examples('cobmon run payroll.cbl tax.cbl', 'DD_TRANS=monday.dat cobmon run post.cbl --app orders/'),
    )
    .action(run);
}

async function run(operands: string[], flags: RunFlags, command: Command): Promise<void> {
  const dashes = process.argv.indexOf('--');
  const commandLine = dashes < 0 ? [] : process.argv.slice(dashes + 1);
  const files = operands.slice(0, operands.length - commandLine.length);
  if (files.length === 0) command.error("error: missing required argument 'file'");
  if (flags.dialect === undefined && flags.charset === undefined) flags.app ??= impliedApplication(files[0]);
  if (flags.data !== undefined && flags.app === undefined) command.error('error: --data needs --app');
  if (flags.store !== undefined && flags.app === undefined) command.error('error: --store needs --app');
  const surroundings = {
    console: new StandardConsole(),
    folder: '.',
    environment: process.env,
    commandLine,
    now: Date.now,
  };
  if (flags.app === undefined) return finish(runAlone(files, surroundings, flags));
  const { runInApplication } = await import('../../app/batch/in-application.ts');
  finish(
    await runInApplication(flags.app, files, surroundings, {
      ...flags,
      log: textLog((text) => process.stderr.write(text)),
    }),
  );
}

function runAlone(files: readonly string[], surroundings: BatchSurroundings, flags: SourceFlags): BatchResult {
  const { dialect = 'ansi85', charset, format, encoding, include } = flags;
  const copybooks = layered(new FolderCopybooks([...searchPath(include), '.']), builtInCopybooks(dialect));
  const builder = new Builder({ dialect, charset, format, encoding }, copybooks);
  const { library, main } = batchPrograms(builder, files);
  const log = (line: string): void => say(line, process.stderr);
  return runBatch(
    library,
    main,
    surroundings,
    dialect === 'tcam' ? macrosWithoutTcam(main, builder.page, log) : undefined,
  );
}

function finish({ returnCode, failure }: BatchResult): void {
  if (!failure) {
    // An exit status has eight bits, and 256 must not pass for success.
    process.exitCode = returnCode & 255 || (returnCode === 0 ? 0 : 255);
  } else if (failure.code === OUTPUT_CLOSED) process.exitCode = EXIT.outputClosed;
  else {
    say(`cobmon: ${describeFailure(failure)}`, process.stderr);
    process.exitCode = EXIT.failed;
  }
}
