// Makes inputs behave like a terminal's fields. The monitor sends each field's rules, and checks them again itself.
const ALT_KEYS = { Digit1: 'PA1', Digit2: 'PA2', Digit3: 'PA3', KeyA: 'ATTN', KeyC: 'CLEAR' };

/** The attention key that a keyboard event stands for, if any. */
export function attentionKeyOf({ key, code, shiftKey, altKey, ctrlKey, metaKey }) {
  if (ctrlKey || metaKey) return undefined;
  if (altKey) return ALT_KEYS[code];
  const number = Number(/^F(\d+)$/.exec(key)?.[1]);
  if (number <= 24) return `F${shiftKey && number <= 12 ? number + 12 : number}`;
  return key === 'Enter' ? 'ENTER' : undefined;
}

export class Typing {
  #view;
  #refuse;

  constructor(element, view, refuse) {
    this.#view = view;
    this.#refuse = refuse;
    element.addEventListener('beforeinput', (event) => {
      if (!event.data || event.isComposing) return;
      event.preventDefault();
      this.type(event.data);
    });
    element.addEventListener('input', ({ target }) => (target.dataset.typed = 'true'));
  }

  /** Types at the cursor. A full field passes on what follows to the next. False if any of it was refused. */
  type(text) {
    return [...text].every((character) => (character === '\t' ? this.tab(1) : this.#typeCharacter(character)));
  }

  tab(direction) {
    const stops = this.#view.inputs.filter((input) => input.tabIndex === 0);
    const index = stops.indexOf(document.activeElement);
    const next = stops.at(index < 0 ? Math.min(0, direction) : (index + direction) % stops.length);
    return Boolean(this.#view.focus(next?.name));
  }

  backspace() {
    const input = document.activeElement;
    if (!this.#view.fieldOf(input) || input.selectionStart === 0) return;
    input.setRangeText('', input.selectionStart - 1, input.selectionStart);
    input.dataset.typed = 'true';
  }

  /** To the nearest field on a row above or below. */
  climb(direction) {
    const { row, column } = this.#view.cursor;
    const distance = (field) => Math.abs(field.row - row) * 1000 + Math.abs(field.column - column);
    const fields = this.#view.inputs.map((input) => this.#view.fieldOf(input));
    const beyond = fields.filter((field) => Math.sign(field.row - row) === direction);
    this.#view.focus(beyond.sort((a, b) => distance(a) - distance(b))[0]?.name);
  }

  #typeCharacter(character) {
    const input = document.activeElement;
    const field = this.#view.fieldOf(input);
    if (!field) return this.#refused('That place is protected. Tab goes to a field.');
    const { selectionStart: start, selectionEnd, value } = input;
    if (start >= field.length) {
      if (input === this.#view.inputs.findLast((each) => each.tabIndex === 0))
        return this.#refused('The field is full.');
      return this.tab(1) && this.#typeCharacter(character);
    }
    if (field.pattern && !new RegExp(field.pattern, 'u').test(character)) {
      return this.#refused(`${input.ariaLabel} is ${field.accepts}.`);
    }
    // With no room to insert, it types over.
    const end = value.length >= field.length ? Math.max(selectionEnd, start + 1) : selectionEnd;
    const capital = field.upperCase && !'ßÿµ'.includes(character);
    input.setRangeText(capital ? character.toUpperCase() : character, start, end, 'end');
    input.dataset.typed = 'true';
    return true;
  }

  #refused(notice) {
    this.#refuse(notice);
    return false;
  }
}
