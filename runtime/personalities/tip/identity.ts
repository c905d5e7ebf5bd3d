// Whose rights a process has.
import { UNIVERSAL_GROUP } from './keys.ts';
import type { Settings, UserRecord } from './keys.ts';

export interface Identity {
  /** As PIB-UID. */
  readonly id: string;
  /** The user whose own group is searched first: in a forked process, the one who forked it. */
  readonly owner: string;
  readonly loggedOn: boolean;
  /** It began at a network terminal to which no operator had logged on. */
  readonly unprivileged?: boolean;
  readonly security: number;
  readonly account: string;
  readonly language: string;
  /** The elective groups, in order of search. An empty name is a place with no group. */
  readonly groups: readonly string[];
  readonly searchOrder: readonly string[];
}

export function userRecord({ users }: Settings, id: string): UserRecord | undefined {
  return Object.hasOwn(users, id) ? users[id] : undefined;
}

/** User `TP`, at a terminal where nobody has logged on. */
export function nobody(settings: Settings): Identity {
  return identityOf('TP', undefined, settings.defaultSecurity);
}

export function consoleUser(settings: Settings): Identity {
  return identityOf('CONSOLE', userRecord(settings, 'CONSOLE'), 1);
}

/** A listener may vouch for a user whom the manifest does not list. That user has the rights of `TP`. */
export function loggedOnUser(settings: Settings, id: string, account?: string): Identity {
  const identity = identityOf(id, userRecord(settings, id), settings.defaultSecurity);
  return { ...identity, loggedOn: true, account: account || identity.account };
}

/** The same rights under the name that a forked process goes by. */
export function forkedAs(id: string, parent: Identity): Identity {
  return withGroups({ ...parent, id, loggedOn: false }, parent.groups);
}

export function withGroups(identity: Omit<Identity, 'groups' | 'searchOrder'>, groups: readonly string[]): Identity {
  const searchOrder = [...new Set([identity.id, identity.owner, ...groups, UNIVERSAL_GROUP])].filter(Boolean);
  return { ...identity, groups, searchOrder };
}

function identityOf(id: string, record: UserRecord | undefined, usualSecurity: number): Identity {
  const { security = usualSecurity, account = '', language = 'A', groups = [] } = record ?? {};
  return withGroups({ id, owner: id, loggedOn: false, security, account, language }, groups);
}
