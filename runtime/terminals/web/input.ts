// What a client sends to a terminal: fields or a line, the cursor, and a key.
import { z } from 'zod';
import { attentionKey } from '../../screen/input.ts';
import { fillFields, TypingRefusal } from '../../screen/keyboard.ts';
import type { Field, Screen } from '../../screen/screen.ts';
import { mayInterrupt } from '../turn.ts';
import { namedFields } from './description.ts';
import { Problem } from './problem.ts';
import type { WebTerminal } from './web-terminal.ts';

export const InputRequest = z.strictObject({
  key: z.string().default('ENTER'),
  fields: z.record(z.string(), z.union([z.string(), z.number()], 'Expected a string or a number')).default({}),
  line: z.string().optional(),
  cursor: z.strictObject({ row: z.int().min(1), column: z.int().min(1) }).optional(),
});
type InputRequest = z.output<typeof InputRequest>;

/** Throws Problem. */
export function sendInput(terminal: WebTerminal, request: InputRequest): void {
  const { screen, hasTurn } = terminal.port;
  const { cursor = screen.cursor } = request;
  const key = attentionKey(request.key);
  if (!key) throw new Problem(400, 'request', 'key: Send ENTER, F1 to F24, PA1 to PA3, CLEAR or ATTN.');
  if (request.cursor && (cursor.row > screen.rows || cursor.column > screen.columns)) {
    throw new Problem(400, 'request', `cursor: The screen has ${screen.rows} rows of ${screen.columns} columns.`);
  }
  const types = request.line !== undefined || Object.keys(request.fields).length > 0;
  if (!hasTurn && (types || !mayInterrupt(key))) throw busy();
  type(screen, request);
  screen.cursor = cursor;
  if (!terminal.press(key)) throw hasTurn ? new Problem(503, 'stopping', 'The monitor is stopping.') : busy();
}

function type(screen: Screen, { fields, line }: InputRequest): void {
  const named = namedFields(screen);
  const entries = Object.entries(fields).map(([name, value]): [Field, string] => {
    const field = named.get(name.toUpperCase());
    if (field) return [field, String(value)];
    const message = `There is no field ${name} on this screen. Its fields are: ${[...named.keys()].join(', ')}.`;
    throw new Problem(422, 'no-field', message, name);
  });
  if (line !== undefined) {
    if (!screen.reply) throw new Problem(422, 'no-prompt', 'This screen has no prompt for a line. Send its fields.');
    entries.push([screen.reply, line]);
  }
  try {
    fillFields(entries);
  } catch (error) {
    if (!(error instanceof TypingRefusal)) throw error;
    const name = [...named].find(([, field]) => field === error.field)?.[0];
    throw new Problem(422, error.kind, `${error.message}.`, name);
  }
}

function busy(): Problem {
  return new Problem(409, 'busy', 'The program is not waiting for input.');
}
