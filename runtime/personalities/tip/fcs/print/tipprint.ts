// 3.19, "TIP/30 Print Facility (TIPPRINT)".
import type { Waiting } from '../../../../cobol/waiting.ts';
import type { Arguments } from '../../../../monitor/arguments.ts';
import { Status } from '../../status.ts';
import type { ActiveFiles } from '../active-files.ts';
import { DataFile, SpooledFile } from '../data/data-file.ts';
import { SequentialFile } from '../data/sequential.ts';
import { PACKET, RECORD, verbIn } from '../function-codes.ts';
import { BUFFER } from '../interfaces.ts';
import type { Owner } from '../open-file.ts';
import { Carriage } from './carriage.ts';
import { batchPrinter, deviceNamed } from './destinations.ts';
import type { Destination } from './destinations.ts';
import { channelsIn, choiceIn, pageLengthIn, PBUFR, PRINT } from './info.ts';
import type { PrintInfo } from './info.ts';
import { RecordJob, TextJob } from './job.ts';
import type { PrintJob } from './job.ts';
import { lineBytesIn } from './print-line.ts';

const MIN_BUFFER = 1024;
const NOW_PRINTING = 'NOW PRINTING';

export function* tipprint(files: ActiveFiles, args: Arguments): Waiting<Status> {
  const verb = verbIn(args);
  const name = args.trimmed(PACKET, 8).toUpperCase();
  const { printJobs } = files;
  if (verb === 'open') return yield* printJobs.open(name, args, openJob(files, name, args));
  const job = printJobs.find(name, args);
  if (job && verb === 'put') return yield* job.put(lineBytesIn(args));
  if (job && verb === 'flush') return yield* job.flush();
  if (job && verb === 'close') return yield* printJobs.close(job);
  return Status.FUNCTION;
}

function* openJob(owner: Owner, name: string, args: Arguments): Waiting<PrintJob | Status> {
  const info = args.block(RECORD, PRINT, PRINT['PRINT-VFB-CHANNEL'].offset);
  if (info.number('PRINT-BUF-LEN') < MIN_BUFFER) return Status.NO_MEM;
  args.area(BUFFER, MIN_BUFFER);
  const destination = yield* deviceNamed(owner, name, info);
  if (typeof destination === 'string') return destination;
  if (destination) return textJob(owner, destination, info, args);

  const file = owner.control.resolve(name)?.file;
  if (!file) return Status.NOT_FOUND;
  if (!file.open) return Status.LOCKED;
  if (file instanceof SpooledFile) return textJob(owner, batchPrinter(owner, file), info, args);
  if (!(file instanceof DataFile && file.definition.organization === 'sequential')) return Status.WRONG_MODE;
  const blankRecord = new Uint8Array(file.definition.recordLength).fill(args.page.space);
  return new RecordJob(new SequentialFile(owner, file, ''), blankRecord);
}

function textJob(owner: Owner, destination: Destination, info: PrintInfo, args: Arguments): TextJob {
  const { user } = owner;
  const { device, file, onScreen, terminal = user.terminalName } = destination;
  const defaults = owner.control.settings.print;
  const pageLength = (file ? undefined : pageLengthIn(info)) ?? defaults.linesPerPage;
  const errorTerminal = info.trimmed('PRINT-ERR-TERM');
  const announced = !onScreen && user.terminal !== undefined && choiceIn(info, 'PRINT-NOW-PRINTING', true);
  const buffer = args.block(BUFFER, PBUFR);
  buffer.setNumber('BU-PAGE-LENGTH', pageLength);
  buffer.setText('BU-ICAM-STATUS', '');
  if (announced) user.roll(NOW_PRINTING);

  const job = new TextJob(owner, {
    device,
    buffer,
    carriage: new Carriage({ pageLength, channels: channelsIn(info), merges: !file }),
    upperCase: choiceIn(info, 'PRINT-UPPER-CASE', defaults.upperCase),
    topOfForm: choiceIn(info, 'PRINT-TOP-OF-FORM', defaults.topOfForm),
    skipsOnOverflow: file?.form === 'skip',
    terminals: {
      printer: terminal,
      errors: errorTerminal === '*RET' ? undefined : user.resolveTerminal(errorTerminal),
    },
    release() {
      destination.release?.();
      if (announced) eraseAnnouncement(owner);
    },
  });
  const title = info.text('PRINT-TITLE');
  if (title === 'Y' || (title === 'S' && file && defaults.titlePage)) job.printTitlePage(info.trimmed('PRINT-SUBJECT'));
  return job;
}

function eraseAnnouncement({ user: { terminal, task } }: Owner): void {
  // A printing terminal cannot take a line back.
  if (terminal?.kind === 'line') return;
  terminal?.paint(task, (screen) => {
    const field = screen.fields.findLast(({ name, text }) => !name && text.trimEnd() === NOW_PRINTING);
    if (field) field.text = '';
  });
}
