import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { runBatch } from '../../app/batch/run.ts';
import { FolderCopybooks } from '../../app/build/copybooks.ts';
import { Library } from '../../app/load/library.ts';
import { stripTypes } from '../../app/load/strip.ts';
import { renderDiagnostic } from '../../compiler/diagnostics/render.ts';
import { DIALECTS } from '../../compiler/dialects.ts';
import { compile } from '../../compiler/index.ts';
import { Transfer } from '../../runtime/cobol/fault.ts';
import { CANCEL_MESSAGE, needsMonitor } from './catalogue.ts';
import { TIME_LIMIT_MS, type Engine, type Run } from './engine.ts';
import type { Suite } from './suite.ts';

const ERRORS_SHOWN = 3;

export function cobmonEngine(suite: Suite): Engine {
  return (name) => {
    const main = withinTimeLimit(() => build(suite, name));
    const search = (called: string) => (suite.subprogramsOf(name).includes(called) ? [build(suite, called)] : []);
    return (run) => withinTimeLimit(() => execute(new Library([main], search), main.programs[0].id, run));
  };
}

function build(suite: Suite, name: string) {
  const path = suite.source(name);
  const options = { dialect: DIALECTS.ansi85, page: suite.page, copybooks: new FolderCopybooks([suite.copybooks]) };
  const { module, programs, diagnostics } = compile(
    { path, bytes: readFileSync(path) },
    { ...options, monitored: needsMonitor(name) },
  );
  if (module) return { programs, module: stripTypes(module) };
  const errors = diagnostics.filter(({ severity }) => severity === 'error');
  const shown = errors.slice(0, ERRORS_SHOWN).map((error) => renderDiagnostic(error));
  throw new Error([`does not compile (errors: ${errors.length})`, ...shown].join('\n'));
}

function execute(library: Library, main: string, { folder, environment, input }: Run) {
  let output = '';
  const console = {
    display(text: string, _device: string, advancing: boolean) {
      output += advancing ? `${text}\n` : text;
      if (text.includes(CANCEL_MESSAGE)) throw new Transfer('the operator');
    },
    accept: () => input.shift(),
    flush() {},
  };
  const { failure } = runBatch(library, main, { console, folder, environment, commandLine: [], now: Date.now });
  if (!failure || output.includes(CANCEL_MESSAGE)) return output;
  const places = failure.frames.slice(0, 3).map(({ file, line }) => `at ${file}:${line}`);
  throw new Error([`stopped: ${failure.reason}`, ...places].join('\n'));
}

/** A script's time limit also stops the functions that it calls. */
function withinTimeLimit<T>(step: () => T): T {
  return runInNewContext('step()', { step }, { timeout: TIME_LIMIT_MS });
}
