// What each key of a PC keyboard does. Node's readline has already told the escape sequences apart.
import type { Key } from 'node:readline';
import { attentionKey } from '../../screen/input.ts';
import type { AttentionKey } from '../../screen/input.ts';
import type { Keyboard } from '../../screen/keyboard.ts';

export type Stroke =
  | { does: 'type'; text: string }
  | { does: 'edit'; edit: (keyboard: Keyboard) => void }
  | { does: 'send'; key: AttentionKey }
  | { does: 'quit' | 'redraw' | 'name-key' | 'reset' | 'suspend' };

const edit = (action: (keyboard: Keyboard) => void): Stroke => ({ does: 'edit', edit: action });
const send = (key: AttentionKey): Stroke => ({ does: 'send', key });

const STROKES: Readonly<Record<string, Stroke>> = {
  return: send('ENTER'),
  enter: send('ENTER'),
  'alt-1': send('PA1'),
  'alt-2': send('PA2'),
  'alt-3': send('PA3'),
  'alt-a': send('ATTN'),
  'alt-c': send('CLEAR'),
  tab: edit((keyboard) => keyboard.tab()),
  'shift-tab': edit((keyboard) => keyboard.backTab()),
  'ctrl-n': edit((keyboard) => keyboard.newLine()),
  up: edit((keyboard) => keyboard.move(-1, 0)),
  down: edit((keyboard) => keyboard.move(1, 0)),
  left: edit((keyboard) => keyboard.move(0, -1)),
  right: edit((keyboard) => keyboard.move(0, 1)),
  home: edit((keyboard) => keyboard.home()),
  end: edit((keyboard) => keyboard.end()),
  backspace: edit((keyboard) => keyboard.backspace()),
  delete: edit((keyboard) => keyboard.delete()),
  insert: edit((keyboard) => (keyboard.inserting = !keyboard.inserting)),
  'ctrl-e': edit((keyboard) => keyboard.eraseToEnd()),
  'ctrl-u': edit((keyboard) => keyboard.eraseField()),
  'ctrl-k': { does: 'name-key' },
  'ctrl-l': { does: 'redraw' },
  'ctrl-z': { does: 'suspend' },
  'ctrl-c': { does: 'quit' },
  'ctrl-d': { does: 'quit' },
  escape: { does: 'reset' },
  'alt-escape': { does: 'reset' },
};

export function strokeOf(text: string | undefined, { name = '', ctrl, meta, shift }: Key): Stroke | undefined {
  const number = Number(/^f(\d+)$/.exec(name)?.[1]);
  const functionKey = attentionKey(`F${shift ? number + 12 : number}`);
  if (functionKey) return send(functionKey);
  const chord = `${ctrl ? 'ctrl-' : meta ? 'alt-' : shift ? 'shift-' : ''}${name}`;
  if (Object.hasOwn(STROKES, chord)) return STROKES[chord];
  return text && !ctrl && !meta ? { does: 'type', text } : undefined;
}
