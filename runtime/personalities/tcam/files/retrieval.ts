// Application Programming, "Retrieving Messages from TCAM Disk Data Sets" and "Retrieval of Multiple Messages".
import type { Waiting } from '../../../cobol/waiting.ts';
import { binary, ControlBlock, lengthOf, text } from '../../../monitor/control-block.ts';
import type { Message } from '../message.ts';
import { Reading } from '../reading.ts';
import type { Portion, Records } from '../reading.ts';
import type { Run } from '../run.ts';
import type { System } from '../system.ts';
import type { Entry } from '../table.ts';

export const TCRETR = {
  'RETR-SOURCE': binary(0, 2, { signed: true }),
  'RETR-STATUS': text(2, 1),
  'RETR-IN-SEQ': binary(3, 2, { signed: true }),
  'RETR-OUT-SEQ': binary(5, 2, { signed: true }),
  'RETR-DEST': binary(7, 2, { signed: true }),
  'RETR-RESERVES': text(9, 1),
};

const [NOT_FIRST, NOT_LAST] = [1, 2];

export interface Request {
  entry: Entry;
  /** By input number, by output number, or by output number and only those sent. */
  type: 'I' | 'O' | 'S';
  number: number;
  multiple: boolean;
}

export class Retrieval {
  private reading: Reading | undefined;

  /** With no messages, the next READ ends it. */
  constructor(
    private readonly system: System,
    readonly request: Request,
    private messages: Message[],
  ) {}

  get prefixLength(): number {
    return this.request.multiple ? lengthOf(TCRETR) : 0;
  }

  get begun(): boolean {
    return this.reading !== undefined;
  }

  current(view: (message: Message) => Records): Reading | undefined {
    const [message] = this.messages;
    return (this.reading ??= message && new Reading(message, view(message)));
  }

  /** After a whole message. Whether the retrieval goes on. */
  advance(): boolean {
    this.reading = undefined;
    this.messages.shift();
    return this.request.multiple;
  }

  cutShort(): void {
    this.reading = undefined;
    this.messages = [];
  }

  withPrefix({ source, destination, inSeq, outSeq }: Message, { bytes, first, last }: Portion): Uint8Array {
    if (!this.request.multiple) return bytes;
    const { table, page } = this.system;
    const prefix = new ControlBlock(TCRETR, new Uint8Array(this.prefixLength), page);
    prefix.setNumber('RETR-SOURCE', table.find(source)?.index ?? 0);
    prefix.setNumber('RETR-STATUS', (first ? 0 : NOT_FIRST) | (last ? 0 : NOT_LAST));
    prefix.setNumber('RETR-IN-SEQ', inSeq);
    prefix.setNumber('RETR-OUT-SEQ', outSeq);
    prefix.setNumber('RETR-DEST', table.find(destination)?.index ?? 0);
    return Buffer.concat([prefix.bytes, bytes]);
  }
}

/** The messages that a request finds, newest first. */
export function* findMessages(run: Run, { entry, type, number, multiple }: Request): Waiting<Message[]> {
  const { queues } = run.system;
  const kept = yield* queues.kept(run.task, entry, type === 'I' ? 'entered' : 'sent');
  const at = kept.findIndex(({ inSeq, outSeq }) => (type === 'I' ? inSeq : outSeq) === number);
  const found = at < 0 ? [] : kept.slice(at, multiple ? undefined : at + 1);
  if (!multiple || type === 'S') return found;
  if (type === 'I') return yield* withOutputNumbers(run, found);
  const unsent = (yield* queues.waiting(run.task, entry)).map(({ message }) => message).reverse();
  const { nextOut } = yield* queues.state(run.task, entry);
  if (at >= 0) return [...unsent, ...found];
  return number >= nextOut && number < nextOut + unsent.length ? [...unsent, ...kept] : [];
}

/** A source's copy of a message was made before the message was sent. */
function* withOutputNumbers({ system, task }: Run, messages: readonly Message[]): Waiting<Message[]> {
  const idOf = ({ source, inSeq, atMs }: Message): string => `${source} ${inSeq} ${atMs}`;
  const numbers = new Map<string, number>();
  for (const name of new Set(messages.map(({ destination }) => destination))) {
    const destination = system.table.find(name);
    for (const sent of destination ? yield* system.queues.kept(task, destination, 'sent') : []) {
      numbers.set(idOf(sent), sent.outSeq);
    }
  }
  return messages.map((message) => ({ ...message, outSeq: numbers.get(idOf(message)) ?? 0 }));
}
