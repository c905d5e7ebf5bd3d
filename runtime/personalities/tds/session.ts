import type { Waiting } from '../../cobol/waiting.ts';
import type { Task } from '../../monitor/task.ts';
import { Alerts } from './alerts.ts';
import { encodeCheckpoint, removeCheckpoint, writeCheckpoint } from './checkpoint.ts';
import type { Area, Checkpoint, Display, Preferences, Progress, SavedContext } from './checkpoint.ts';
import type { CommitmentUnit, KeptStorage } from './commitment-unit.ts';
import { Context, EMPTY_AREA } from './context.ts';
import type { Sender } from './initialization.ts';
import { displayAfter, textPart } from './lines/line.ts';
import type { Line, Message } from './lines/line.ts';
import { adapterProfile, profileBlock } from './lines/profile.ts';
import type { Profile } from './lines/profile.ts';
import type { PassThrough } from './pass-through/pass-through.ts';
import type { System } from './system.ts';
import type { Trace } from './trace.ts';

/** A correspondent's work from log-on to log-off: its storages, its transactions and their last safe state. */
export class Session {
  /** The running transaction. */
  context: Context | undefined;
  /** The interrupted ones, outermost first. */
  stack: readonly SavedContext[] = [];
  /** Absent between commitment units. */
  unit: CommitmentUnit | undefined;
  preferences: Preferences = {};
  display: Display = {};
  /** What a rollback returns to. Its last context is the running one, if there is one. */
  checkpoint: Checkpoint = { privateStorage: EMPTY_AREA, preferences: {}, contexts: [] };
  passThrough: PassThrough | undefined;
  trace: Trace | undefined;
  /** The last transaction ended without a word. */
  owesReady = false;
  /** BYEWEAK or the operator has asked for a log-off, which waits for the transactions to end. */
  leavesWhenIdle = false;
  /** NOCANCELCTX has been called. */
  keepsContexts = false;
  /** The last TPR to commit, for the DISCNCT transaction. */
  lastTpr = '';
  activity: 'command' | 'tpr' | 'between-tprs' | 'blocked' = 'command';
  readonly counts = { transactions: 0, tprs: 0, commitments: 0, waits: 0 };
  readonly alerts = new Alerts(this);
  /** The checkpoint that the store holds, encoded. */
  private stored: string | undefined;

  /** `owner` is the key of its checkpoint; a session with none keeps nothing in the store. */
  constructor(
    readonly system: System,
    readonly task: Task,
    readonly line: Line,
    readonly user: string,
    readonly owner: string | undefined,
  ) {}

  get isMaster(): boolean {
    return this.owner === undefined || this.user === this.system.settings.master;
  }

  get sender(): Sender {
    return { terminal: this.line.name, model: this.line.model, user: this.user };
  }

  /** Absent in free presentation. */
  get profile(): Profile | undefined {
    const { profile } = this.preferences;
    const adapts = profile && this.line.kind !== 'batch' && !this.context?.entry.inquiry;
    return adapts ? adapterProfile(profileBlock(profile, this.line, this.system.page)) : undefined;
  }

  send(message: Message): void {
    this.display = displayAfter(this.display, message);
    this.line.send(this.task, message, this.profile);
  }

  /** A message of the monitor's own. Those of its built-in transactions have another header and trailer. */
  say(text: string, { builtIn = false, error }: { builtIn?: boolean; error?: Message['error'] } = {}): void {
    const [header = '', trailer = ''] = this.preferences.framing?.slice(builtIn ? 2 : 0) ?? [];
    this.send({ parts: [textPart(header + text + trailer)], closes: 'transaction', final: true, error });
    this.owesReady = false;
  }

  releaseForms(): void {
    if (this.display.forms) this.send({ parts: [{ kind: 'release' }] });
  }

  /** Makes a transaction the running one, with the user's private storage and this TRANSACTION-STORAGE. */
  enter(progress: Progress, transactionStorage: Area = EMPTY_AREA): Context {
    const { privateStorageSize, transactionStorageSize } = this.system.settings;
    const entry = this.system.entryOf(progress.id);
    const context = new Context(progress, entry, privateStorageSize, entry.storageSize ?? transactionStorageSize);
    context.extendTo(transactionStorage.bytes.length);
    context.load('P', this.checkpoint.privateStorage);
    context.load('T', transactionStorage);
    return (this.context = context);
  }

  /** Takes up what an earlier session left. */
  adopt(checkpoint: Checkpoint): void {
    this.checkpoint = checkpoint;
    this.preferences = checkpoint.preferences;
    this.stack = checkpoint.contexts;
    this.stored = encodeCheckpoint(checkpoint);
  }

  /** The session as it stands. With `ended`, the running transaction leaves only its private storage. */
  snapshot({ display = this.display, ended = false } = {}): Checkpoint {
    const saved = this.context?.save(display);
    const keepsPrivate = saved && !this.context?.entry.inquiry;
    return {
      privateStorage: keepsPrivate ? saved.privateStorage : this.checkpoint.privateStorage,
      preferences: this.preferences,
      contexts: saved && !ended ? [...this.stack, saved] : this.stack,
    };
  }

  /** Commits the task's unit of work and the checkpoint together. */
  *commit(checkpoint = this.snapshot()): Waiting {
    const encoded = this.encodeIfChanged(checkpoint);
    if (encoded) writeCheckpoint(this.task.unit.data, this.owner as string, encoded);
    this.closeUnit();
    yield* this.task.unit.commit();
    this.stored = encoded ?? this.stored;
    this.checkpoint = checkpoint;
  }

  /** Stores the checkpoint while its commitment unit stays open, so that a crash restarts the unit from there. */
  storeCheckpoint(): void {
    const encoded = this.encodeIfChanged(this.checkpoint);
    if (encoded) writeCheckpoint(this.task.unit.data.direct, this.owner as string, (this.stored = encoded));
  }

  /** For log-off. */
  *forget(): Waiting {
    if (this.owner !== undefined && this.stored) removeCheckpoint(this.task.unit.data, this.owner);
    this.stored = undefined;
    yield* this.task.unit.commit();
  }

  /** Undoes the commitment unit's work on files, common storage and spawns. */
  undo(): void {
    this.task.unit.rollback();
    this.closeUnit();
  }

  /** Undoes the commitment unit, and returns the running transaction to its checkpoint. */
  rollBack(): SavedContext {
    if (this.unit?.keptAtRollback) this.keepStorage(this.unit.keptAtRollback);
    this.undo();
    const { contexts, preferences } = this.checkpoint;
    const saved = contexts[contexts.length - 1];
    this.stack = contexts.slice(0, -1);
    this.preferences = preferences;
    this.enter({ ...saved.progress }, saved.transactionStorage);
    return saved;
  }

  /** Copies the running transaction's storages into its checkpoint: CMIT-U-CNTXT. */
  keepStorage({ privateStorage, transactionLength }: KeptStorage): void {
    const now = (this.context as Context).save(this.display);
    const { contexts } = this.checkpoint;
    const saved = { ...contexts[contexts.length - 1] };
    const bytes = new Uint8Array(now.transactionStorage.bytes.length);
    bytes.set(saved.transactionStorage.bytes);
    bytes.set(now.transactionStorage.bytes.subarray(0, transactionLength));
    saved.transactionStorage = { ...saved.transactionStorage, bytes };
    if (privateStorage) saved.privateStorage = now.privateStorage;
    this.checkpoint = { ...this.checkpoint, privateStorage: saved.privateStorage, contexts: contexts.with(-1, saved) };
  }

  private closeUnit(): void {
    if (this.unit?.claim) this.system.nonConcurrency.leave(this.unit.claim);
    this.unit = undefined;
  }

  /** Nothing if the store needs no change, so that a transaction that only reads writes nothing. */
  private encodeIfChanged(checkpoint: Checkpoint): string | undefined {
    if (this.owner === undefined) return undefined;
    const survives = ({ progress: { id, role } }: SavedContext): boolean =>
      (role === 'command' || role === 'BREAK') && !this.system.entryOf(id).inquiry;
    const encoded = encodeCheckpoint({ ...checkpoint, contexts: checkpoint.contexts.filter(survives) });
    return encoded === this.stored ? undefined : encoded;
  }
}
