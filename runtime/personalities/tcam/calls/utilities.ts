// The macros that touch no queue.
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Arguments } from '../../../monitor/arguments.ts';
import type { Run } from '../run.ts';
import { WORD, wordIn } from './call.ts';
import type { Calls } from './call.ts';
import { convert, DISPLAYED_BYTES, storageLines } from './conversions.ts';

const [GO, NO] = [0, 4];

export const UTILITY_CALLS: Calls = {
  TCBINCNV: { takes: [3, 3], run: convertNumber },
  COREDSP: { takes: [1, 3], run: displayStorage },
  DKJFND: { takes: [0, Infinity], state: 'refused', run: refuseHeaderPrefix },
};

function* convertNumber(_: Run, args: Arguments): Waiting<number> {
  convert(args);
  return 0;
}

function* displayStorage(run: Run, args: Arguments): Waiting<number> {
  const { questions, page } = run.system;
  const name = wordIn(args, 1) || run.program.slice(0, WORD);
  const question = `DKJ871D ${name.padEnd(WORD)} -STARTUP-ENTER GO, NO, OR AD=`;
  let offset = 0;
  const show = (): void => storageLines(name, args.area(0), offset, page).forEach((line) => questions.tell(run, line));
  show();
  while (wordIn(args, 2).startsWith('Y') && questions.attended) {
    const answer = (yield* questions.ask(run, question))?.toUpperCase().trim();
    if (answer === 'GO' || answer === 'NO') return answer === 'GO' ? GO : NO;
    const address = /^AD *= *(MORE|[\dA-F]{1,6})$/.exec(answer ?? '')?.[1];
    if (!address) continue;
    offset = address === 'MORE' ? offset + DISPLAYED_BYTES : parseInt(address, 16);
    show();
  }
  return GO;
}

function* refuseHeaderPrefix({ task }: Run): Waiting<number> {
  const reason = 'DKJFND is not supported: no message here has a fixed header prefix';
  task.kernel.log.warn({ task: task.name, code: 'unsupported' }, reason);
  return 4;
}
