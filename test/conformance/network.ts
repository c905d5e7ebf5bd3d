// Runs a program of the Communication module under the TCAM monitor, on virtual time, with two terminals.
import { cpSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { startApplication } from '../../app/testing/index.ts';
import type { TestApplication, TestTerminal } from '../../app/testing/index.ts';
import { environmentsOf, PASSWORD } from './catalogue.ts';
import { TIME_LIMIT_MS } from './engine.ts';
import type { Suite } from './suite.ts';

export interface Network {
  app: TestApplication;
  one: TestTerminal;
  two: TestTerminal;
  /** The lines of the program's report, once it has closed it. */
  report(): string[];
}

/** What a person must do for one program, and must see. */
export interface Script {
  /** The keys of the main queue, P, and of the second terminal. */
  queue?: object;
  two?: object;
  /** Returns a verdict for each thing that the program leaves to be seen. */
  operate(network: Network): Promise<boolean[]>;
}

export async function runOnNetwork(name: string, folder: string, suite: Suite, script: Script) {
  const source = join(folder, name);
  mkdirSync(source, { recursive: true });
  cpSync(suite.source(name), join(source, `${name}.cbl`));
  writeFileSync(join(source, 'cobmon.yaml'), stringify(manifestOf(name, suite, script)));
  const [environment] = environmentsOf(name);
  const usual = { ...process.env };
  Object.assign(process.env, environment);
  // A program that loops in earnest is ended by the monitor's time limit.
  const app = await startApplication(source, { data: join(folder, 'data') });
  try {
    const one = await app.terminal({ name: 'ONE', kind: 'line' });
    const two = await app.terminal({ name: 'TWO', kind: 'line' });
    const report = () => app.spool.map(({ text }) => text).join('');
    const verdicts = await script.operate({ app, one, two, report: () => report().split(/[\n\f]/) });
    const displayed = [one, two].flatMap((terminal) => terminal.lines.map((line) => `${terminal.name}: ${line}\n`));
    return { report: report(), displayed: displayed.join(''), verdicts };
  } finally {
    await app.stop();
    process.env = usual;
  }
}

/** The queue structure is that of CM105M: at each level there is a primary sub-queue, and perhaps a secondary. */
function manifestOf(program: string, suite: Suite, { queue, two }: Script) {
  const below = (name: string, ...levels: string[]) => ({
    subQueues: Object.fromEntries(levels.map((level) => [level, name + level])),
  });
  return {
    monitor: 'tcam',
    charset: suite.page.name,
    timeLimit: TIME_LIMIT_MS / 1000,
    password: PASSWORD,
    defaultQueue: 'P',
    terminals: { ONE: {}, TWO: { ...two } },
    queues: {
      P: { program, start: 'manual', ...below('P', 'P', 'S'), ...queue },
      PP: below('PP', 'P', 'S'),
      PS: below('PS', 'P'),
      PPP: below('PPP', 'P', 'S'),
      PPS: below('PPS', 'P'),
      PSP: below('PSP', 'P'),
      ...{ PPPP: {}, PPPS: {}, PPSP: {}, PSPP: {}, SECOND: {} },
    },
  };
}
