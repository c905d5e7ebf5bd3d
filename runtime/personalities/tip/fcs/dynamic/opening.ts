// FCS-ACCESS, FCS-ASSIGN, FCS-CREATE and FCS-OPEN, for dynamic files and edit buffers.
import type { Waiting } from '../../../../cobol/waiting.ts';
import type { Arguments } from '../../../../monitor/arguments.ts';
import { Status } from '../../status.ts';
import { DESCRIPTOR, descriptorIn, nameIn, rightsOf } from '../descriptor.ts';
import type { Descriptor } from '../descriptor.ts';
import type { Opened, Owner } from '../open-file.ts';
import { DynamicFile } from './dynamic-file.ts';
import { EditBuffer, lineLengthIn } from './edit-buffer.ts';
import { StoredFile } from './storage.ts';

export type OpeningVerb = 'open' | 'access' | 'assign' | 'create';

interface Found {
  parts: string[];
  stored: StoredFile;
  created?: boolean;
}

export function* openDynamic(owner: Owner, verb: OpeningVerb, lfn: string, args: Arguments): Waiting<Opened> {
  const descriptor = descriptorIn(args);
  const found = yield* owner.claims.alone('the catalogue', findOrCreate(owner, verb, lfn, args));
  if (!found) return { status: Status.NOT_FOUND };
  const { stored, parts, created = false } = found;
  if (!stored.admits(descriptor.trimmed('FDES-PASSWORD'))) return { status: Status.SECURITY };
  const Kind = stored.header.class === 'E' ? EditBuffer : DynamicFile;
  const file = new Kind(owner, stored, rightsOf(nameIn(descriptor, 'FDES-FCS-PERM')));
  if (file instanceof EditBuffer) yield* file.useWorkArea(args);
  else file.temporary = created && stored.header.class === 'T';
  if (!(yield* file.join(nameIn(descriptor, 'FDES-FCS-LOCK') === 'Y'))) return { status: Status.LOCKED };
  // A program could not otherwise learn the name that FCS-CREATE made up.
  if (verb === 'create') descriptor.setText('FDES-CATALOG', parts[1]);
  return { status: Status.GOOD, file };
}

/** The text of an edit buffer, for redirected input. One with a password is not found. */
export function* editBufferLines(owner: Owner, name: string): Waiting<string[] | undefined> {
  const found = yield* search(owner, owner.user.searchOrder, [[name]]);
  return found?.stored.admits('') ? yield* new EditBuffer(owner, found.stored, rightsOf('R')).lines() : undefined;
}

function* findOrCreate(owner: Owner, verb: OpeningVerb, lfn: string, args: Arguments): Waiting<Found | undefined> {
  const { user, transaction } = owner;
  if (verb !== 'open') args.area(DESCRIPTOR);
  const descriptor = descriptorIn(args);
  const kind = nameIn(descriptor, 'FDES-FCS-CLASS');
  const intent = verb === 'open' ? intentOf(descriptor) : verb;
  const group = nameIn(descriptor, 'FDES-USER-ID');
  const fileName = nameIn(descriptor, 'FDES-FILE-NAME') || lfn;
  const uniqueName = user.terminalName + String(user.level).padStart(3, '0');
  const catalog = nameIn(descriptor, 'FDES-CATALOG') || (verb === 'create' ? uniqueName : fileName);
  const name = kind === 'E' ? [catalog] : [catalog, fileName];

  const groups = group ? [group] : intent === 'create' ? [user.userId] : [user.userId, ...user.searchOrder];
  const found = yield* search(owner, groups, kind === '' && intent !== 'create' ? [name, [catalog]] : [name]);
  if (found) return intent === 'create' ? undefined : found;
  if (intent === 'access') return undefined;

  const parts = [groups[0], ...name];
  const stored = StoredFile.create(transaction.direct, parts, {
    class: kind === 'E' || kind === 'T' ? kind : 'P',
    password: descriptor.trimmed('FDES-PASSWORD'),
    lineLength: kind === 'E' ? lineLengthIn(args) : undefined,
  });
  return { parts, stored, created: true };
}

/** With neither class nor type, FCS-OPEN only looks: a mistyped name of a data file must not make a dynamic one. */
function intentOf(descriptor: Descriptor): OpeningVerb {
  const type = nameIn(descriptor, 'FDES-FCS-TYPE');
  if (type === 'C') return 'create';
  return type === '' && nameIn(descriptor, 'FDES-FCS-CLASS') !== '' ? 'assign' : 'access';
}

function* search(owner: Owner, groups: readonly string[], names: readonly string[][]): Waiting<Found | undefined> {
  for (const parts of [...new Set(groups)].flatMap((group) => names.map((name) => [group, ...name]))) {
    const stored = yield* StoredFile.find(owner.transaction.direct, parts);
    if (stored) return { parts, stored };
  }
  return undefined;
}
