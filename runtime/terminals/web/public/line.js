// The page's link to its terminal: input by HTTP, and screens pushed over a WebSocket.
const REMEMBERED = 'cobmon-terminal';
const RETRY_MS = 2000;

/** Rejects with the API's error: `code`, `message` and perhaps `field`. */
async function call(method, path, body, headers) {
  let response;
  try {
    // Without credentials the browser does not put up a log-on box of its own.
    const credentials = headers ? 'omit' : 'same-origin';
    response = await fetch(`api/terminals${path}`, { method, headers, credentials, body: JSON.stringify(body) });
  } catch {
    throw Object.assign(new Error('The monitor cannot be reached.'), { code: 'unreachable' });
  }
  const answer = await response.json().catch(() => ({}));
  if (!response.ok) throw Object.assign(new Error(`The answer was HTTP ${response.status}.`), answer.error);
  return answer;
}

export class Line {
  #id;
  #show;
  #lost;

  /** `show` is given each screen, perhaps out of order. `lost` is told of trouble, or its end, and if it is final. */
  constructor(show, lost) {
    this.#show = show;
    this.#lost = lost;
  }

  /** Finds the terminal that this tab had before it was reloaded. False if there is none. */
  async rejoin() {
    const id = sessionStorage.getItem(REMEMBERED);
    const screen = id && (await call('GET', `/${id}`).catch(() => undefined));
    if (screen) this.#join(screen);
    return Boolean(screen);
  }

  async open(name, credentials) {
    const bytes = credentials && new TextEncoder().encode(`${credentials.user}:${credentials.password}`);
    const headers = bytes ? { Authorization: `Basic ${btoa(String.fromCharCode(...bytes))}` } : {};
    this.#join(await call('POST', '', { name }, headers));
  }

  async send(input) {
    this.#show(await call('POST', `/${this.#id}/input`, input));
  }

  async disconnect() {
    await call('DELETE', `/${this.#id}`);
  }

  #join(screen) {
    this.#id = screen.id;
    sessionStorage.setItem(REMEMBERED, screen.id);
    this.#show(screen);
    if (screen.connected) this.#watch(screen.id);
  }

  #watch(id) {
    const socket = new WebSocket(new URL(`api/terminals/${id}/screens`, location.href).href.replace(/^http/, 'ws'));
    let connected = true;
    socket.addEventListener('message', ({ data }) => {
      const screen = JSON.parse(data);
      connected = screen.connected;
      this.#show(screen);
    });
    socket.addEventListener('close', () => connected && this.#recover(id));
  }

  async #recover(id) {
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    if (id !== this.#id) return;
    try {
      this.#join(await call('GET', `/${id}`));
      this.#lost('', false);
    } catch (error) {
      const final = error.code === 'no-terminal';
      this.#lost(final ? 'The monitor has ended this terminal.' : `${error.message} Trying again.`, final);
      if (!final) this.#recover(id);
    }
  }
}
