// Agrees on TN3270E (RFC 2355) if the client will, and else on plain TN3270 (RFC 1576, with the names of RFC 1646).
import { deviceOf } from './device.ts';
import type { Device } from './device.ts';
import { DO, DONT, IAC, ProtocolError, SB, SE, WILL, WONT } from './telnet.ts';

const OPTION = { binary: 0, terminalType: 24, endOfRecord: 25, tn3270e: 40 } as const;
const RECORD_OPTIONS: number[] = [OPTION.endOfRecord, OPTION.binary];
const TERMINAL_TYPE = { is: 0, send: 1 } as const;
const E = { associate: 0, connect: 1, deviceType: 2, functions: 3, is: 4, reason: 5, reject: 6, request: 7, send: 8 };
const REASON = { deviceInUse: 1, invalidDeviceType: 4, unsupportedRequest: 7 } as const;
const BIND_IMAGE = 0;

/** A client may offer several types, one each time it is asked. */
const MAX_TYPES_ASKED = 8;

export interface Agreement {
  device: Device;
  /** Records have the five-byte header of TN3270E. */
  headers: boolean;
  wantsBind: boolean;
}

export interface Negotiator {
  send(bytes: Buffer): void;
  /** Claims a terminal, and returns its name; or nothing if it cannot be had. */
  claim(device: Device): string | undefined;
  agreed(agreement: Agreement): void;
}

export class Negotiation {
  private device: Device | undefined;
  private enhanced = true;
  private done = false;
  private typesAsked = 0;
  /** Commands sent and acknowledgements received, each as its verb and option. Neither is answered twice. */
  private readonly said = new Set<string>();
  private readonly heard = new Set<string>();

  constructor(private readonly peer: Negotiator) {
    this.say(DO, OPTION.tn3270e);
  }

  option(verb: number, option: number): void {
    const fresh = !this.heard.has(`${verb} ${option}`);
    this.heard.add(`${verb} ${option}`);
    if (!fresh) return;
    const refusal = verb === WONT || verb === DONT;
    if (option === OPTION.tn3270e && verb === WILL && this.enhanced) this.tell(option, E.send, E.deviceType);
    else if (option === OPTION.tn3270e && verb === WONT) this.fallBack();
    else if (option === OPTION.terminalType && verb === WILL) this.askType();
    else if (option === OPTION.terminalType && verb === WONT && !this.enhanced && !this.device) throw notA3270();
    else if (RECORD_OPTIONS.includes(option) && refusal && !this.enhanced) throw notA3270();
    else if (!refusal) this.answer(verb, option);
    this.finishIfPlain();
  }

  subnegotiation(bytes: Buffer): void {
    if (this.done) return;
    const [option, subject, verb] = bytes;
    if (option === OPTION.terminalType && subject === TERMINAL_TYPE.is) this.hearType(bytes.toString('latin1', 2));
    if (option !== OPTION.tn3270e || !this.enhanced) return;
    if (subject === E.deviceType && verb === E.request) this.hearDeviceRequest(bytes.subarray(3));
    else if (subject === E.functions && this.device) this.hearFunctions(this.device, verb, [...bytes.subarray(3)]);
  }

  private answer(verb: number, option: number): void {
    const wanted = RECORD_OPTIONS.includes(option);
    this.say(verb === WILL ? (wanted ? DO : DONT) : wanted ? WILL : WONT, option);
  }

  private hearDeviceRequest(request: Buffer): void {
    const split = request.findIndex((byte) => byte === E.connect || byte === E.associate);
    const type = request.subarray(0, split < 0 ? undefined : split);
    const device = deviceOf(type.toString('latin1'), split < 0 ? undefined : request.toString('latin1', split + 1));
    if (request[split] === E.associate || this.device) return this.reject(REASON.unsupportedRequest);
    if (!device) return this.reject(REASON.invalidDeviceType);
    const name = this.peer.claim(device);
    if (name === undefined) return this.reject(REASON.deviceInUse);
    this.device = device;
    this.tell(OPTION.tn3270e, E.deviceType, E.is, ...type, E.connect, ...Buffer.from(name.replace(/[^ -~]/g, '?')));
  }

  private hearFunctions(device: Device, verb: number, functions: number[]): void {
    const shared = functions.includes(BIND_IMAGE) ? [BIND_IMAGE] : [];
    if (verb === E.request && shared.length < functions.length) {
      return this.tell(OPTION.tn3270e, E.functions, E.request, ...shared);
    }
    if (verb === E.request) this.tell(OPTION.tn3270e, E.functions, E.is, ...shared);
    this.finish({ device, headers: true, wantsBind: shared.length > 0 });
  }

  private reject(reason: number): void {
    this.tell(OPTION.tn3270e, E.deviceType, E.reject, E.reason, reason);
  }

  private fallBack(): void {
    if (this.done && this.enhanced) throw new ProtocolError('It gave up TN3270E in mid-session');
    this.enhanced = false;
    this.device = undefined;
    this.askType();
  }

  private askType(): void {
    this.say(DO, OPTION.terminalType);
    if (this.enhanced || !this.heard.has(`${WILL} ${OPTION.terminalType}`)) return;
    if (++this.typesAsked > MAX_TYPES_ASKED) throw notA3270();
    this.tell(OPTION.terminalType, TERMINAL_TYPE.send);
  }

  private hearType(text: string): void {
    if (this.enhanced || this.device) return;
    const [type, name] = text.split('@');
    this.device = deviceOf(type, name);
    if (!this.device) return this.askType();
    for (const option of RECORD_OPTIONS) for (const verb of [DO, WILL]) this.say(verb, option);
    this.finishIfPlain();
  }

  private finishIfPlain(): void {
    const agreed = RECORD_OPTIONS.every((option) => [WILL, DO].every((verb) => this.heard.has(`${verb} ${option}`)));
    if (!this.enhanced && this.device && agreed) this.finish({ device: this.device, headers: false, wantsBind: false });
  }

  private finish(agreement: Agreement): void {
    if (this.done) return;
    this.done = true;
    this.peer.agreed(agreement);
  }

  private say(verb: number, option: number): void {
    if (!this.said.has(`${verb} ${option}`)) this.peer.send(Buffer.from([IAC, verb, option]));
    this.said.add(`${verb} ${option}`);
  }

  private tell(...bytes: number[]): void {
    this.peer.send(Buffer.from([IAC, SB, ...bytes, IAC, SE]));
  }
}

export function notA3270(): ProtocolError {
  return new ProtocolError('This port is for 3270 displays, models 2 to 5. Connect with an emulator such as c3270');
}
