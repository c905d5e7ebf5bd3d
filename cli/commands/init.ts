import { pathToFileURL } from 'node:url';
import { Command } from 'commander';
import { shownPath, statOf } from '../../app/build/files.ts';
import { createApplication, installedPackage } from '../../app/init.ts';
import { inPackage } from '../../app/package-folder.ts';
import { PERSONALITIES } from '../../app/personalities.ts';
import { choiceOption } from '../options.ts';
import { examples, say } from '../output.ts';

export function command(): Command {
  const monitors = PERSONALITIES.map(({ name }) => name);
  return new Command('init')
    .summary('make a small application, with a screen test')
    .description('Writes a telephone directory to start from. It never replaces a file.')
    .argument('<folder>', 'where to put it; made if it is not there')
    .addOption(choiceOption('--monitor <name>', 'whose interfaces it uses', monitors).default('tip'))
    .addHelpText('after', examples('cobmon init phones', 'cobmon init phones --monitor tds'))
    .action(run);
}

function run(folder: string, { monitor }: { monitor: string }, command: Command): void {
  if (folder === '') command.error("error: the folder's name is empty");
  const names = createApplication(folder, monitor);
  const indented = (lines: string[]): string => lines.map((line) => `  ${line}`).join('\n');
  say(`Made a telephone directory for ${monitor.toUpperCase()} in ${folder}:\n${indented(names)}\n`);
  say(`Next:\n${indented(nextCommands(folder))}\n`);
  say(`The monitor is described in ${shownPath(inPackage('docs', `${monitor}.md`))}.`);
}

function nextCommands(folder: string): string[] {
  const [hasCobmon, hasVitest] = ['cobmon', 'vitest'].map((name) => installedPackage(folder, name) !== undefined);
  const lacking = [...(hasCobmon ? [] : [ownAddress()]), ...(hasVitest ? [] : ['vitest@4'])];
  const uses = [`npx cobmon start .   # then type DIAL`, 'npx vitest run       # its screen test'];
  // Without a package.json of its own, npm would install into whichever folder above has one.
  const project = hasCobmon || statOf(`${folder}/package.json`) ? [] : ['npm init --yes'];
  return [
    ...(shownPath(folder) === '.' ? [] : [`cd ${quoted(folder.replace(/^-/, './-'))}`]),
    ...project,
    ...(lacking.length > 0 ? [`npm install --save-dev ${lacking.map(quoted).join(' ')}`] : []),
    ...uses,
  ];
}

/** What npm can install this copy of cobmon from, as it is in no registry. */
function ownAddress(): string {
  return statOf(inPackage('.git')) ? `git+${pathToFileURL(inPackage())}` : inPackage();
}

function quoted(word: string): string {
  return /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}
