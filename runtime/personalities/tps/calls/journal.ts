// The system journal, and the diagnostic buffer.
//
// The journal is journal.jsonl in the data folder: a line of JSON an entry, in UTF-8, with `time` (ISO 8601), `id`,
// `terminal`, `serial` and `text`, and perhaps `area` (its characters) or `worksheet` (those of each area, by name).
import { appendFileSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Transaction } from '../transaction.ts';
import { WORD } from '../words.ts';
import { immediate, request } from './call.ts';
import type { Calls } from './call.ts';

const JOURNAL_FILE = 'journal.jsonl';
const LONGEST_TEXT = 40;
const MOST_DIAGNOSTIC_WORDS = 511;
/** By half the request type. The odd types also display the text. */
const [WITH_AREA, WITH_WORKSHEET] = [1, 2];

export const JOURNAL_CALLS: Calls = {
  TPSCWJE: request(6, (transaction, p) => {
    const id = p.written(0);
    const type = p.number(1, 'request type', 0, 5);
    const length = p.number(3, 'text length', 1, LONGEST_TEXT);
    const words = type >> 1 === WITH_AREA ? p.number(5, 'area length') : undefined;
    return () => {
      const text = p.characters(2, length).trimEnd();
      const area = words === undefined ? undefined : p.characters(4, words * WORD);
      const worksheet = type >> 1 === WITH_WORKSHEET ? transaction.worksheet.dump() : undefined;
      journalise(transaction, { id, text, area, worksheet });
      if (type % 2 === 1) transaction.system.tellConsole(transaction.task, 'journal', `${id} ${text}`);
    };
  }),

  TPSCDGN: immediate(3, ({ system, task }, p) => {
    const words = p.number(1, 'length', 1, MOST_DIAGNOSTIC_WORDS);
    const id = p.list[0].format && p.list[0].name === undefined ? String(p.value(0)).padStart(2, '0') : p.written(0);
    system.tellConsole(task, 'diagnostic', `DIAGNOSTIC ${id} (${words}): ${p.characters(2, words * WORD)}`);
  }),
};

function journalise({ system, task, station, serial }: Transaction, entry: object): void {
  const { dataFolder, kernel } = system.application;
  const time = new Date(kernel.clock.now()).toISOString();
  const line = JSON.stringify({ time, terminal: station.number, serial, ...entry });
  task.output(() => {
    mkdirSync(dataFolder, { recursive: true });
    appendFileSync(join(dataFolder, JOURNAL_FILE), `${line}\n`, { flush: true });
  });
}
