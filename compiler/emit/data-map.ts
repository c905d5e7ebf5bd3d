// With `debuggable`, a module also says where each data item is, so that a debugger can show it by its COBOL name.
import type { Item, ProgramModel } from '../analysis/model.ts';
import type { ItemLayout } from '../compilation.ts';
import type { Members } from './members.ts';
import type { ModuleScope } from './module-scope.ts';

export interface MappedItem extends Pick<ItemLayout, 'name' | 'offset' | 'length' | 'category' | 'format'> {
  times?: number;
  /** The property that holds its scaled value. Its bytes may then be out of date. */
  property?: string;
  children: MappedItem[];
}

export interface DataMap {
  charset: string;
  /** `area` is the property that holds the record's bytes. */
  records: { area: string; item: MappedItem }[];
}

/** A statement that exports each program's class with its DataMap. */
export function dataMapsLine(programs: readonly ProgramModel[], module: ModuleScope): string {
  const pairs = programs.map((program) => {
    const members = module.membersOf(program);
    const records = program.areas.flatMap((area) =>
      area.records.map((record) => ({ area: members.nameOf(area), item: mapped(record, members) })),
    );
    const map: DataMap = { charset: module.source.options.page.name, records };
    return `[${members.className}, ${JSON.stringify(map)}]`;
  });
  return `export const dataMaps = [${pairs.join(', ')}];`;
}

function mapped(item: Item, members: Members): MappedItem {
  const { name, offset, length, category, format, table } = item;
  const property = members.scalars.has(item) ? members.nameOf(item) : undefined;
  const children = item.children.filter(staysPut).map((child) => mapped(child, members));
  return { name, offset, length, category, format, times: table?.max, property, children };
}

/** What follows a table with DEPENDING ON moves as its count changes, and is better not shown than shown wrong. */
function staysPut({ offset, record }: Item): boolean {
  return record.varying.every(({ element, max, stride }) => offset < element.offset + max * stride);
}
