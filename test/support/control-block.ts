// Holds the offsets that a personality uses against the copybook that programs use.
import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { DIALECTS } from '../../compiler/dialects.ts';
import { layoutCopybook } from '../../compiler/index.ts';
import { codePage } from '../../runtime/cobol/code-page.ts';

/** Every item of copybooks/MONITOR/NAME.cpy, groups too, in order. The first is the whole record. */
export function itemsOf(monitor, name) {
  const path = `copybooks/${monitor}/${name}.cpy`;
  const dialect = DIALECTS[monitor];
  const { diagnostics, records } = layoutCopybook(
    { path, bytes: readFileSync(new URL(`../../${path}`, import.meta.url)) },
    { dialect, page: codePage(dialect.charset), copybooks: { find: () => undefined, names: () => [] } },
  );
  expect(diagnostics).toEqual([]);
  const withChildren = (item) => [item, ...item.children.flatMap(withChildren)];
  return records.flatMap(withChildren);
}

/** Each field of the layout must be an item of the copybook, in the same place and stored in the same way. */
export function expectLayoutToMatch(layout, monitor, name) {
  const items = itemsOf(monitor, name);
  const described = ({ offset, length, format }) => ({ offset, length, usage: format?.usage, signed: format?.signed });
  for (const [field, place] of Object.entries(layout)) {
    const item = items.find((each) => each.name === field);
    expect({ field, ...(item && described(item)) }).toEqual({ field, ...described(place) });
  }
}
