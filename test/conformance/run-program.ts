import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { decodeSource } from '../../compiler/source/decode.ts';
import { COMPILED_ONLY, environmentsOf, hasTotals, needsMonitor } from './catalogue.ts';
import type { Engine } from './engine.ts';
import { INSPECTIONS } from './inspections.ts';
import { runOnNetwork } from './network.ts';
import { SCRIPTS } from './operators.ts';
import { REPORT_FILE } from './prepare.ts';
import { addTotals, failureLines, noTotals, readTotals, type Totals } from './report.ts';
import type { Suite } from './suite.ts';

export interface Outcome {
  name: string;
  totals: Totals;
  notRun?: string;
  /** Why it counts as failed; empty if it does not. */
  problems: string[];
}

export async function runProgram(name: string, folder: string, suite: Suite, engine: Engine, hasMonitor: boolean) {
  const outcome: Outcome = { name, totals: noTotals(), problems: [] };
  if (needsMonitor(name) && !hasMonitor) return { ...outcome, notRun: 'needs the Communication module' };
  try {
    if (name in SCRIPTS) return await runWithOperator(outcome, folder, suite);
    const run = engine(name);
    if (COMPILED_ONLY.includes(name)) return { ...outcome, notRun: 'compiled only: made to be flagged, not run' };
    for (const environment of environmentsOf(name)) {
      const displayed = run({ folder, environment, input: suite.input(name) });
      if (displayed) writeFileSync(join(suite.workFolder, `${name}.out`), displayed);
      const report = takeReport(folder, join(suite.workFolder, `${name}.log`));
      judge(outcome, report);
      inspect(outcome, INSPECTIONS[name]?.({ report, displayed, page: suite.page }) ?? []);
    }
  } catch (error) {
    outcome.problems.push(...explain(error).split('\n'));
  }
  return outcome;
}

async function runWithOperator(outcome: Outcome, folder: string, suite: Suite) {
  const { name } = outcome;
  const { report, displayed, verdicts } = await runOnNetwork(name, folder, suite, SCRIPTS[name]);
  writeFileSync(join(suite.workFolder, `${name}.log`), report);
  writeFileSync(join(suite.workFolder, `${name}.out`), displayed);
  judge(outcome, report);
  // These programs do not count what they leave to be seen.
  outcome.totals.inspect += verdicts.length;
  inspect(outcome, verdicts);
  return outcome;
}

function takeReport(folder: string, path: string) {
  if (!existsSync(join(folder, REPORT_FILE))) return '';
  renameSync(join(folder, REPORT_FILE), path);
  return decodeSource({ path, bytes: readFileSync(path) }).lines.join('\n');
}

function judge(outcome: Outcome, report: string) {
  const totals = readTotals(report);
  if (totals) addTotals(outcome.totals, totals);
  else if (hasTotals(outcome.name)) outcome.problems.push('printed no totals');
  const failures = failureLines(report);
  if (totals?.failed || failures.length > 0) outcome.problems.push(`failed: ${totals?.failed ?? '?'}`, ...failures);
}

function inspect({ totals, problems }: Outcome, verdicts: boolean[]) {
  const failed = verdicts.filter((verdict) => !verdict).length;
  addTotals(totals, { passed: verdicts.length - failed, failed, deleted: 0, inspect: -verdicts.length });
  if (failed > 0) problems.push(`is wrong on inspection, at item ${verdicts.indexOf(false) + 1}`);
}

/** An error of JavaScript's own is a fault in the compiler, and its place is wanted. */
function explain(error: unknown) {
  const { name, message, stack = message } = error as Error;
  return /^(Type|Range|Reference|Syntax)Error$/.test(name) ? stack.split('\n').slice(0, 4).join('\n') : String(message);
}
