export interface Use {
  name: string;
  file: string;
  line: number;
}

export interface Missing {
  name: string;
  uses: { file: string; line: number }[];
}

/** The most wanted first, as that is the order in which to go looking for them. */
export function tally(uses: readonly Use[]): Missing[] {
  const byName = new Map<string, Missing>();
  for (const { name, file, line } of uses) {
    const missing = byName.get(name) ?? { name, uses: [] };
    byName.set(name, missing);
    missing.uses.push({ file, line });
  }
  return [...byName.values()].sort((a, b) => b.uses.length - a.uses.length || (a.name < b.name ? -1 : 1));
}
