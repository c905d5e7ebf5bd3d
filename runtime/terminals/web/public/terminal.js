// Ties the page together: whose turn it is, what the keys do, and the status line.
import { setUpKeypad } from './keypad.js';
import { Line } from './line.js';
import { openTerminal } from './logon.js';
import { ScreenView } from './screen.js';
import { attentionKeyOf, Typing } from './typing.js';

/** A key struck this long after the last was sent is meant for the busy program; sooner, for its next screen. */
const PATIENCE_MS = 500;
const MAX_TYPED_AHEAD = 1000;

const element = (id) => document.getElementById(id);
const pictureOf = ({ layout, cursor }) => JSON.stringify([layout, cursor]);

class Terminal {
  #view = new ScreenView(element('screen'));
  #typing = new Typing(element('screen'), this.#view, (notice) => this.#tell(notice));
  #line = new Line(
    (screen) => this.#show(screen),
    (notice, final) => (final ? this.#ended(notice) : this.#tell(notice)),
  );
  #screen;
  /** Input has been sent, and its answer has not been shown. */
  #sending = false;
  #sentAtMs = 0;
  /** Keystrokes waiting for the turn, each a function that returns false if it is refused. */
  #typedAhead = [];

  constructor() {
    setUpKeypad(element('keypad'), (key) => this.#press(key));
    element('reconnect').addEventListener('click', () => this.connect());
    element('disconnect').addEventListener('click', () =>
      this.#line.disconnect().catch(({ message }) => this.#tell(message)),
    );
    document.addEventListener('keydown', (event) => this.#strike(event));
    for (const type of ['keyup', 'click', 'focusin']) document.addEventListener(type, () => this.#showStatus());
  }

  async connect() {
    element('reconnect').hidden = true;
    this.#tell('');
    try {
      if (!(await this.#line.rejoin())) await openTerminal(this.#line, element('logon'));
    } catch (error) {
      this.#ended(error.message);
    }
  }

  get #ready() {
    return Boolean(this.#screen?.ready) && !this.#sending;
  }

  #show(screen) {
    const last = this.#screen?.id === screen.id ? this.#screen : undefined;
    if (last && screen.version <= last.version) return;
    // An operator's message changes nothing else, and must not move the cursor.
    const isNotice = this.#ready && last && pictureOf(last) === pictureOf(screen) && screen.notice !== last.notice;
    if (!isNotice)
      this.#view.show(screen, this.#ready && last?.format === screen.format && last.prompt === screen.prompt);
    this.#screen = screen;
    this.#sending = false;
    document.title = `${screen.terminal} - cobmon`;
    // A screen reader is told the rows that are new.
    element('news').textContent = screen.text.filter((row) => !last?.text.includes(row)).join('\n');
    if (screen.alarms > (last?.alarms ?? Infinity))
      element('screen').animate({ filter: ['brightness(2)', 'none'] }, 250);
    if (!screen.connected) return this.#ended('');
    while (this.#ready && this.#typedAhead.length > 0) if (this.#typedAhead.shift()() === false) this.#typedAhead = [];
    this.#showStatus();
  }

  #strike(event) {
    if (event.key === 'Escape' && this.#screen?.connected) return this.#escape(event);
    const onButton = event.target.matches('button') && !/^F\d/.test(event.key) && !event.altKey;
    if (!this.#screen?.connected || onButton || event.isComposing) return;
    this.#tell('');
    const key = attentionKeyOf(event);
    const action = key ? () => this.#press(key) : this.#editing(event);
    if (!action) return;
    event.preventDefault();
    const patient =
      key !== 'ENTER' && this.#typedAhead.length === 0 && performance.now() - this.#sentAtMs > PATIENCE_MS;
    if (this.#ready || key === 'ATTN' || (key && patient)) action();
    else if (this.#typedAhead.length < MAX_TYPED_AHEAD) this.#typedAhead.push(action);
  }

  /** Tab goes round the fields, as on a terminal, so Escape is the way to the keypad and back. */
  #escape({ target }) {
    this.#typedAhead = [];
    if (target.matches('button')) this.#view.resume();
    else element('enter').focus();
  }

  /** Nothing, where the browser's own handling of the key is right. */
  #editing({ key, target, shiftKey, ctrlKey, metaKey }) {
    if (ctrlKey || metaKey) return undefined;
    if (key === 'ArrowUp' || key === 'ArrowDown') return () => this.#typing.climb(key === 'ArrowUp' ? -1 : 1);
    if (key === 'Tab' && this.#view.inputs.length > 0) return () => this.#typing.tab(shiftKey ? -1 : 1);
    if (key === 'Backspace' && !this.#ready) return () => this.#typing.backspace();
    if (key.length === 1 && !(this.#ready && target.matches('input'))) return () => this.#typing.type(key);
    return undefined;
  }

  #press(key) {
    if (!this.#screen?.connected || (key === 'ENTER' && !this.#ready)) return;
    const input = this.#ready ? { key, fields: this.#view.typed, cursor: this.#view.cursor } : { key };
    this.#sending = true;
    this.#sentAtMs = performance.now();
    this.#showStatus();
    this.#line.send(input).catch((error) => {
      this.#sending = false;
      this.#typedAhead = [];
      this.#view.focus(error.field);
      this.#tell(error.message);
      this.#showStatus();
    });
  }

  #ended(notice) {
    if (this.#screen) this.#screen = { ...this.#screen, connected: false, ready: false };
    this.#typedAhead = [];
    for (const input of this.#view.inputs) input.disabled = true;
    this.#tell(notice);
    element('reconnect').hidden = false;
    element('reconnect').focus();
    this.#showStatus();
  }

  #tell(notice) {
    element('notice').textContent = notice;
  }

  #showStatus() {
    const { terminal = '', connected = false, messageWaiting, notice } = this.#screen ?? {};
    const { row, column } = this.#view.cursor;
    element('name').textContent = terminal;
    element('state').textContent = connected ? (this.#ready ? 'Ready' : 'Wait') : 'Not connected';
    element('message').textContent = notice ?? (messageWaiting ? 'Message waiting' : '');
    element('place').textContent = connected ? [row, column].map((n) => String(n).padStart(2, '0')).join('/') : '';
    element('screen').ariaBusy = String(connected && !this.#ready);
    element('screen').classList.toggle('closed', !connected);
  }
}

new Terminal().connect();
