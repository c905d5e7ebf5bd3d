/** Gives out identifiers, each once. */
export class Names {
  private readonly taken: Set<string>;
  private readonly nextSuffix = new Map<string, number>();

  constructor(reserved: Iterable<string> = []) {
    this.taken = new Set(reserved);
  }

  claim(wanted: string): string {
    let name = wanted;
    let suffix = this.nextSuffix.get(wanted) ?? 2;
    while (this.taken.has(name))
      name = `${wanted}${/\d$/.test(wanted) || wanted === wanted.toUpperCase() ? '_' : ''}${suffix++}`;
    this.nextSuffix.set(wanted, suffix);
    this.taken.add(name);
    return name;
  }
}

function partsOf(name: string): string[] {
  const parts = name.toUpperCase().match(/[A-Z0-9]+/g) ?? ['X'];
  return /^\d/.test(parts[0]) ? [`P${parts[0]}`, ...parts.slice(1)] : parts;
}

/** CUST-NO becomes CUST_NO. */
export function constantName(name: string): string {
  return partsOf(name).join('_');
}

/** CUST-NO becomes CustNo, and LINE-1-2 becomes Line1_2. */
export function className(name: string): string {
  return partsOf(name).reduce(
    (joined, part) =>
      joined + (/\d$/.test(joined) && /^\d/.test(part) ? '_' : '') + part[0] + part.slice(1).toLowerCase(),
    '',
  );
}

export function memberName(name: string): string {
  return className(name).replace(/^./, (first) => first.toLowerCase());
}
