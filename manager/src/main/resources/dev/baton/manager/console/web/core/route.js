import {address} from './api.js';

/** Pages are addressed as #/PAGE/ID/TAB?view=AGENT, so each can be bookmarked. */
export function currentRoute() {
  const [path, query] = location.hash.slice(2).split('?');
  const [page = '', id = '', tab = ''] = path.split('/');
  return {page, id: encodeURIComponent(id), tab, view: new URLSearchParams(query).get('view') ?? ''};
}

export function link({page = '', id, tab, view}) {
  return address(`#/${[page, id, tab].filter(Boolean).join('/')}`, {view});
}

export function go(route) {
  location.hash = link(route);
}
