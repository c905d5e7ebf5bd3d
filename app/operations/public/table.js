// Text goes in as text, never as markup.
export function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** A panel whose rows stay in place between updates, so that a focused button or selected text is not lost. */
export class Table {
  #layout;
  #count = make('small');
  #body = make('tbody');
  #table;
  #empty;
  #rows = new Map();

  /** Each of `columns` gives a row's text, or its text and a class. Each of `actions` is a button on every row. */
  constructor(section, layout) {
    const { title, columns, actions } = (this.#layout = layout);
    const headings = [...Object.keys(columns), ...(actions ? [''] : [])].map((text) => make('th', {}, text));
    this.#table = make('table', { ariaLabel: title }, make('thead', {}, make('tr', {}, ...headings)), this.#body);
    this.#empty = make('p', { className: 'empty' });
    section.append(make('h2', {}, title, this.#count), make('div', { className: 'rows' }, this.#table), this.#empty);
  }

  show({ total, rows, trouble }) {
    const before = this.#rows;
    this.#rows = new Map();
    for (const row of rows) {
      const key = this.#layout.key(row);
      this.#rows.set(key, this.#filled(before.get(key) ?? this.#newRow(row), row));
    }
    for (const [key, element] of before) if (!this.#rows.has(key)) element.remove();
    [...this.#rows.values()].forEach((element, index) => {
      if (this.#body.children[index] !== element) this.#body.insertBefore(element, this.#body.children[index] ?? null);
    });
    this.#count.textContent = total > rows.length ? `the first ${rows.length} of ${total}` : total || '';
    this.#table.hidden = total === 0;
    Object.assign(this.#empty, { hidden: total > 0, textContent: trouble ?? this.#layout.empty });
  }

  #newRow(row) {
    const { columns, actions = {} } = this.#layout;
    const buttons = Object.entries(actions).map(([label, act]) =>
      make('button', { ariaLabel: `${label} ${row.name}`, onclick: () => act(row) }, label),
    );
    const last = buttons.length > 0 ? [make('td', { className: 'actions' }, ...buttons)] : [];
    return make('tr', {}, ...Object.keys(columns).map(() => make('td')), ...last);
  }

  #filled(element, row) {
    Object.values(this.#layout.columns).forEach((read, index) => {
      const [text = '', className = ''] = [read(row)].flat();
      const cell = element.cells[index];
      if (cell.textContent !== String(text)) cell.textContent = text;
      cell.className = className;
    });
    for (const button of element.querySelectorAll('button')) button.disabled = this.#layout.isIdle?.(row) ?? false;
    return element;
  }
}
