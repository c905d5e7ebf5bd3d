// PUT and WRITE. Application Programming, "The Position Field" and "The Origin or Destination Field".
import type { Advancing } from '../../../cobol/files/file.ts';
import type { Waiting } from '../../../cobol/waiting.ts';
import { commandIn, obey } from '../commands.ts';
import { Draft } from '../message.ts';
import type { Content } from '../message.ts';
import { firstWord, MONITOR } from '../routing.ts';
import type { Run } from '../run.ts';
import type { Entry } from '../table.ts';
import { OUTCOMES } from './outcomes.ts';
import type { Outcome } from './outcomes.ts';
import type { WorkArea } from './work-area.ts';

/** As much of a message as may hold its destination, or a command. */
const HEADER_LENGTH = 320;

export class Output {
  /** The message that has been begun. Its first work unit has said where it goes. */
  private open: { draft: Draft; destination: Entry | undefined } | undefined;
  private readonly delimiter: number | undefined;

  constructor(
    private readonly run: Run,
    private readonly entry: Entry,
    readonly area: WorkArea,
  ) {
    this.delimiter = area.delimited ? run.system.delimiterOf(entry) : undefined;
  }

  /** A work unit that is refused changes nothing, so it may be written again. */
  *write(length: number, advancing?: Advancing): Waiting<Outcome> {
    const { area, run } = this;
    const { closedown, table, router } = run.system;
    const unit = area.unit(length);
    const last = area.hasPosition ? '23'.includes(area.position) : area.byMessage || unit.length === 0;
    if (closedown.mode === 'quick') return OUTCOMES.closedown;
    if (area.hasPosition && !(this.open ? ' 2' : '13').includes(area.position)) return OUTCOMES.sequence;
    if (!this.open && unit.length === 0 && last) return OUTCOMES.done;
    if (!this.open && this.usesNameField && area.name !== '' && !table.find(area.name)) return OUTCOMES.destination;
    const open = this.open ?? { draft: new Draft(), destination: table.destination(this.destinationOf(unit)) };
    if (!open.draft.hasRoomFor(unit.length)) return OUTCOMES.tooLong;
    if (last && open.destination && (yield* router.isFull(run.task, open.destination))) return OUTCOMES.congested;
    const delimited = this.delimiter !== undefined && unit.length > 0;
    open.draft.add(delimited ? Buffer.concat([unit, Uint8Array.of(this.delimiter)]) : unit, advancing && { advancing });
    this.open = open;
    run.idling.progress();
    if (last) yield* this.send();
    return OUTCOMES.done;
  }

  /** With a position field, only the program can say that a message is complete. */
  *close(): Waiting {
    if (!this.area.hasPosition) yield* this.send();
  }

  private get usesNameField(): boolean {
    return this.area.hasName && this.entry.forward === undefined;
  }

  private destinationOf(unit: Uint8Array): string {
    const { forward = 'ORIGIN' } = this.entry;
    if (this.usesNameField) return this.area.name;
    if (forward === 'HEADER') return firstWord(this.headerOf(unit));
    return forward === 'ORIGIN' ? this.run.origin : forward;
  }

  private headerOf(text: Uint8Array): string {
    const end = this.delimiter === undefined ? -1 : text.indexOf(this.delimiter);
    return this.run.system.page.decode(text, 0, Math.min(end < 0 ? text.length : end, HEADER_LENGTH));
  }

  private *send(): Waiting {
    const { open, entry, run, delimiter } = this;
    const { queues, router } = run.system;
    if (!open) return;
    this.open = undefined;
    const content = { ...open.draft.content(), delimiter };
    const command = entry.secterm ? commandIn(run.system, this.headerOf(content.text)) : undefined;
    if (command !== undefined) return yield* this.command(command);
    const sender = { name: entry.name, entry, run };
    yield* queues.change(run.task, (task) => router.forward(task, sender, open.destination, content));
  }

  private *command(command: string): Waiting {
    const { system, task: caller } = this.run;
    const { queues, router, table, settings, page } = system;
    const lines = yield* obey(system, caller, command);
    const destination = table.destination(this.entry.altdest ?? settings.deadLetterQueue);
    for (const line of destination ? lines : []) {
      const reply: Content = { text: page.encode(line) };
      yield* queues.change(caller, (task) => router.forward(task, MONITOR, destination, reply));
    }
  }
}
