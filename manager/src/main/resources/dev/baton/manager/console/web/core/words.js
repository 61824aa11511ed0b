export const number = value => value.toLocaleString('en');

export const count = (value, one, many = `${one}s`) => `${number(value)} ${value === 1 ? one : many}`;

/** Orders things by name, with agent-2 before agent-10. */
export const byName = (one, other) => one.name.localeCompare(other.name, 'en', {numeric: true});

export const call = step => [step.action, ...step.args].join(' ');

/** Baton's reasons are written to follow a colon. One that starts with a file's name keeps its case. */
export const sentence = text => text.replace(/^[a-z](?=[a-z]*( |$))/, first => first.toUpperCase()) + (/[.?^]$/.test(text) ? '' : '.');

export function bytes(size) {
  if (size < 1e3) return `${size} B`;
  return size < 1e6 ? `${(size / 1e3).toFixed(1)} kB` : `${(size / 1e6).toFixed(1)} MB`;
}

export function when(instant) {
  const date = new Date(instant);
  const today = date.toDateString() === new Date().toDateString();
  return date.toLocaleString(undefined, today ? {timeStyle: 'medium'} : {dateStyle: 'medium', timeStyle: 'short'});
}
