/** A browser keeps its storage apart for each port, as it does not keep cookies. */
const TOKEN = 'baton-token';
const DOWNLOAD_MILLIS = 60_000;

/** An address with a query, which leaves out the parameters that have no value. */
export function address(path, query = {}) {
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== null && value !== '');
  return given.length ? `${path}?${new URLSearchParams(given)}` : path;
}

/** Keeps the token if Baton takes it, and resolves to whether it did. */
export async function logIn(token) {
  const isRight = await fetch('/api/console', {headers: bearing(token)}).then(response => response.ok, () => false);
  if (isRight) localStorage.setItem(TOKEN, token);
  return isRight;
}

const bearing = token => ({Authorization: `Bearer ${token}`});

/** Resolves to a response that is no error. Rejects with an error that is written for the user, and has the `status`. */
export async function send(url, options = {}) {
  const headers = {...options.headers, ...bearing(localStorage.getItem(TOKEN))};
  const response = await fetch(url, {...options, headers}).catch(() => {
    throw new Error('Baton does not answer. Is it still running?');
  });
  if (response.status === 401) dispatchEvent(new Event('logged-out'));
  if (response.ok) return response;
  throw Object.assign(new Error((await content(response)).error ?? response.statusText), {status: response.status});
}

/** Resolves to JSON or to text, as the server sends it. */
export const request = (url, options) => send(url, options).then(content);

const content = response =>
    response.headers.get('Content-Type')?.startsWith('application/json') ? response.json() : response.text();

/** A plain link would not bear the token. */
export async function download(url, name) {
  const href = URL.createObjectURL(await (await send(url)).blob());
  Object.assign(document.createElement('a'), {href, download: name}).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_MILLIS);
}

export function post(url, value = {}) {
  return request(url, {method: 'POST', headers: {'Content-Type': 'application/json'}, body: JSON.stringify(value)});
}
