// A TPR's statements on the application's files. TDS COBOL Programmer's Guide, 1.1.10 Files.
import { newCursor } from '../../../cobol/files/connector.ts';
import type { Cursor } from '../../../cobol/files/connector.ts';
import type { FileDescription, FileStatus, OpenMode, StartRelation, WaitingFile } from '../../../cobol/files/file.ts';
import { meaningOf, Status } from '../../../cobol/files/status.ts';
import type { Waiting } from '../../../cobol/waiting.ts';
import { storedFile } from '../../../monitor/files/index.ts';
import type { FilePolicy } from '../../../monitor/files/index.ts';
import type { RecordFile } from '../../../monitor/record-file.ts';
import { Abort, ABORT_CODES } from '../aborts.ts';
import type { AbortName } from '../aborts.ts';
import type { Tpr } from '../tpr.ts';
import { CLOSED_FILES } from './table.ts';
import type { SharedFile } from './table.ts';

type Verb = 'READ' | 'READ NEXT' | 'READ PREVIOUS' | 'START' | 'WRITE' | 'REWRITE' | 'DELETE';

const CODES: Readonly<Record<FileStatus, AbortName>> = {
  [Status.atEnd]: 'EXHAUST',
  [Status.outOfSequence]: 'KEYCHG',
  [Status.modeRefused]: 'PMDVIOL',
  [Status.alreadyOpen]: 'PMDVIOL',
  [Status.notOpen]: 'NOTOPEN',
  [Status.noPriorRead]: 'NOCURREC',
  [Status.badLength]: 'LNERR',
  [Status.noNextRecord]: 'NOCURREC',
  [Status.notOpenToRead]: 'PMDVIOL',
  [Status.notOpenToWrite]: 'PMDVIOL',
  [Status.notOpenToUpdate]: 'PMDVIOL',
};

/** TDS has opened the file already, and OPEN and CLOSE act for every transaction. */
export class DataFile implements WaitingFile {
  readonly linageCounter = 1;
  readonly endOfPage = false;
  length = 0;
  /** One for each mode that the file has been used in. */
  private readonly connectors = new Map<OpenMode | undefined, WaitingFile>();
  /** The one that gave the last status, if any did. */
  private lastUsed: WaitingFile | undefined;
  private failure: { code: AbortName; cause?: string } = { code: 'PROCEXP' };

  constructor(
    private readonly tpr: Tpr,
    readonly description: FileDescription,
    private readonly shared: SharedFile,
    private readonly records: RecordFile,
  ) {}

  get mode(): OpenMode | undefined {
    return this.shared.mode ?? 'i-o';
  }

  /** 9.13 The OPEN Verb. */
  *open(mode: OpenMode): Waiting<FileStatus> {
    const { shared, tpr } = this;
    if (shared.mode) return this.refuse(Status.alreadyOpen, 'PMDVIOL', 'TDS has already opened it');
    const allowed = mode === 'input' || (!shared.readOnly && (mode === 'i-o' || !shared.controlled));
    if (!allowed) return this.refuse(Status.modeRefused, 'PMDVIOL');
    if (mode === 'output') tpr.willUpdate(shared.name);
    const connector = storedFile(this.description, this.records, this.policy(undefined));
    const status = this.note(connector, yield* connector.open(mode));
    if (status >= Status.atEnd) return status;
    shared.mode = mode;
    if (shared.controlled) tpr.unit.openedFiles.add(shared.name);
    return status;
  }

  /** 9.12 The CLOSE Verb. Other commitment units that are using the file finish first. */
  *close(): Waiting<FileStatus> {
    if (!this.shared.mode) return this.refuse(Status.notOpen, 'NOTOPEN');
    this.tpr.task.kernel.sharing.requireAlone(CLOSED_FILES);
    this.shared.mode = undefined;
    this.tpr.unit.cursors.delete(this.shared.name);
    this.tpr.lastFileCode = 0;
    return Status.ok;
  }

  readNext(): Waiting<FileStatus> {
    return this.perform('READ NEXT', (file) => file.readNext());
  }

  readPrevious(): Waiting<FileStatus> {
    return this.perform('READ PREVIOUS', (file) => file.readPrevious());
  }

  readKey(key: number): Waiting<FileStatus> {
    return this.perform('READ', (file) => file.readKey(key));
  }

  start(relation: StartRelation, key: number, length: number): Waiting<FileStatus> {
    return this.perform('START', (file) => file.start(relation, key, length));
  }

  write(length: number): Waiting<FileStatus> {
    return this.perform('WRITE', (file) => file.write(length));
  }

  rewrite(length: number): Waiting<FileStatus> {
    return this.perform('REWRITE', (file) => file.rewrite(length));
  }

  delete(): Waiting<FileStatus> {
    return this.perform('DELETE', (file) => file.delete());
  }

  abandon(): void {}

  fail(status: FileStatus): never {
    const { code, cause } = this.failure;
    if (!cause && code === 'PROCEXP') this.lastUsed?.fail(status);
    throw new Abort(code, `File ${this.description.name} has status ${status}: ${cause ?? meaningOf(status)}`);
  }

  unanswered(status: FileStatus): never {
    return this.fail(status);
  }

  private *perform(verb: Verb, action: (file: WaitingFile) => Waiting<FileStatus>): Waiting<FileStatus> {
    const { tpr, shared, description } = this;
    const updates = verb === 'WRITE' || verb === 'REWRITE' || verb === 'DELETE';
    const mode = this.usableMode();
    if (!mode) return this.refuseClosed(verb);
    if (updates) this.checkUpdate();
    // A file that TDS has opened for update takes sequential WRITEs at its end.
    const extending = verb === 'WRITE' && mode === 'i-o' && description.access === 'sequential';
    const file = this.connector(extending ? 'extend' : mode);
    const wasAtEnd = this.cursor().place === 'past-last';
    const status = this.note(file, yield* action(file));
    if (status === Status.noNextRecord) this.explainNoNextRecord(wasAtEnd);
    this.length = file.length;
    const dumps = status < Status.atEnd && verb !== 'START' && verb !== 'DELETE';
    tpr.session.trace?.write(
      updates ? 'MREC' : 'RREC',
      `${verb} IFN: ${shared.name}`,
      dumps ? tpr.system.page.decode(description.record) : '',
    );
    return status;
  }

  private usableMode(): OpenMode | undefined {
    const { name, mode, readOnly } = this.shared;
    const { openedFiles, cursors } = this.tpr.unit;
    if (openedFiles.has(name)) return undefined;
    return mode ?? (cursors.has(name) ? (readOnly ? 'input' : 'i-o') : undefined);
  }

  private refuseClosed(verb: Verb): FileStatus {
    const { name, mode } = this.shared;
    const kept = !mode && this.tpr.context.progress.positions?.[name];
    const changing = verb === 'REWRITE' || verb === 'DELETE' ? Status.notOpenToUpdate : Status.notOpenToRead;
    const cause = mode ? 'it cannot be used until the commitment after its OPEN' : 'it has been closed';
    return this.refuse(verb === 'WRITE' ? Status.notOpenToWrite : changing, kept ? 'IFNERR' : 'NOTOPEN', cause);
  }

  private checkUpdate(): void {
    const { name } = this.shared;
    this.tpr.willUpdate(name);
    if (this.isStatistical) throw new Abort('ARVIOL', `${name} is under statistical read, and cannot be updated`);
  }

  private explainNoNextRecord(wasAtEnd: boolean): void {
    if (wasAtEnd) this.refuse(Status.noNextRecord, 'EXHAUST', 'its end has already been reported');
    else this.refuse(Status.noNextRecord, 'NOCURREC', 'this commitment unit has no position in it');
  }

  private get isStatistical(): boolean {
    return this.tpr.context.entry.statisticalRead.includes(this.shared.name);
  }

  private connector(mode: OpenMode): WaitingFile {
    const file = this.connectors.get(mode) ?? storedFile(this.description, this.records, this.policy(mode));
    this.connectors.set(mode, file);
    return file;
  }

  private policy(openAs: OpenMode | undefined): FilePolicy {
    const { tpr, shared, isStatistical } = this;
    const { task, context, system } = tpr;
    const cursor = this.cursor();
    if (!shared.controlled) return { task, access: task.unit.data.direct, locking: 'none', openAs, cursor };
    return {
      task,
      access: isStatistical ? task.unit.access({ reads: 'dirty', writes: 'pending' }) : task.unit.data,
      locking: isStatistical || shared.readOnly ? 'none' : 'unit',
      readLock: context.entry.inquiry ? 'shared' : 'exclusive',
      lockTimeoutMs: system.settings.longWait * 1000,
      lockFailed: (outcome) => tpr.conflict(outcome),
      openAs,
      cursor,
    };
  }

  private cursor(): Cursor {
    return this.shared.controlled ? cursorIn(this.tpr, this.shared) : this.shared.cursor;
  }

  private note(file: WaitingFile, status: FileStatus): FileStatus {
    this.lastUsed = file;
    this.failure = { code: CODES[status] ?? 'PROCEXP' };
    this.tpr.lastFileCode = status in CODES ? ABORT_CODES[CODES[status]] : status < Status.atEnd ? 0 : status;
    return status;
  }

  private refuse(status: FileStatus, code: AbortName, cause?: string): FileStatus {
    this.failure = { code, cause };
    this.tpr.lastFileCode = ABORT_CODES[code];
    return status;
  }
}

/** A commitment unit starts with no position in a controlled file, unless the last one kept it. */
export function cursorIn({ unit, context }: Tpr, { name, records }: SharedFile): Cursor {
  const kept = context.progress.positions?.[name];
  // A sequential file has no START, and so could never be given one.
  const first = records?.definition.organization === 'sequential' ? 'opened' : 'nowhere';
  const cursor = unit.cursors.get(name) ?? (kept ? { ...kept, hasRead: false } : newCursor(first));
  unit.cursors.set(name, cursor);
  return cursor;
}
