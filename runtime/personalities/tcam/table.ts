// The terminal table: one space of names for terminals, process entries and lists.
import { QUEUE, TERMINAL } from './manifest.ts';
import type { EntryKeys, TcamManifest } from './manifest.ts';

/** A queue and the three levels of sub-queues that a CD can name. */
export const QUEUE_LEVELS = 4;

const DEFAULTS: EntryKeys = { ...TERMINAL.parse({}), ...QUEUE.parse({}), members: [], type: 'distribution' };

export interface Entry extends EntryKeys {
  name: string;
  /** Programs read from a `get` entry, and write under the name of a `put` entry. */
  kind: 'terminal' | 'get' | 'put' | 'list';
  /** Its place in the table, from 1. */
  index: number;
  /** A terminal that the manifest does not list. */
  guest?: boolean;
}

/** A queue, and the names by which a CD reaches it. */
export interface Branch {
  queue: Entry;
  path: string[];
}

export class TerminalTable {
  private readonly entries = new Map<string, Entry>();

  constructor({ settings, transactions }: TcamManifest) {
    for (const [name, keys] of settings.terminals) this.add(name, 'terminal', keys);
    for (const [name, keys] of settings.queues) this.add(name, keys.put ? 'put' : 'get', keys);
    for (const [name, keys] of settings.lists) this.add(name, 'list', keys);
    for (const [code, { program, queue = code }] of transactions) {
      (this.find(queue) ?? this.add(queue, 'get', {})).program ??= program;
    }
    // So that a program can write to the first terminal before anybody has sat at it.
    if (!this.all('terminal').some(({ printer }) => !printer) && !this.find('TERM1')) this.addGuest('TERM1');
  }

  get size(): number {
    return this.entries.size;
  }

  find(name: string | undefined, kind?: Entry['kind']): Entry | undefined {
    const entry = this.entries.get(name?.toUpperCase() ?? '');
    return kind === undefined || entry?.kind === kind ? entry : undefined;
  }

  /** Anything but a PUT entry can receive. */
  destination(name: string | undefined): Entry | undefined {
    const entry = this.find(name);
    return entry?.kind === 'put' ? undefined : entry;
  }

  all(kind?: Entry['kind']): Entry[] {
    return [...this.entries.values()].filter((entry) => kind === undefined || entry.kind === kind);
  }

  addGuest(name: string): Entry {
    return this.add(name, 'terminal', { guest: true });
  }

  /** The terminals and queues that a destination stands for. */
  members(destination: Entry): Entry[] {
    return destination.kind === 'list' ? destination.members.flatMap((name) => this.find(name) ?? []) : [destination];
  }

  /** A queue and all those under it, in the order in which they are searched. */
  branches(queue: Entry, path = [queue.name]): Branch[] {
    const below = (path.length < QUEUE_LEVELS ? queue.subQueues : []).flatMap(([name, its]) => {
      const subQueue = this.find(its, 'get');
      return subQueue ? this.branches(subQueue, [...path, name]) : [];
    });
    return [{ queue, path }, ...below];
  }

  private add(name: string, kind: Entry['kind'], keys: Partial<Entry>): Entry {
    const entry = { ...DEFAULTS, ...keys, name, kind, index: this.entries.size + 1 };
    this.entries.set(name, entry);
    return entry;
  }
}

export function hasQueue({ kind }: Entry): boolean {
  return kind === 'terminal' || kind === 'get';
}
