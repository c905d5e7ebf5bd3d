// npm run carddemo: runs the batch programs of AWS's CardDemo with cobmon and with GnuCOBOL, and compares all they make.
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { program } from 'commander';
import { execaSync } from 'execa';
import { builtCli } from '../support/cli.ts';
import { inputs, ownPrograms, RESULTS, STEPS } from './job.ts';

/** The time of the run, which the programs put into their records. */
const TIMESTAMP = /\d{4}-\d\d-\d\d-\d\d\.\d\d\.\d\d\.\d{6}/g;

program
  .name('npm run carddemo --')
  .argument('<folder>', 'a clone of aws-samples/aws-mainframe-modernization-carddemo')
  .option('--keep <folder>', 'leave both runs there')
  .parse();

const { keep } = program.opts();
const fromCaller = (path: string) => resolve(process.env.INIT_CWD ?? '.', path);
const app = fromCaller(join(program.args[0], 'app'));
if (!existsSync(join(app, 'cbl/CBTRN02C.cbl'))) program.error(`${program.args[0]} is not CardDemo: it has no app/cbl.`);
const work = keep ? fromCaller(keep) : mkdtempSync(join(tmpdir(), 'cobmon-carddemo-'));
if (!keep) process.on('exit', () => rmSync(work, { recursive: true, force: true }));

const own = ownPrograms();
const copybooks = ['-I', join(app, 'cpy')];

const ours = runJob('cobmon', (sources) => [process.execPath, builtCli(), 'run', ...copybooks, ...sources]);
const theirs = runJob('gnucobol', (sources, cwd) => {
  // -std=ibm would DISPLAY 765.66 as 00000076566+, a form of GnuCOBOL's own; its usual form is the one that cobmon has.
  const flags = ['-x', '-std=ibm', '-fsign=EBCDIC', '-fpretty-display', '-o', 'step'];
  const built = execaSync('cobc', [...flags, ...copybooks, ...sources], { cwd, reject: false });
  if (built.failed) program.error(`GnuCOBOL's cobc is needed, and failed: ${built.stderr || built.shortMessage}`);
  return ['./step'];
});

for (const [name, expected] of theirs) {
  const difference = firstDifference(ours.get(name), expected);
  console.log(`${name.padEnd(14)}${String(expected.length).padStart(8)} bytes  ${difference ?? 'agree'}`);
  if (difference) process.exitCode = 1;
}

/** What each step displayed and returned, and each file at the end. */
function runJob(engine: string, commandFor: (sources: string[], cwd: string) => string[]) {
  const cwd = join(work, engine);
  rmSync(cwd, { recursive: true, force: true });
  mkdirSync(cwd, { recursive: true });
  for (const [name, text] of Object.entries(inputs(join(app, 'data/ASCII')))) writeFileSync(join(cwd, name), text);
  for (const [name, text] of Object.entries(own)) writeFileSync(join(cwd, `${name}.cbl`), text);
  const results = new Map<string, string>();
  for (const { programs, files = {} } of STEPS) {
    const sources = programs.map((name) => join(name in own ? cwd : join(app, 'cbl'), `${name}.cbl`));
    const [command, ...args] = commandFor(sources, cwd);
    const env = Object.fromEntries(Object.entries(files).map(([name, path]) => [`DD_${name}`, path]));
    const { stdout, stderr, exitCode } = execaSync(command, args, { cwd, env, reject: false });
    if (stderr) console.log(`${engine}, ${programs.at(-1)}: ${stderr}`);
    results.set(programs.at(-1), `${stdout}\nreturn code ${exitCode}`);
  }
  for (const name of RESULTS) {
    results.set(name, existsSync(join(cwd, name)) ? readFileSync(join(cwd, name), 'latin1') : `missing from ${engine}`);
  }
  return results;
}

function firstDifference(...texts: string[]) {
  const [actual, expected] = texts.map((text) => text.replace(TIMESTAMP, (time) => time.replace(/\d/g, '9')));
  if (actual === expected) return undefined;
  let at = 0;
  while (actual[at] === expected[at]) at++;
  const near = (text: string) => JSON.stringify(text.slice(Math.max(0, at - 30), at + 30));
  return `differ at byte ${at + 1}\n  cobmon   ${near(actual)}\n  GnuCOBOL ${near(expected)}`;
}
