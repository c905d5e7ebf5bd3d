// Shows a screen as rows of text with a real input for each field. Text goes in as text, never as markup.
export class ScreenView {
  #element;
  #screen;
  /** The field behind each input. */
  #fields = new Map();
  #cursor = { row: 1, column: 1 };
  /** What had the focus last. It keeps the cursor while the keypad is in use. */
  #focused;

  constructor(element) {
    this.#element = element;
    element.tabIndex = -1;
    element.addEventListener('focusin', ({ target }) => (this.#focused = target));
    element.addEventListener('click', (event) => this.#point(event));
  }

  get inputs() {
    return [...this.#fields.keys()];
  }

  /** The fields that have been typed in, by name. */
  get typed() {
    const changed = [...this.#fields].filter(([input]) => input.dataset.typed);
    return Object.fromEntries(changed.map(([input, field]) => [field.name, input.value]));
  }

  get cursor() {
    const input = this.#focused;
    const field = this.#fields.get(input);
    if (!field) return this.#cursor;
    const { columns, rows } = this.#screen;
    const offset = field.column - 1 + Math.min(input.selectionStart, field.length - 1);
    return { row: Math.min(rows, field.row + Math.floor(offset / columns)), column: (offset % columns) + 1 };
  }

  fieldOf(input) {
    return this.#fields.get(input);
  }

  /** With `keepTyping`, output that comes unasked leaves alone what the operator is in the middle of. */
  show(screen, keepTyping) {
    const typed = keepTyping ? this.typed : {};
    const { name, selectionStart } = document.activeElement;
    this.#screen = screen;
    this.#fields.clear();
    this.#element.style.setProperty('--rows', screen.rows);
    this.#element.style.setProperty('--columns', screen.columns);
    this.#element.replaceChildren(...this.#drawRows(screen));
    for (const input of this.inputs.filter((each) => Object.hasOwn(typed, each.name))) {
      input.value = typed[input.name];
      input.dataset.typed = 'true';
    }
    const resumed = Object.keys(typed).length > 0 && this.focus(name);
    if (resumed) resumed.setSelectionRange(selectionStart, selectionStart);
    else this.#moveTo(screen.cursor);
  }

  resume() {
    this.#focused?.focus();
  }

  focus(name) {
    const input = this.inputs.find((each) => each.name === name);
    input?.focus();
    input?.select();
    return input;
  }

  #drawRows({ rows, columns, layout, prompt }) {
    const lines = Array.from({ length: rows }, () =>
      Object.assign(document.createElement('div'), { className: 'row' }),
    );
    const used = lines.map(() => 0);
    for (const field of layout) {
      let [row, column] = [field.row - 1, field.column - 1];
      for (let done = 0; done < field.length && row < rows; row++, column = 0) {
        const width = Math.min(field.length - done, columns - column);
        const text = field.text.slice(done, done + width).padEnd(width);
        // An input cannot wrap, so one that should takes the rest of its first row and scrolls.
        const piece =
          field.protected || done > 0
            ? span(field.protected ? text : ' '.repeat(width))
            : this.#input(field, width, prompt);
        lines[row].append(' '.repeat(Math.max(0, column - used[row])), styled(piece, field));
        used[row] = column + width;
        done += width;
      }
    }
    return lines;
  }

  #input(field, width, prompt) {
    const input = Object.assign(document.createElement('input'), {
      type: field.intensity === 'hidden' ? 'password' : 'text',
      name: field.name,
      value: field.rightJustified ? field.text.trim() : field.text,
      maxLength: field.length,
      tabIndex: field.skipped ? -1 : 0,
      autocomplete: 'off',
      autocapitalize: field.upperCase ? 'characters' : 'off',
      spellcheck: false,
    });
    const label = prompt === null ? (field.label ?? field.name) : prompt || 'Reply';
    const subscript = /\([\d, ]+\)$/.exec(field.name)?.[0];
    input.ariaLabel = field.label && subscript ? `${label} ${subscript}` : label;
    input.style.width = `${width}ch`;
    if (field.blink) input.ariaInvalid = 'true';
    this.#fields.set(input, field);
    return input;
  }

  #moveTo({ row, column }) {
    const offsetIn = (field) => (row - field.row) * this.#screen.columns + column - field.column;
    const [input, field] =
      [...this.#fields].find(([, each]) => offsetIn(each) >= 0 && offsetIn(each) < each.length) ?? [];
    this.#cursor = { row, column };
    this.#element.style.setProperty('--row', row);
    this.#element.style.setProperty('--column', column);
    this.#focused = input ?? this.#element;
    this.resume();
    // Selected, so that typing replaces it as it would on a terminal.
    input?.setSelectionRange(offsetIn(field), input.value.length);
  }

  /** Some menus are answered by where the cursor is. */
  #point({ target, clientX, clientY }) {
    if (!this.#screen || this.#fields.has(target) || !getSelection().isCollapsed) return;
    const { left, top, width, height } = this.#element.getBoundingClientRect();
    const cell = (fraction, count) => Math.min(count, Math.max(1, Math.ceil(fraction * count)));
    const { rows, columns, prompt, cursor } = this.#screen;
    const pointed = { row: cell((clientY - top) / height, rows), column: cell((clientX - left) / width, columns) };
    if (prompt === null) this.#moveTo(pointed);
    else this.#moveTo({ ...cursor, column: cursor.column + this.inputs[0].value.length });
  }
}

function span(text) {
  return Object.assign(document.createElement('span'), { textContent: text });
}

function styled(element, field) {
  const flags = ['blink', 'reverse', 'underline', 'rightJustified'].filter((flag) => field[flag]);
  element.classList.add(...flags, field.intensity ?? 'normal');
  element.style.setProperty('--ink', `var(--${field.colour})`);
  if (field.background) element.style.setProperty('--paper', `var(--${field.background})`);
  return element;
}
