// Items that the compiler declares.
import type { Origin } from '../source/word.ts';
import type { Entry, Usage } from '../syntax/ast/program.ts';
import { allocate } from './layout.ts';
import type { Declarations, File, Item } from './model.ts';
import { buildRecords } from './records.ts';
import { workingArea } from './storage.ts';

/** IBM's special registers. Each is declared when a program uses the name without declaring it. */
const REGISTERS: ReadonlyMap<string, readonly [picture: string, usage: Usage]> = new Map([
  ['RETURN-CODE', ['S9(9)', 'BINARY']],
  ['SORT-RETURN', ['S9(4)', 'BINARY']],
  ['TALLY', ['9(5)', 'BINARY']],
  ['CURRENT-DATE', ['X(8)', 'DISPLAY']],
  ['TIME-OF-DAY', ['9(6)', 'DISPLAY']],
] as const);

export function madeEntry(at: Origin, level: number, name: string | undefined, picture?: string, usage?: Usage): Entry {
  const word = { ...at, kind: 'picture', text: picture ?? '', inAreaA: false, afterComma: false } as const;
  return { at, level, name, usage, picture: picture ? word : undefined, made: true };
}

export function declareRegister(name: string, at: Origin, program: Declarations): Item | undefined {
  const register = REGISTERS.get(name);
  return register && declareMade(madeEntry(at, 77, name, ...register), program);
}

export function declareMade(entry: Entry, program: Declarations, holder?: File): Item {
  const [item] = buildRecords([entry], program, holder).records;
  allocate(workingArea(program), [item]);
  if (item.format) item.entry.values = [{ low: { kind: 'figurative', at: entry.at, of: 'ZERO' } }];
  return item;
}

/** The special register of this name, if the program uses it. */
export function registerNamed(name: string, { scope }: Declarations): Item | undefined {
  const [found] = scope.matches(name);
  return found?.kind === 'item' && found.entry.made ? found : undefined;
}
