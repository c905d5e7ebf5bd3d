import type { Origin } from '../source/word.ts';

/** The statement that a line of TypeScript carries out. */
export interface Site {
  at: Origin;
  program: string;
  paragraph: string;
}

export interface Line {
  depth: number;
  text: string;
  site: Site | undefined;
}

/** A name to `break` to. It is written only if something does. */
export interface Label {
  name: string;
  used: boolean;
}

/** Lines of TypeScript, each knowing where in the COBOL it came from. */
export class Code {
  readonly lines: Line[] = [];
  site: Site | undefined;
  private depth = 0;

  line(text = ''): void {
    this.lines.push({ depth: this.depth, text, site: text.startsWith('//') ? undefined : this.site });
  }

  /** `head {`, the body, and `}`. */
  block(head: string, body: () => void, tail = '}'): void {
    this.indented(head ? `${head} {` : '{', body, tail);
  }

  indented(head: string, body: () => void, tail: string): void {
    this.line(head);
    this.depth++;
    try {
      body();
    } finally {
      this.depth--;
    }
    this.lines.push({ depth: this.depth, text: tail, site: undefined });
  }

  /** Continues the `if` that has just been written. */
  otherwise(condition: string | undefined, body: () => void): void {
    this.lines.pop();
    this.block(condition ? `} else if (${condition})` : '} else', body);
  }

  /** The first branch whose condition holds. One with no condition comes last. */
  firstOf(branches: readonly (readonly [condition: string | undefined, body: () => void])[]): void {
    for (const [index, [condition, body]] of branches.entries()) {
      if (index > 0) this.otherwise(condition, body);
      else if (condition) this.block(`if (${condition})`, body);
      else body();
    }
  }

  labelled(name: string, body: (label: Label) => void): void {
    const label = { name, used: false };
    const start = this.lines.length;
    body(label);
    if (!label.used) return;
    const inner = this.lines.splice(start);
    this.block(`${name}:`, () => {
      for (const line of inner) this.lines.push(indent(line, 1));
    });
  }

  append({ lines }: Code): void {
    for (const line of lines) this.lines.push(indent(line, this.depth));
  }
}

function indent({ depth, text, site }: Line, by: number): Line {
  return { depth: depth + by, text, site };
}

/** A string literal. Users' text reaches the TypeScript only through this and `comment`. */
export function quote(text: string): string {
  const escaped = text.replace(/[\\']|[^\x20-\x7e\xa1-\xff]/g, (character) =>
    "\\'".includes(character) ? `\\${character}` : `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `'${escaped}'`;
}

/** Text that cannot end the comment that it is put in, or be taken for a directive to a tool. */
export function comment(text: string): string {
  return text.replace(/[^\x20-\x7e\xa1-\xff]|[@#](?=\s*\w)|\*(?=\/)/g, '?');
}

/** An object literal on one line. Members that are undefined are left out. */
export function objectOf(members: Readonly<Record<string, string | number | boolean | undefined>>): string {
  const written = [];
  for (const key in members) if (members[key] !== undefined) written.push(`${key}: ${members[key]}`);
  return `{ ${written.join(', ')} }`;
}

/** Plain data as an object literal. */
export function dataOf(data: object): string {
  return objectOf(
    Object.fromEntries(
      Object.entries(data).map(([key, value]) => [key, typeof value === 'string' ? quote(value) : value]),
    ),
  );
}
