// Telnet (RFC 854) with records (RFC 885). A command may come anywhere, even inside a record or split over packets.
import { MAX_MESSAGE_BYTES } from '../limits.ts';

export const IAC = 0xff;
export const DONT = 0xfe;
export const DO = 0xfd;
export const WONT = 0xfc;
export const WILL = 0xfb;
export const SB = 0xfa;
export const SE = 0xf0;
const INTERRUPT_PROCESS = 0xf4;
const BREAK = 0xf3;
const END_OF_RECORD = 0xef;

/** The longest that we expect holds a terminal's type and name. */
const MAX_SUBNEGOTIATION_BYTES = 256;

/** The other end is not a sound 3270. It costs that connection and no more. */
export class ProtocolError extends Error {}

export interface TelnetListener {
  record(bytes: Uint8Array): void;
  /** `verb` is DO, DONT, WILL or WONT. */
  option(verb: number, option: number): void;
  subnegotiation(bytes: Buffer): void;
  attention(): void;
}

export class TelnetReader {
  private record: number[] = [];
  private subnegotiation: number[] | undefined;
  /** IAC, or the verb after it, while the command's next byte is awaited. */
  private awaiting: number | undefined;

  constructor(private readonly listener: TelnetListener) {}

  /** Whether data has come that no end of record has closed. */
  get inRecord(): boolean {
    return this.record.length > 0;
  }

  /** Throws ProtocolError. */
  read(chunk: Uint8Array): void {
    for (let i = 0; i < chunk.length; i++) {
      const byte = chunk[i];
      const { awaiting } = this;
      this.awaiting = undefined;
      if (awaiting === IAC) this.command(byte);
      else if (awaiting !== undefined) this.listener.option(awaiting, byte);
      else if (byte === IAC) this.awaiting = IAC;
      else this.keep(byte);
    }
  }

  private command(byte: number): void {
    if (byte === IAC) this.keep(IAC);
    else if (byte >= WILL) this.awaiting = byte;
    else if (byte === SB) this.subnegotiation = [];
    else if (byte === BREAK || byte === INTERRUPT_PROCESS) this.listener.attention();
    else if (byte === END_OF_RECORD) this.listener.record(new Uint8Array(this.record.splice(0)));
    else if (byte === SE && this.subnegotiation) {
      const bytes = Buffer.from(this.subnegotiation);
      this.subnegotiation = undefined;
      this.listener.subnegotiation(bytes);
    }
  }

  private keep(byte: number): void {
    const limit = this.subnegotiation ? MAX_SUBNEGOTIATION_BYTES : MAX_MESSAGE_BYTES;
    if ((this.subnegotiation ?? this.record).push(byte) > limit) {
      throw new ProtocolError(`It sent a message of more than ${limit} bytes`);
    }
  }
}

/** Frames a record, using up the array. */
export function recordOf(bytes: number[]): Buffer {
  const escaped = bytes.includes(IAC) ? bytes.flatMap((byte) => (byte === IAC ? [IAC, IAC] : byte)) : bytes;
  escaped.push(IAC, END_OF_RECORD);
  return Buffer.from(escaped);
}
