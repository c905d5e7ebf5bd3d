import type { Item } from './model.ts';

/** The items of a group that CORRESPONDING and INITIALIZE consider: those with names that redefine nothing. */
export function namedParts({ children }: Item): Item[] {
  return children.filter(
    ({ entry, category }) => entry.name && !entry.redefines && category !== 'index' && category !== 'pointer',
  );
}

/** Pairs with the same names all the way down from the two groups, of which at least one is elementary. */
export function correspondingPairs(source: Item, target: Item): [Item, Item][] {
  const candidates = (group: Item): Item[] => namedParts(group).filter(({ table }) => !table);
  const targets = new Map(candidates(target).map((item) => [item.name, item]));
  return candidates(source).flatMap((from): [Item, Item][] => {
    const to = targets.get(from.name);
    if (!to) return [];
    return from.category === 'group' && to.category === 'group' ? correspondingPairs(from, to) : [[from, to]];
  });
}
