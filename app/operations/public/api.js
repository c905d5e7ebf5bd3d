// The page's link to the monitor. The session lasts as long as the tab.
const REMEMBERED = 'cobmon-operator';

/** Rejects with the API's error: `code` and `message`. */
async function call(method, path, body, authorization = `Bearer ${sessionStorage.getItem(REMEMBERED)}`) {
  // Without credentials the browser does not put up a log-on box of its own.
  const request = { method, headers: { authorization }, credentials: 'omit', body: JSON.stringify(body) };
  const response = await fetch(path, request).catch(() => {
    throw Object.assign(new Error('The monitor cannot be reached.'), { code: 'unreachable' });
  });
  const answer = await response.json().catch(() => ({}));
  if (!response.ok) throw Object.assign(new Error(`The answer was HTTP ${response.status}.`), answer.error);
  return answer;
}

export async function logOn({ user, password }) {
  const basic = btoa(String.fromCharCode(...new TextEncoder().encode(`${user}:${password}`)));
  sessionStorage.setItem(REMEMBERED, (await call('POST', 'session', {}, `Basic ${basic}`)).token);
}

export async function logOff() {
  await call('DELETE', 'session').catch(() => {});
  sessionStorage.removeItem(REMEMBERED);
}

export function readState(match) {
  return call('GET', `state?${new URLSearchParams({ match })}`);
}

export async function give(command) {
  return (await call('POST', 'commands', { command })).lines;
}
