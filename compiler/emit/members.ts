// The names in one program's class, and which of its numeric items have been given one.
import type { Area, Cd, Declarations, File, Item } from '../analysis/model.ts';
import type { Block } from '../analysis/procedures.ts';
import { className, memberName, Names } from './names.ts';

/** What a class inherits or is always given. */
const INHERITED = `
  accept activations argumentLists arrive budget call callee calleeCode canCall cancel cancelProgram communication
  constructor contains declareCd definition enter exitCode file forget functions hasOwnProperty held hold holderOf inner
  invoke isMain isPrototypeOf leave linkedLists load local paragraph parent pause propertyIsEnumerable release relinked returnPoints run
  segment stopRun suspend then toLocaleString toString unit valueOf ws
`;

export class Members {
  readonly className: string;
  /** The enum that numbers the paragraphs. */
  readonly labels: string;
  /** Numeric items that statements use by value. Each becomes a field, or a pair of accessors over its bytes. */
  readonly scalars = new Set<Item>();
  /** Items whose bytes some statement uses, so that they cannot be fields. */
  readonly pinned = new Set<Item>();
  /** Declarations of other fields that statements need, by name. */
  readonly fields = new Map<string, string>();
  /** How many CALL statements keep their lists of arguments. */
  argumentLists = 0;
  private readonly names = new Names(INHERITED.trim().split(/\s+/));
  private readonly known = new Map<object, string>();

  constructor({ syntax, parent }: Declarations, moduleNames: Names) {
    this.className = moduleNames.claim(className(syntax.id));
    this.labels = moduleNames.claim(parent ? `${this.className}Para` : 'Para');
  }

  nameOf(subject: Item | Area | File | Cd | Block): string {
    if ('kind' in subject && subject.kind === 'working') return 'ws';
    if ('kind' in subject && subject.kind === 'local') return 'local';
    return this.nameFor(subject, subject.name);
  }

  nameFor(key: object, cobolName: string): string {
    const name = this.known.get(key) ?? this.names.claim(memberName(cobolName));
    this.known.set(key, name);
    return name;
  }

  labelOf(block: Block): string {
    return `${this.labels}.${this.nameOf(block)}`;
  }
}
