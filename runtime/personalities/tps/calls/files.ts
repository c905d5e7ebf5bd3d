// Opening, closing, locking and re-pointing whole files.
import type { Waiting } from '../../../cobol/waiting.ts';
import { REPLY } from '../control-block.ts';
import type { Reply } from '../control-block.ts';
import { FileLocks } from '../files/file-locks.ts';
import type { LogicalFile, OpeningMode } from '../files/logical-file.ts';
import { inRange, logicError } from '../logic-error.ts';
import { HIGHEST_NUMBER } from '../manifest.ts';
import type { Parameters } from '../parameters.ts';
import type { Transaction, Work } from '../transaction.ts';
import { WORD } from '../words.ts';
import { request } from './call.ts';
import type { Calls } from './call.ts';

const NAME_LENGTH = 12;
/** By TPSCFLA's parameter. The first keeps the mode that the file has. */
const MODES = [undefined, 'overlay', 'input', 'output'] as const;

export const FILE_CALLS: Calls = {
  TPSCOPF: request(1, (transaction, p) =>
    withFile(transaction, p, (file) => (file.isOpen ? REPLY.fileOpen : open(transaction, file))),
  ),

  TPSCOFC: request(1, (transaction, p) =>
    withFile(transaction, p, function* (file) {
      if (!file.isOpen) yield* open(transaction, file);
      file.conditionalOpens++;
    }),
  ),

  TPSCCLF: request(1, (transaction, p) => withOpenFile(transaction, p, (file) => file.close())),

  TPSCCFC: request(1, (transaction, p) =>
    withOpenFile(transaction, p, (file) => {
      if (--file.conditionalOpens <= 0) file.close();
    }),
  ),

  TPSCSL: request(1, (transaction, p) =>
    withOpenFile(transaction, p, ({ dataSet }) => FileLocks.of(transaction, dataSet).takeFile()),
  ),

  TPSCFL: request(2, (transaction, p) => {
    const lbn = p.number(1, 'LBN');
    return withOpenFile(transaction, p, ({ dataSet }) => {
      const locks = FileLocks.of(transaction, dataSet);
      return (lbn === 0 ? locks.freeFile() : locks.freeBucket(lbn)) ? REPLY.done : REPLY.lockNotHeld;
    });
  }),

  TPSCFLA: request(5, (transaction, p) => {
    const status = p.written(2, 1);
    if (status !== 'C' && status !== 'S') logicError(`The status of TPSCFLA is "${status}", and must be C or S`);
    p.number(3, 'unit', 1, 18);
    const mode = MODES[p.number(4, 'opening mode', 0, MODES.length - 1)];
    return withFile(transaction, p, (file) =>
      file.isOpen ? REPLY.fileOpen : respecify(transaction, p, file, status === 'S', mode),
    );
  }),
};

function withFile(transaction: Transaction, p: Parameters, work: (file: LogicalFile) => ReturnType<Work>): Work {
  const number = p.number(0, 'file');
  return () => {
    const file = transaction.system.files.find(number);
    return typeof file === 'number' ? file : work(file);
  };
}

function withOpenFile(transaction: Transaction, p: Parameters, work: (file: LogicalFile) => ReturnType<Work>): Work {
  return withFile(transaction, p, (file) => (file.isOpen ? work(file) : REPLY.fileClosed));
}

function* open(transaction: Transaction, file: LogicalFile): Waiting {
  if (file.mode !== 'output') return yield* file.open(transaction.task);
  yield* FileLocks.of(transaction, file.dataSet).whileAlone(function* () {
    // Another transaction may have opened it, and written to it, while this one waited.
    if (!file.isOpen) yield* file.open(transaction.task);
  });
}

/** TPSCFLA - Reset File Specification. Its area has a name, a generation, and a new generation for output. */
function* respecify(
  { system: { files }, task }: Transaction,
  p: Parameters,
  file: LogicalFile,
  isStartOfDay: boolean,
  newMode: OpeningMode | undefined,
): Waiting<Reply> {
  const { data } = task.unit;
  const name = p.characters(1, NAME_LENGTH).trim().toUpperCase();
  if (!/^[^/\p{Cc}]+$/u.test(name)) logicError(`TPSCFLA was given "${name}", which cannot be the name of a file`);
  const generationAt = (offset: number): number =>
    inRange('The generation of TPSCFLA', p.wordIn(1, offset), -1, HIGHEST_NUMBER);
  const mode = newMode ?? (isStartOfDay ? yield* files.startOfDay(data, file) : file).mode;
  const renumbered = mode === 'output' ? generationAt(NAME_LENGTH + WORD) : -1;
  const stored = yield* files.dataSets.nameOf(data, name, renumbered >= 0 ? renumbered : generationAt(NAME_LENGTH));
  const dataSet = yield* files.dataSets.find(data, stored, file.dataSet.definition);
  if (!dataSet) return REPLY.wrongCall;
  if (file.isOpen) return REPLY.fileOpen;
  if (isStartOfDay) files.setStartOfDay(data, file, { dataSet: stored, mode });
  else [file.dataSet, file.mode] = [dataSet, mode];
  return REPLY.done;
}
