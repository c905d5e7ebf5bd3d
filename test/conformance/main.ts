// npm run conformance: prepares and runs NIST's COBOL-85 validation suite, CCVS85.
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { program } from 'commander';
import { findCodePage } from '../../runtime/cobol/code-page.ts';
import { gnucobolEngine } from './gnucobol.ts';
import { runProgram, type Outcome } from './run-program.ts';
import { Suite } from './suite.ts';
import { notRunLines, table } from './table.ts';

const PROBLEM_LINES_SHOWN = 13;

program
  .name('npm run conformance --')
  .argument('<folder>', 'the suite, as a file for each program and copybook')
  .argument('[names...]', 'modules or programs, such as NC or SQ102A; all, if none')
  .option('--charset <page>', 'the code page of storage', 'ascii')
  .option('--keep <folder>', 'leave the prepared sources, the reports and the data files there')
  .option('--gnucobol', 'run the prepared programs with cobc instead')
  .showHelpAfterError()
  .parse();

const options = program.opts();
// npm runs scripts in the package's folder, whatever folder the command was typed in.
const fromCaller = (path: string) => resolve(process.env.INIT_CWD ?? '.', path);
const [folder, ...names] = program.args;
const page = findCodePage(options.charset) ?? program.error(`There is no code page ${options.charset}.`);
const workFolder = options.keep ? fromCaller(options.keep) : mkdtempSync(join(tmpdir(), 'cobmon-conformance-'));
if (!options.keep) process.on('exit', () => rmSync(workFolder, { recursive: true, force: true }));

const suite = new Suite(fromCaller(folder), workFolder, page);
const engine = options.gnucobol ? gnucobolEngine(suite) : (await import('./cobmon.ts')).cobmonEngine(suite);
const outcomes: Outcome[] = [];
for (const chain of selectChains(suite.chains())) await runChain(chain);
console.log([table(outcomes), ...notRunLines(outcomes)].join('\n\n'));
process.exitCode = outcomes.some(({ problems }) => problems.length > 0) ? 1 : 0;

/** A program that is asked for brings with it those that make its files. */
function selectChains(chains: string[][]) {
  if (chains.length === 0) program.error(`${folder} holds no CCVS85 programs, such as NC101A.CBL.`);
  const prefixes = names.map((name) => name.toUpperCase());
  const unknown = prefixes.find((prefix) => !chains.flat().some((name) => name.startsWith(prefix)));
  if (unknown) program.error(`The suite has no module or main program ${unknown}.`);
  const isWanted = (name: string) => prefixes.length === 0 || prefixes.some((prefix) => name.startsWith(prefix));
  return chains.map((chain) => chain.slice(0, chain.findLastIndex(isWanted) + 1)).filter((chain) => chain.length > 0);
}

async function runChain(chain: string[]) {
  const files = join(workFolder, `${chain[0]}.files`);
  rmSync(files, { recursive: true, force: true });
  mkdirSync(files, { recursive: true });
  for (const name of chain) {
    const outcome = await runProgram(name, files, suite, engine, !options.gnucobol);
    const shown = outcome.problems.slice(0, PROBLEM_LINES_SHOWN);
    if (shown.length > 0) console.log(`${name} ${shown.join('\n    ')}\n`);
    outcomes.push(outcome);
  }
}
