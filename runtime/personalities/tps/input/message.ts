// From what a terminal sent to the text of a message.
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Task } from '../../../monitor/task.ts';
import type { Terminal } from '../../../monitor/terminal.ts';
import type { Input } from '../../../screen/input.ts';
import type { Screen } from '../../../screen/screen.ts';
import { keepTypedLine, offerLine } from '../output/paint.ts';
import { SEPARATOR } from '../output/transmission.ts';
import type { Station } from '../stations.ts';

/** Clear and its kin only empty the screen, so that a message of any type can be typed. Throws LineDropped. */
export function* readMessage(task: Task, station: Station, terminal: Terminal): Waiting<string> {
  const { screen, kind } = terminal;
  for (;;) {
    if (kind !== 'line') task.output(() => offerLine(screen));
    const input = (yield* terminal.read(task)) as Input;
    if (/^(CLEAR|ATTN|PA.)$/.test(input.key)) {
      if (kind !== 'line') station.show(task, { items: [], clear: true });
      continue;
    }
    const text = (kind === 'line' ? undefined : fieldsSent(screen, input)) ?? input.line.replaceAll('\t', SEPARATOR);
    if (kind !== 'line') task.output(() => keepTypedLine(screen));
    // The capitals of ß, ÿ and µ are in no code page.
    return text.replace(/[^ßÿµ]+/g, (run) => run.toUpperCase());
  }
}

/** The format's identifier, and each unprotected field at its full width. Nothing if the screen has no such fields. */
function fieldsSent(screen: Screen, { fields, cursor, toCursor }: Input): string | undefined {
  const typed = fields.filter(({ field }) => !field.protected && field !== screen.reply);
  if (typed.length === 0) return undefined;
  const end = toCursor ? screen.addressOf(cursor) : Infinity;
  const texts = typed
    .filter(({ field }) => screen.addressOf(field) < end)
    .map(({ field, text }) => text.padEnd(field.length).slice(0, end - screen.addressOf(field)));
  return (screen.format === undefined ? texts : [screen.format, ...texts]).join(SEPARATOR);
}
