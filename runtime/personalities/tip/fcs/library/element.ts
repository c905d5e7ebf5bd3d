// 3.18, "TIPFCS for Library Files".
import type { Waiting } from '../../../../cobol/waiting.ts';
import type { Arguments } from '../../../../monitor/arguments.ts';
import { Status } from '../../status.ts';
import { DESCRIPTOR, FDES, nameIn } from '../descriptor.ts';
import { RECORD } from '../function-codes.ts';
import type { Opened, OpenFile, Owner } from '../open-file.ts';
import { LINE_LENGTH, MAX_LINES } from './library.ts';
import type { ElementType, Library } from './library.ts';

export function* openElement(owner: Owner, library: Library, args: Arguments): Waiting<Opened> {
  const access = owner.transaction.direct;
  const descriptor = args.block(DESCRIPTOR, FDES);
  const name = nameIn(descriptor, 'FDES-ELEMENT');
  const type = nameIn(descriptor, 'FDES-FCS-TYPE') || 'S';
  const writing = nameIn(descriptor, 'FDES-FCS-PERM') === 'W';
  if (type !== 'S' && type !== 'M') {
    if (writing) return { status: Status.WRONG_MODE };
    // Type I is the symbols of a load module, and there are no load modules.
    if (type !== 'D' && type !== 'F') return { status: Status.NOT_FOUND };
    const lines = yield* library.directory(access, name.replace(/^\*/, ''), type === 'D');
    return { status: Status.GOOD, file: new InputElement(owner, library, lines) };
  }

  const element = name === '' ? undefined : yield* library.read(access, type, name);
  if (writing && name !== '') {
    const file = new OutputElement(owner, library, type, name, descriptor.trimmed('FDES-COMMENTS'));
    if (!(yield* owner.claims.tryClaim(file.claim))) return { status: Status.LOCKED };
    return { status: element ? Status.DUP_KEY : Status.GOOD, file };
  }
  if (!element) return { status: Status.NOT_FOUND };
  descriptor.bytes.set(element.header, FDES['FDES-COMMENTS'].offset);
  journalAccess(owner, library, name, `${type}R`);
  return { status: Status.GOOD, file: new InputElement(owner, library, element.lines) };
}

/** The text of a source element, for redirected input. */
export function* elementLines(owner: Owner, library: Library, name: string): Waiting<string[] | undefined> {
  const element = yield* library.read(owner.transaction.direct, 'S', name);
  return element && (yield* new InputElement(owner, library, element.lines).lines());
}

abstract class OpenElement implements OpenFile {
  readonly physicalName: string;
  finished = false;

  constructor(
    protected readonly owner: Owner,
    protected readonly library: Library,
  ) {
    this.physicalName = `tip/library/${library.name}`;
  }

  /** Closes the element, and keeps nothing that was written. */
  *noup(): Waiting<Status> {
    this.finished = true;
    return Status.GOOD;
  }

  leave(): void {}
}

export class InputElement extends OpenElement {
  private offset = 0;

  constructor(
    owner: Owner,
    library: Library,
    private readonly text: Uint8Array,
  ) {
    super(owner, library);
  }

  *get(args: Arguments): Waiting<Status> {
    const area = args.bytes(RECORD, LINE_LENGTH);
    if (this.offset >= this.text.length) return Status.EOF;
    area.set(this.text.subarray(this.offset, (this.offset += LINE_LENGTH)));
    return Status.GOOD;
  }

  *lines(): Waiting<string[]> {
    const { page } = this.owner.control;
    const length = this.text.length / LINE_LENGTH;
    return Array.from({ length }, (_, i) => page.decode(this.text, i * LINE_LENGTH, LINE_LENGTH).trimEnd());
  }
}

export class OutputElement extends OpenElement {
  private readonly written: Uint8Array[] = [];

  constructor(
    owner: Owner,
    library: Library,
    private readonly type: ElementType,
    private readonly name: string,
    private readonly comments: string,
  ) {
    super(owner, library);
  }

  /** One process at a time may write an element. */
  get claim(): string {
    return `${this.physicalName}/${this.type}/${this.name}`;
  }

  *put(args: Arguments): Waiting<Status> {
    if (this.written.length >= MAX_LINES) return Status.EOF;
    this.written.push(Buffer.from(args.bytes(RECORD, LINE_LENGTH)));
    return Status.GOOD;
  }

  *close(): Waiting<Status> {
    const { owner, library, type, name } = this;
    const header = library.header(this.comments, owner.user.task.kernel.clock.now());
    library.write(owner.transaction.direct, type, name, { header, lines: Buffer.concat(this.written) });
    journalAccess(owner, library, name, `${type}W`);
    return Status.GOOD;
  }

  override leave(): void {
    this.owner.claims.release(this.claim);
  }
}

function journalAccess({ control, transaction }: Owner, library: Library, name: string, typeAndAccess: string): void {
  if (!control.settings.journal) return;
  transaction.journal.write({
    type: 'CKPT',
    file: library.name,
    data: control.page.encode(name.padEnd(8) + typeAndAccess),
  });
}
