// What the manifest's schema cannot see: that names are defined once, and mean the right kind of entry.
import type { Personality } from '../../monitor/personality.ts';
import { NAME } from './manifest.ts';
import type { TcamManifest } from './manifest.ts';
import { hasQueue, QUEUE_LEVELS, TerminalTable } from './table.ts';
import type { Entry } from './table.ts';

type Problem = ReturnType<NonNullable<Personality['check']>>[number];
type Problems = Generator<Problem>;

/** The name field of OPTCD=W. */
const SHORT_NAME = 8;
const ONLY_FOR = {
  get: ['program', 'seteof', 'date', 'ckptsyn', 'secure', 'held', 'limit'],
  put: ['forward', 'altdest', 'secterm'],
} as const;

export function checkManifest(manifest: TcamManifest, programs: ReadonlySet<string>): Problem[] {
  const twice = [...namesGivenTwice(manifest)];
  if (twice.length > 0) return twice;
  const table = new TerminalTable(manifest);
  const { settings } = manifest;
  const entry = ([name]: [string, unknown]): Entry => table.find(name) as Entry;
  return [
    ...settings.terminals.flatMap(([name, { forward }]) => [
      ...receives(table, ['terminals', name, 'forward'], forward),
    ]),
    ...settings.queues.flatMap((each) => [...checkQueue(table, entry(each), programs)]),
    ...settings.lists.flatMap((each) => [...checkList(table, entry(each))]),
    ...receives(table, ['defaultQueue'], settings.defaultQueue),
    ...receives(table, ['deadLetterQueue'], settings.deadLetterQueue),
    ...checkTransactions(manifest, table),
    ...checkFiles(manifest, table),
  ];
}

function* namesGivenTwice({ settings }: TcamManifest): Problems {
  const seen = new Set<string>();
  for (const key of ['terminals', 'queues', 'lists'] as const) {
    for (const [name] of settings[key]) {
      const cure = 'Terminals, queues and lists share their names, and letter case does not tell them apart.';
      if (seen.has(name)) yield { path: [key, name], message: `${name} is given twice`, cure };
      seen.add(name);
    }
  }
}

function* receives(table: TerminalTable, path: Problem['path'], name: string | undefined): Problems {
  if (name === undefined || table.destination(name)) return;
  const message = table.find(name)
    ? `${name} is a PUT entry, which cannot receive`
    : `There is no terminal, queue or list ${name}`;
  yield { path, message };
}

function* checkQueue(table: TerminalTable, queue: Entry, programs: ReadonlySet<string>): Problems {
  const { name, program, forward = '', put } = queue;
  const at = (key: string): string[] => ['queues', name, key];
  for (const key of ONLY_FOR[put ? 'get' : 'put'].filter((each) => queue[each])) {
    yield { path: at(key), message: `${key} is only for a queue ${put ? 'without' : 'with'} put: true` };
  }
  if (program && !programs.has(program)) yield { path: at('program'), message: `There is no program ${program}` };
  if (!program && queue.start !== 'message') yield { path: at('start'), message: `${name} has no program to start` };
  if (!['', 'HEADER', 'ORIGIN'].includes(forward)) yield* receives(table, at('forward'), forward);
  yield* receives(table, at('altdest'), queue.altdest);
  for (const [, its] of queue.subQueues.filter(([, each]) => put || !table.find(each, 'get'))) {
    yield { path: at('subQueues'), message: `${its} cannot be a sub-queue: both must be queues that programs read` };
  }
  if (table.branches(queue).some((each) => each.path.length === QUEUE_LEVELS && each.queue.subQueues.length > 0)) {
    yield { path: at('subQueues'), message: 'Sub-queues go three levels deep, and cannot lead back to their queue' };
  }
}

function* checkList(table: TerminalTable, { name, members }: Entry): Problems {
  for (const [index, member] of members.entries()) {
    const entry = table.find(member);
    if (entry && hasQueue(entry)) continue;
    yield { path: ['lists', name, 'members', index], message: `${member} is no terminal, nor a queue that is read` };
  }
}

function* checkTransactions({ transactions }: TcamManifest, table: TerminalTable): Problems {
  for (const [code, { program, queue = code }] of transactions) {
    const path = ['transactions', code];
    const entry = NAME.test(queue) ? table.find(queue, 'get') : undefined;
    const cure = 'Give it one of its own with queue: NAME.';
    if (!entry) yield { path, message: `${queue} cannot be the name of this transaction's queue`, cure };
    else if (entry.program !== program) yield { path, message: `The queue ${queue} starts ${entry.program}`, cure };
  }
}

function* checkFiles({ files }: TcamManifest, table: TerminalTable): Problems {
  const long = table.all().find(({ name, kind }) => name.length > SHORT_NAME && kind === 'terminal');
  for (const [name, file] of files) {
    const at = (key: string): string[] => ['files', name, key];
    const stored = 'recordLength' in file;
    if (file.qname === undefined) {
      if (!stored) yield { path: ['files', name], message: `The file ${name} needs a qname, or a recordLength` };
    } else if (stored) {
      yield { path: at('qname'), message: 'A file with a qname has no organization, length or keys of its own' };
    } else if (!table.find(file.qname, 'get') && !table.find(file.qname, 'put')) {
      yield { path: at('qname'), message: `There is no queue ${file.qname}` };
    } else if (long && file.optcd.includes('W')) {
      yield { path: at('optcd'), message: `The name field has ${SHORT_NAME} characters, too few for ${long.name}` };
    }
  }
}
