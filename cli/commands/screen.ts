import { writeFileSync } from 'node:fs';
import { dirname, parse } from 'node:path';
import { Command, Option } from 'commander';
import { outlineApplication } from '../../app/build/application.ts';
import type { Builder } from '../../app/build/builder.ts';
import { readInput } from '../../app/build/files.ts';
import { applicationAround, looseSources } from '../../app/build/selection.ts';
import { Refusal, throwIfErrors, trying } from '../../app/errors.ts';
import { descendants } from '../../app/records/cells.ts';
import { didYouMean } from '../../compiler/diagnostics/diagnostics.ts';
import type { CompiledScreens } from '../../compiler/screens/index.ts';
import { draftScreen, Undraftable } from '../../compiler/screens/painted/draft.ts';
import { addSourceFlags } from '../options.ts';
import type { SourceFlags } from '../options.ts';
import { examples, printable, useColour } from '../output.ts';
import { fieldTable, preview } from '../screen-preview.ts';

interface Flags extends SourceFlags {
  name?: string;
  record?: string;
  fields?: boolean;
  output?: string;
}

/** The longest name that every monitor allows. */
const NAME_LENGTH = 8;

export function command(): Command {
  const subcommand = (name: string, description: string, argument: [string, string]): Command =>
    addSourceFlags(new Command(name).description(description).argument(...argument));
  const screenFile: [string, string] = ['<file>', 'a .screen file, or any other source of screens'];
  const output = (): Option => new Option('-o, --output <file>', 'write a new file (default: standard output)');
  return new Command('screen')
    .description('show a screen, write its copybook, or draft a screen from a copybook')
    .addCommand(
      subcommand('show', 'show screens as an operator would see them, with each field full', screenFile)
        .option('--name <screen>', 'only this one')
        .option('--fields', 'also list the fields, and where their data lies')
        .addHelpText('after', examples('cobmon screen show order.screen --fields'))
        .action(show),
    )
    .addCommand(
      subcommand('copybook', "write the copybook of a screen's data", screenFile)
        .option('--name <copybook>', 'which one, if the file gives several')
        .addOption(output())
        .addHelpText('after', examples('cobmon screen copybook order.screen -o ORDER.cpy'))
        .action(writeCopybook),
    )
    .addCommand(
      subcommand('draft', 'draft a .screen file from a copybook', ['<copybook>', "the screen's data"])
        .option('--name <screen>', "the screen's name (default: the copybook's)")
        .option('--record <item>', 'the group that is the data (default: the whole copybook)')
        .addOption(output())
        .addHelpText('after', examples('cobmon screen draft ORDMAP.cpy --name ORD010 -o order.screen'))
        .action(draft),
    )
    .addHelpText(
      'after',
      examples('cobmon screen show order.screen', 'cobmon screen draft ORDMAP.cpy -o order.screen'),
    );
}

function show(file: string, flags: Flags): void {
  const { screens } = compile(file, flags);
  const wanted =
    flags.name &&
    oneOf(
      screens.map(({ name }) => name),
      flags.name,
      `${file} has no screen`,
    );
  const shown = screens
    .filter(({ name }) => !wanted || name === wanted)
    .map((screen) => preview(screen, useColour(process.stdout)) + (flags.fields ? `\n${fieldTable(screen)}` : ''));
  process.stdout.write(`${shown.join('\n\n')}\n`);
}

function writeCopybook(file: string, flags: Flags): void {
  const { copybooks } = compile(file, flags);
  const names = Object.keys(copybooks);
  if (names.length === 0) throw new Refusal(`${file} generates no copybook: it names its own, or has no fields.`);
  if (names.length > 1 && !flags.name) throw new Refusal(`${file} gives ${names.join(', ')}. Choose one with --name.`);
  deliver(copybooks[oneOf(names, flags.name ?? names[0], `${file} gives no copybook`)], flags);
}

function draft(file: string, flags: Flags): void {
  const input = readInput(file);
  const { records, diagnostics } = builderFor(file, flags).layout(input);
  throwIfErrors(diagnostics);
  const items = records.flatMap(descendants);
  const names = items.map(({ name }) => name);
  if (records.length === 0) throw new Refusal(`${file} describes no data.`);
  if (records.length > 1 && !flags.record) {
    throw new Refusal(
      `${file} has the records ${records.map(({ name }) => name).join(', ')}. Choose one with --record.`,
    );
  }
  const record = flags.record ? items[names.indexOf(oneOf(names, flags.record, `${file} has no item`))] : records[0];
  const copybook = parse(file).name.toUpperCase();
  const screen =
    flags.name?.toUpperCase() ??
    copybook
      .replace(/[^A-Z0-9$#@]/g, '')
      .replace(/^(?=\d|$)/, 'S')
      .slice(0, NAME_LENGTH);
  try {
    deliver(draftScreen({ screen, copybook, record, nameRecord: flags.record !== undefined }), flags);
  } catch (error) {
    throw error instanceof Undraftable
      ? new Refusal(`No screen can be drafted from ${file}: ${error.message}.`)
      : error;
  }
}

function compile(file: string, flags: Flags): CompiledScreens {
  const input = readInput(file);
  const compiled = builderFor(file, flags).screens(input);
  throwIfErrors(compiled.diagnostics);
  return compiled;
}

/** A file in an application is read with that application's dialect and copybooks. */
function builderFor(file: string, flags: Flags): Builder {
  const application = flags.dialect ? undefined : applicationAround(dirname(file));
  if (application) return outlineApplication(application, flags).builder;
  return looseSources({ applications: new Map(), loose: [] }, flags).builder;
}

function oneOf(names: readonly string[], wanted: string, complaint: string): string {
  const name = wanted.toUpperCase();
  if (names.includes(name)) return name;
  throw new Refusal(`${complaint} ${name}. ${didYouMean(name, names) ?? `It has ${[...new Set(names)].join(', ')}.`}`);
}

/** A draft is soon edited by hand, so an existing file is never replaced. */
function deliver(text: string, { output }: Flags): void {
  if (output) trying(`write ${output}`, () => writeFileSync(output, text, { flag: 'wx' }));
  else process.stdout.write(printable(text));
}
