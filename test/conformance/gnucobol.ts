// Runs the same prepared programs with GnuCOBOL, to tell a fault of the preparation from a fault of cobmon.
import { join } from 'node:path';
import { execaSync } from 'execa';
import { CANCEL_MESSAGE } from './catalogue.ts';
import { TIME_LIMIT_MS, type Engine } from './engine.ts';
import type { Suite } from './suite.ts';

export function gnucobolEngine(suite: Suite): Engine {
  const built = new Set<string>();
  const cobc = (name: string, mode: string, output: string) =>
    execaSync('cobc', [mode, '-w', '-O0', '-std=cobol85', '-I', suite.copybooks, '-o', output, suite.source(name)]);
  return (name) => {
    for (const called of suite.subprogramsOf(name).filter((each) => !built.has(each))) {
      cobc(called, '-m', join(suite.workFolder, `${called}.so`));
      built.add(called);
    }
    const executable = join(suite.workFolder, `${name}.exe`);
    cobc(name, '-x', executable);
    return ({ folder, environment, input }) => {
      const env = { ...environment, COB_LIBRARY_PATH: suite.workFolder };
      const result = execaSync(executable, { cwd: folder, env, input: input.join('\n'), timeout: TIME_LIMIT_MS });
      if (result.stdout.includes(CANCEL_MESSAGE)) throw new Error('cannot be cancelled at its request');
      return result.stdout;
    };
  };
}
