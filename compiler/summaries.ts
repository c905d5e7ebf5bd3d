// The compiler's findings as plain data, for tools.
import { withContained } from './analysis/index.ts';
import type { Item, ProgramModel } from './analysis/model.ts';
import { statementsOf } from './analysis/procedures.ts';
import type { ItemLayout, ProgramSummary } from './compilation.ts';

export function summarise(program: ProgramModel): ProgramSummary {
  const family = withContained([program]);
  const own = new Set(family.map(({ syntax }) => syntax.id));
  const calls = family
    .flatMap(({ procedures }) => procedures.blocks.flatMap(statementsOf))
    .flatMap((statement) => (statement.kind === 'call' && statement.program.kind === 'text' ? [statement.program] : []))
    .map(({ parts, at }) => ({ name: parts[0].text.trim().toUpperCase(), file: at.file.path, line: at.line }));
  const entries = program.procedures.blocks.flatMap(({ entry }) => (entry ? [entry.name] : []));
  return { id: program.syntax.id, entries, calls: calls.filter(({ name }) => !own.has(name)) };
}

export function layoutOf(item: Item): ItemLayout {
  const { name, offset, length, category, format, entry, at } = item;
  const { level, picture, justified = false, occurs, redefines } = entry;
  return {
    ...{ name, level, offset, length, category, picture: picture?.text, format, justified },
    occurs: occurs && { min: occurs.min, max: occurs.max, dependingOn: occurs.depending?.name },
    redefines: redefines && item.redefines?.name,
    children: item.children.map(layoutOf),
    file: at.file.path,
    line: at.line,
  };
}
