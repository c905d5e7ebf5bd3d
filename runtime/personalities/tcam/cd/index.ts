// The Communication module, for one run. A symbolic queue is a GET entry, and a segment is TCAM's record.
import type { Cd, Communication, SendRequest, SwitchRequest } from '../../../cobol/communication.ts';
import { Fault } from '../../../cobol/fault.ts';
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Draft } from '../message.ts';
import { Reader } from '../reader.ts';
import { recordsOf } from '../reading.ts';
import type { Run } from '../run.ts';
import type { Entry } from '../table.ts';
import { receivingArea, SendingArea } from './areas.ts';
import { acceptCount, receive, setQueueNames } from './receive.ts';
import { purge, send } from './send.ts';
import { switchInput, switchOutput } from './switching.ts';

const NEEDED = { input: 'input', 'input-terminal': 'input', 'i-o-terminal': 'i-o', output: 'output' } as const;

export class Cds implements Communication {
  used = false;
  /** A message that has been begun belongs to the run, whichever CD goes on with it. */
  readonly readers = new Map<Entry, Reader>();
  readonly drafts = new Map<Entry, Draft>();

  constructor(private readonly run: Run) {}

  declare(cd: Cd): void {
    const { run } = this;
    if (!cd.initial) return;
    if (cd.direction === 'input') setQueueNames(run, cd, run.cause?.path ?? []);
    else receivingArea(cd, run.system.page).setText('source', run.cause?.source ?? '');
  }

  readerOf(queue: Entry): Reader {
    const { run, readers } = this;
    const reader =
      readers.get(queue) ??
      new Reader(run, queue, (message) => recordsOf(message, run.system.delimiterOf(queue), false));
    readers.set(queue, reader);
    return reader;
  }

  *receive(cd: Cd, unit: 'message' | 'segment', into: Uint8Array, noData: boolean): Waiting<boolean> {
    yield* this.use(cd, 'RECEIVE', 'input', 'i-o');
    return yield* receive(this.run, cd, { bySegment: unit === 'segment', into, wait: !noData });
  }

  *acceptCount(cd: Cd): Waiting {
    yield* this.use(cd, 'ACCEPT MESSAGE COUNT', 'input');
    yield* acceptCount(this.run, cd);
  }

  *send(cd: Cd, request: SendRequest): Waiting {
    yield* this.use(cd, 'SEND', 'output', 'i-o');
    yield* send(this.run, this.sendingArea(cd), request);
  }

  *purge(cd: Cd): Waiting {
    yield* this.use(cd, 'PURGE', 'output', 'i-o');
    purge(this.run, this.sendingArea(cd));
  }

  *switchPath(cd: Cd, request: SwitchRequest): Waiting {
    const { enable, path } = request;
    yield* this.use(cd, `This ${enable ? 'ENABLE' : 'DISABLE'}`, NEEDED[path]);
    if (path === 'output') yield* switchOutput(this.run, this.sendingArea(cd), request);
    else yield* switchInput(this.run, cd, request);
  }

  private sendingArea(cd: Cd): SendingArea {
    return new SendingArea(cd, this.run.system.page);
  }

  private *use({ name, direction }: Cd, statement: string, ...allowed: Cd['direction'][]): Waiting {
    if (!allowed.includes(direction)) {
      const needed = allowed.join().toUpperCase().replace(',', ' or ');
      throw new Fault(
        'wrong-cd',
        `${statement} needs a CD FOR ${needed}, and ${name} is FOR ${direction.toUpperCase()}`,
      );
    }
    this.used = true;
    yield* this.run.prepare();
  }
}
