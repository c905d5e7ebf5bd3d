// The macros of Application Programming, chapter 5, that are no file statement. Their names and return codes are the
// manual's; it has no COBOL form for them, so their arguments are cobmon's own.
import type { EntryPoint } from '../../../cobol/host.ts';
import { Arguments } from '../../../monitor/arguments.ts';
import type { Run } from '../run.ts';
import type { Calls } from './call.ts';
import { FILE_CALLS } from './files.ts';
import { NETWORK_CALLS } from './network.ts';
import { QUEUE_BACK_CALLS } from './queue-back.ts';
import { UTILITY_CALLS } from './utilities.ts';

const NONE_OPEN = 12;

export const CALLS: Calls = { ...FILE_CALLS, ...QUEUE_BACK_CALLS, ...NETWORK_CALLS, ...UTILITY_CALLS };

export function entryPointFor(run: Run, name: string): EntryPoint | undefined {
  if (!Object.hasOwn(CALLS, name)) return undefined;
  const call = CALLS[name];
  return function* (list) {
    const args = new Arguments(name, list, run.system.page);
    args.expect(...call.takes);
    yield* run.prepare();
    return call.needsOpenQueue && !run.hasOpenQueue ? NONE_OPEN : yield* call.run(run, args);
  };
}
