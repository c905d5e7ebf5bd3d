// FCS-OPEN: from a logical name and a descriptor to a file of some kind (3.10.2, "File Descriptor Packet").
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Arguments } from '../../../monitor/arguments.ts';
import { Status } from '../status.ts';
import { DataFile } from './data/data-file.ts';
import { DirectFile } from './data/direct.ts';
import { IndexedFile } from './data/indexed.ts';
import { SequentialFile } from './data/sequential.ts';
import { DESCRIPTOR, descriptorIn, FDES, nameIn } from './descriptor.ts';
import { openDynamic } from './dynamic/opening.ts';
import type { OpeningVerb } from './dynamic/opening.ts';
import { openElement } from './library/element.ts';
import type { Opened, Owner } from './open-file.ts';
import { PrintFile } from './print/print-file.ts';

export function* openFile(owner: Owner, verb: OpeningVerb, lfn: string, args: Arguments): Waiting<Opened> {
  const descriptor = descriptorIn(args);
  const kind = nameIn(descriptor, 'FDES-FCS-CLASS');
  const name = nameIn(descriptor, 'FDES-FILE-NAME') || lfn;
  if (verb === 'open' && (kind === '' || kind === 'S')) {
    const { libraries } = owner.control;
    const isCatalogued = owner.control.resolve(name) !== undefined;
    const library = isCatalogued
      ? undefined
      : (libraries.get(name) ?? libraries.get(nameIn(descriptor, 'FDES-CATALOG')));
    if (library) return yield* openElement(owner, library, args);
    if (isCatalogued && namesElement(args)) return { status: Status.FUNCTION };
    if (isCatalogued || kind === 'S') return openCatalogued(owner, name, nameIn(descriptor, 'FDES-FCS-PERM'));
  }
  return yield* openDynamic(owner, verb, lfn, args);
}

/** A file of the manifest, by its own name or an alias. */
export function openCatalogued(owner: Owner, name: string, permission = ''): Opened {
  const { file, order } = owner.control.resolve(name) ?? {};
  if (!file) return { status: Status.NOT_FOUND };
  if (!file.open) return { status: Status.LOCKED };
  if (!(file instanceof DataFile)) return { status: Status.GOOD, file: new PrintFile(owner, file) };
  const { organization } = file.definition;
  if (organization === 'indexed') return { status: Status.GOOD, file: new IndexedFile(owner, file, permission, order) };
  const Kind = organization === 'relative' ? DirectFile : SequentialFile;
  return { status: Status.GOOD, file: new Kind(owner, file, permission) };
}

/** What follows a descriptor that was declared without the library fields is some other item. */
function namesElement(args: Arguments): boolean {
  const { offset, length } = FDES['FDES-ELEMENT'];
  return (
    args.has(DESCRIPTOR) &&
    args.list[DESCRIPTOR].length >= offset + length &&
    descriptorIn(args).trimmed('FDES-ELEMENT') !== ''
  );
}
