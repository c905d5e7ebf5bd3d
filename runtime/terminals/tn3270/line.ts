// One client's connection, as records in and out. Whatever goes wrong on it ends it, and nothing else.
import type { Socket } from 'node:net';
import { HANDSHAKE_MS, MAX_QUEUED_BYTES } from '../limits.ts';
import type { Surroundings } from '../listener.ts';
import { bindImage } from './device.ts';
import type { Device } from './device.ts';
import { Negotiation, notA3270 } from './negotiation.ts';
import type { Agreement } from './negotiation.ts';
import { recordOf, TelnetReader } from './telnet.ts';

/** The first of a TN3270E header's five bytes. */
const DATA_TYPE = { stream: 0, bindImage: 3 } as const;
const HEADER_BYTES = 5;
/** How long a client has to take our last words. */
const PARTING_MS = 5000;

export interface LineListener {
  /** As `Negotiator.claim`. Only TN3270E asks before `ready`. */
  claim(device: Device): string | undefined;
  ready(device: Device): void;
  record(bytes: Uint8Array): void;
  attention(): void;
  closed(): void;
}

export class Line {
  readonly address: string;
  private agreement: Agreement | undefined;
  private withdrawDeadline: (() => void) | undefined;

  constructor(
    private readonly socket: Socket,
    private readonly surroundings: Surroundings,
    private readonly listener: LineListener,
  ) {
    this.address = socket.remoteAddress ?? 'unknown';
    this.setDeadline(HANDSHAKE_MS, 'It did not finish Telnet negotiation in time');
    const negotiation = new Negotiation({
      send: (bytes) => this.write(bytes),
      claim: (device) => listener.claim(device),
      agreed: (agreement) => this.begin(agreement),
    });
    const reader = new TelnetReader({
      record: (bytes) => this.receive(bytes),
      option: (verb, option) => negotiation.option(verb, option),
      subnegotiation: (bytes) => negotiation.subnegotiation(bytes),
      attention: () => listener.attention(),
    });
    socket.on('data', (chunk: Buffer) => this.guard(() => this.read(reader, chunk)));
    socket.on('error', () => socket.destroy());
    socket.on('close', () => {
      this.clearDeadline();
      listener.closed();
    });
  }

  /** Sends one command, which `write` appends to the stream that it is given. */
  send(write: (stream: number[]) => void): void {
    const stream = this.agreement?.headers ? [DATA_TYPE.stream, 0, 0, 0, 0] : [];
    write(stream);
    this.write(recordOf(stream));
  }

  /** Hangs up once the output has left. */
  end(): void {
    if (!this.socket.writable) return;
    this.socket.end();
    this.clearDeadline();
    this.withdrawDeadline = this.surroundings.clock.after(PARTING_MS, () => this.socket.destroy());
  }

  /** Drops the line for `reason` unless the deadline is cleared first. */
  setDeadline(delayMs: number, reason: string): void {
    this.clearDeadline();
    this.withdrawDeadline = this.surroundings.clock.after(delayMs, () => this.drop(reason));
  }

  clearDeadline(): void {
    this.withdrawDeadline?.();
    this.withdrawDeadline = undefined;
  }

  guard(work: () => void): void {
    try {
      work();
    } catch (error) {
      this.fail(error);
    }
  }

  fail(error: unknown): void {
    this.drop(error instanceof Error ? error.message : String(error));
  }

  private drop(reason: string): void {
    if (this.socket.destroyed) return;
    const { address } = this;
    this.surroundings.log.warn({ code: 'line-dropped', address }, `Dropped the 3270 line from ${address}: ${reason}`);
    this.socket.destroy();
  }

  private read(reader: TelnetReader, chunk: Buffer): void {
    if (!this.socket.writable) return;
    try {
      reader.read(chunk);
      if (!this.agreement && reader.inRecord) throw notA3270();
    } catch (error) {
      // Whoever came with telnet or a browser can read this.
      if (!this.agreement) this.socket.write(`${notA3270().message}.\r\n`);
      throw error;
    }
  }

  private begin(agreement: Agreement): void {
    this.agreement = agreement;
    this.clearDeadline();
    if (agreement.wantsBind) this.write(recordOf([DATA_TYPE.bindImage, 0, 0, 0, 0, ...bindImage(agreement.device)]));
    this.listener.ready(agreement.device);
  }

  private receive(record: Uint8Array): void {
    if (!this.agreement) throw notA3270();
    if (!this.agreement.headers) this.listener.record(record);
    else if (record[0] === DATA_TYPE.stream) this.listener.record(record.subarray(HEADER_BYTES));
  }

  private write(bytes: Buffer): void {
    if (this.socket.writableLength > MAX_QUEUED_BYTES) this.drop('It has stopped reading its output');
    else if (this.socket.writable) this.socket.write(bytes);
  }
}
