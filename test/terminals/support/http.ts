/** Returns the status and the JSON body. */
export async function call(url, method, body, headers = {}) {
  const response = await fetch(url, { method, headers, body: typeof body === 'object' ? JSON.stringify(body) : body });
  const text = await response.text();
  return { status: response.status, headers: response.headers, body: text && JSON.parse(text) };
}

export async function openTerminal(site, request, headers) {
  const opened = await call(`${site}/api/terminals`, 'POST', request, headers);
  const url = `${site}${opened.headers.get('location')}`;
  return { ...opened, url, send: (input) => call(`${url}/input`, 'POST', input) };
}

export function basic(user, password) {
  return { Authorization: `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}` };
}
