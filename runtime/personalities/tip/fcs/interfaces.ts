import type { Waiting } from '../../../cobol/waiting.ts';
import type { Arguments } from '../../../monitor/arguments.ts';
import { Status } from '../status.ts';

/** The work area that TIPPRINT, TIPH2P and TIPP2H take after the common parameters. */
export const BUFFER = 3;

/** Each needs a buffer of a kilobyte or so in the program, and may hold a file descriptor here. */
const MAX_OPEN = 32;

interface Closable {
  close(): Waiting<Status>;
  leave(): void;
}

/** A process's open print jobs, or its transfers. One is known by its buffer, or failing that by its name. */
export class Interfaces<Job extends Closable> {
  private entries: { name: string; buffer: Uint8Array; job: Job }[] = [];

  /** One that was left open in the same buffer is finished first. */
  *open(name: string, args: Arguments, opening: Waiting<Job | Status>): Waiting<Status> {
    const earlier = this.inBuffer(args);
    if (earlier) yield* this.close(earlier);
    if (this.entries.length >= MAX_OPEN) return Status.NO_MEM;
    const job = yield* opening;
    if (typeof job === 'string') return job;
    this.entries.push({ name, buffer: args.area(BUFFER), job });
    return Status.GOOD;
  }

  find(name: string, args: Arguments): Job | undefined {
    return this.inBuffer(args) ?? this.entries.findLast((entry) => entry.name === name)?.job;
  }

  *close(job: Job): Waiting<Status> {
    const status = yield* job.close();
    this.entries = this.entries.filter((entry) => entry.job !== job);
    job.leave();
    return status;
  }

  leaveAll(): void {
    for (const { job } of this.entries.splice(0)) job.leave();
  }

  private inBuffer(args: Arguments): Job | undefined {
    const { buffer, byteOffset } = args.area(BUFFER);
    return this.entries.find((entry) => entry.buffer.buffer === buffer && entry.buffer.byteOffset === byteOffset)?.job;
  }
}
