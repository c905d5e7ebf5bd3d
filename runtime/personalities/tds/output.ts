// A TPR's messages on their way out. TDS COBOL Programmer's Guide, 2.4.7 Message Handling Without FORMS.
import type { Forms } from './checkpoint.ts';
import { textPart } from './lines/line.ts';
import type { Message, Part } from './lines/line.ts';
import { advanced } from './lines/text.ts';
import type { Session } from './session.ts';

/** A terminal, or a printer or diskette that is attached to one. */
export interface Destination {
  session: Session;
  device?: string;
}

/** 1 keeps the message open, 2 completes it, and 3 gives the turn as well: ESI, EMI and EGI. */
export type Level = 1 | 2 | 3;

interface Draft {
  destination: Destination;
  parts: Part[];
}

export class Output {
  /** The forms as the TPR's calls have left them, quarantined calls too. */
  forms: Forms | undefined;
  /** Sent with no indicator, and waiting for the SEND that ends their segment. */
  portions = '';
  /** The bytes that the open message takes in the buffer. */
  length = 0;
  /** Whether the TPR has completed a message for its own terminal. */
  hasSent = false;
  /** In quarantine. */
  private open: Draft | undefined;
  /** Complete, and leaving with the next SEND or the TPR's end. */
  private held: Draft | undefined;

  constructor(private readonly session: Session) {
    this.forms = session.display.forms;
  }

  get quarantined(): readonly Part[] | undefined {
    return this.open?.parts;
  }

  /** Whether a message for some other destination has been begun. */
  conflictsWith({ session, device }: Destination): boolean {
    const other = this.open?.destination;
    return other !== undefined && (other.session !== session || other.device !== device);
  }

  /** Adds to the open message, or begins one. */
  add(destination: Destination, ...parts: Part[]): void {
    if (this.held) this.deliver(this.held);
    this.held = undefined;
    const draft = (this.open ??= { destination, parts: [] });
    for (const part of parts) {
      const last = draft.parts.at(-1);
      // Text joins up, and only the last state of the forms is painted.
      if (last?.kind === 'text' && part.kind === 'text') last.text += part.text;
      else if (last?.kind === 'forms' && part.kind === 'forms') last.forms = part.forms;
      else draft.parts.push(part);
      if (part.kind === 'forms') this.forms = part.forms;
      else if (part.kind === 'release') this.forms = undefined;
    }
  }

  /** Adds to the message for the TPR's own terminal, and ends it as the level says. */
  addOwn(level: Level, ...parts: Part[]): void {
    const text = this.portions === '' ? [] : [textPart(advanced(this.portions))];
    this.portions = '';
    this.add({ session: this.session }, ...text, ...parts);
    this.end(level);
  }

  end(level: Level): void {
    if (level === 1) return;
    this.held = this.open;
    this.hasSent ||= this.isOwn(this.held);
    this.discard();
    if (level === 3 && this.session.context) this.session.context.progress.turn = 'terminal';
  }

  discard(): void {
    this.open = undefined;
    this.length = 0;
  }

  /** What the TPR's own terminal gets when the TPR ends. Of what is still in quarantine, only a release counts. */
  lastParts(): Part[] {
    const parts = this.held && this.isOwn(this.held) ? this.held.parts : [];
    return this.open?.parts.some(({ kind }) => kind === 'release') ? [...parts, { kind: 'release' }] : parts;
  }

  /** At the TPR's normal end. */
  finish(ending: Omit<Message, 'parts'>): void {
    const parts = this.lastParts();
    if (this.held && !this.isOwn(this.held)) this.deliver(this.held);
    if (parts.length > 0) this.session.send({ ...ending, parts });
  }

  private isOwn(draft: Draft | undefined): boolean {
    return draft?.destination.session === this.session && !draft.destination.device;
  }

  private deliver(draft: Draft): void {
    const { task, system } = this.session;
    const { parts, destination } = draft;
    const { session, device } = destination;
    if (this.isOwn(draft)) return session.send({ parts });
    if (!device) return session.line.send(task, { parts }, session.profile);
    const text = parts.map((part) => (part.kind === 'text' ? part.text : '')).join('');
    const file = { name: `${session.line.name}-${device}`, text: `${text.replace(/^\n|\n$/g, '')}\n` };
    task.output(() => system.application.spool.publish(file));
  }
}
