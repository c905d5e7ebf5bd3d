// What the programs of a module share: its imports and its constants.
import type * as Runtime from '../../runtime/cobol/index.ts';
import type { NumberFormat } from '../../runtime/cobol/number-format.ts';
import type { Picture } from '../../runtime/cobol/picture.ts';
import type { Declarations, Item, Source } from '../analysis/model.ts';
import { Code, comment, dataOf, quote } from './code.ts';
import { Members } from './members.ts';
import { constantName, Names } from './names.ts';

export type RuntimeName = keyof typeof Runtime;
type RuntimeType = 'Argument' | 'Exact' | 'Jump' | 'NumberFormat' | 'ProgramDefinition' | 'Waiting';

/** Names that begin with a capital and that emitted code needs for something else. */
const RESERVED = `
  Argument Array BatchProgram BigInt EXIT Exact Infinity InspectPhrase Jump Math MonitoredProgram NaN Number NumberEditor
  NumberFormat Object PAGE ProgramDefinition Ratio ReturnPoints SPACE SortFile String Stringing Uint32Array Uint8Array Unstringing Waiting
`;

export class ModuleScope {
  readonly names = new Names(RESERVED.trim().split(/\s+/));
  readonly offsets = new Code();
  readonly constants = new Code();
  /** With `coverage`, the statement that each counter counts. */
  readonly counted: { file: string; line: number }[] = [];
  private readonly imports = new Set<string>();
  private readonly types = new Set<string>();
  private readonly known = new Map<string | Item | Picture, string>();
  private readonly membersByProgram = new Map<Declarations, Members>();

  constructor(readonly source: Source) {
    const { page } = source.options;
    this.constants.line(`const PAGE = ${this.use('codePage')}(${quote(page.name)});`);
    this.constants.line(`const SPACE = ${hex(page.space)};`);
  }

  use(name: RuntimeName): string {
    this.imports.add(name);
    return name;
  }

  useType(name: RuntimeType): string {
    this.types.add(name);
    return name;
  }

  membersOf(program: Declarations): Members {
    const members = this.membersByProgram.get(program) ?? new Members(program, this.names);
    this.membersByProgram.set(program, members);
    return members;
  }

  importLines(): string[] {
    const lineFor = (keyword: string, names: Set<string>): string[] =>
      names.size > 0 ? [`${keyword} { ${[...names].sort().join(', ')} } from 'cobmon/runtime';`] : [];
    return [...lineFor('import', this.imports), ...lineFor('import type', this.types)];
  }

  /** One constant for each distinct value. */
  constant(wantedName: string, value: string, type?: string): string {
    let name = this.known.get(value);
    if (!name) {
      this.known.set(value, (name = this.names.claim(wantedName)));
      this.constants.line(`const ${name}${type ? `: ${type}` : ''} = ${value};`);
    }
    return name;
  }

  editor({ name, picture, entry }: Item): string {
    const text = this.known.get(picture as Picture) ?? dataOf(picture as Picture);
    this.known.set(picture as Picture, text);
    const value = `new ${this.use('NumberEditor')}(${text}, PAGE${entry.blankWhenZero ? ', true' : ''})`;
    return this.known.get(value) ?? this.constant(constantName(`${name}-PICTURE`), value);
  }

  offsetOf(item: Item): string {
    if (item.name === 'FILLER' || (item.area.kind !== 'working' && item.offset === 0)) return String(item.offset);
    let name = this.known.get(item);
    if (!name) {
      this.known.set(item, (name = this.names.claim(constantName(item.name))));
      this.offsets.line(`const ${name} = ${item.offset};`);
    }
    return name;
  }

  bytes(bytes: Uint8Array, wantedName?: string): string {
    const text = this.source.options.page.decode(bytes);
    if (!/^[\x20-\x7e\xa1-\xff]*$/.test(text))
      return this.constant(wantedName ?? 'BYTES', `Uint8Array.of(${[...bytes].map(hex).join(', ')})`);
    const words = (text.match(/[A-Za-z0-9]+/g) ?? []).slice(0, 3).join('-').slice(0, 24);
    return this.constant(wantedName ?? constantName(`TEXT-${words}`), `PAGE.encode(${quote(text)})`);
  }

  byte(byte: number): string {
    const { page } = this.source.options;
    if (byte === page.space) return 'SPACE';
    const character = page.characters[byte];
    return /[\x21-\x7e]/.test(character) ? `${hex(byte)} /* ${comment(character)} */` : hex(byte);
  }

  format(format: NumberFormat): string {
    const name = `${format.usage}-${format.signed ? 'S' : ''}${format.digits}${format.scale ? `V${Math.abs(format.scale)}` : ''}`;
    return this.constant(constantName(name), dataOf(format), this.useType('NumberFormat'));
  }
}

function hex(byte: number): string {
  return `0x${byte.toString(16).padStart(2, '0')}`;
}
