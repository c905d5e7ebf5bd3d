import { Signal } from '../../monitor/signal.ts';
import type { Settings, TransactionEntry } from './manifest.ts';
import type { Session } from './session.ts';

export const DUMMY = 'DUMMY';
/** Above any real use. GET-TDS-STAT reports on 4096 users, and counts them in a halfword. */
export const MAX_TERMINALS = 32_767;

const ALL_CODES = Array.from({ length: 32 }, (_, code) => code);

/** What a session occupies, so that no other monitor writes its checkpoint. */
export function correspondentName(owner: string): string {
  return `tds/${owner}`;
}

/** Who is known to the application. */
export class Correspondents {
  /** By the owner of their checkpoint: a user, or DUMMY/n. */
  readonly sessions = new Map<string, Session>();
  /** Users who left a checkpoint behind, and whether they did so before the monitor last started. */
  readonly frozen = new Map<string, { earlierRun: boolean }>();
  /** Notified when a session ends. */
  readonly left = new Signal();
  admitsUsers = true;
  /** How many DUMMY sessions there should be. */
  dummyCount: number;

  constructor(private readonly settings: Settings) {
    this.dummyCount = settings.dummies;
  }

  get users(): Session[] {
    return [...this.sessions.values()].filter(({ line }) => line.kind !== 'dummy');
  }

  get dummies(): Session[] {
    return [...this.sessions.values()].filter(({ user }) => user === DUMMY);
  }

  /** By the name of its user, or else of its terminal. */
  sessionOf(name: string): Session | undefined {
    return this.sessions.get(name) ?? this.users.find(({ line }) => line.name === name);
  }

  /** The user whom a name stands for, if there is one. */
  userNamed(name: string): string | undefined {
    const { correspondents, master } = this.settings;
    if (name === DUMMY || name === master || this.frozen.has(name) || correspondents.has(name)) return name;
    return this.sessionOf(name)?.user;
  }

  /** Logged on, frozen or configured, in order. */
  names(): string[] {
    const { correspondents, master } = this.settings;
    const present = [...this.users.map(({ user }) => user), ...this.frozen.keys()];
    return [...new Set([...present, ...correspondents.keys(), ...(master ? [master] : [])])].sort();
  }

  /** Why a user cannot log on now, if there is a reason. */
  refusalOf(user: string): string | undefined {
    if (!/^[\w$#@.-]{1,12}$/.test(user) || user === DUMMY) return `${user} cannot be the name of a TDS user`;
    if (!this.admitsUsers && user !== this.settings.master) return 'New connections are not allowed at present';
    if (this.sessions.size >= MAX_TERMINALS) return `${MAX_TERMINALS} sessions are open, which is the most`;
    return this.sessions.get(user)?.line.connected ? `${user} is already logged on` : undefined;
  }

  authorityCodesOf(user: string): readonly number[] {
    const { correspondents, master } = this.settings;
    return correspondents.get(user)?.authorityCodes ?? (user === master || user === DUMMY ? ALL_CODES : [0]);
  }

  mayRun(user: string, { authorityCodes }: TransactionEntry): boolean {
    return authorityCodes?.some((code) => this.authorityCodesOf(user).includes(code)) ?? true;
  }
}
