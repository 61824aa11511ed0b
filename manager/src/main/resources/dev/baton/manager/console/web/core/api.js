/** An address with a query, which leaves out the parameters that have no value. */
export function address(path, query = {}) {
  const given = Object.entries(query).filter(([, value]) => value !== undefined && value !== null && value !== '');
  return given.length ? `${path}?${new URLSearchParams(given)}` : path;
}

/** Resolves to JSON or to text, as the server sends it. Rejects with an error that is written for the user. */
export async function request(url, options) {
  const response = await fetch(url, options).catch(() => {
    throw new Error('Baton does not answer. Is it still running?');
  });
  const isJson = response.headers.get('Content-Type')?.startsWith('application/json');
  const body = await (isJson ? response.json() : response.text());
  if (response.status === 401) {
    dispatchEvent(new Event('logged-out'));
  }
  if (!response.ok) {
    throw Object.assign(new Error(body.error ?? response.statusText), {status: response.status});
  }
  return body;
}

export function post(url, value = {}) {
  return request(url, {method: 'POST', headers: {'Content-Type': 'application/json'}, body: JSON.stringify(value)});
}
