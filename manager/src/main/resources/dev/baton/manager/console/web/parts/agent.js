import {html} from '../core/component.js';

const COLOURS = 10;

/** The class that colours all that is an agent's. It goes by the place in the roster, as in Baton's pictures. */
export const colour = place => place < 0 ? 'nobody' : `agent-${place % COLOURS}`;

/** An initial, with the number that a name ends in: names such as truck1 and truck2 differ only there. */
export function initials(name) {
  const [first = '?', ...rest] = name;
  return first.toUpperCase() + (rest.join('').match(/\d{1,2}$/)?.[0] ?? '');
}

export const badge = (name, place) => html`
  <span class="badge ${colour(place)}" role="img" aria-label=${name} title=${name}>${initials(name)}</span>`;

export const agent = (name, place) => html`
  <span class="agent ${colour(place)}" title=${name}>
    <span class="badge" aria-hidden="true" data-initials=${initials(name)}></span><span class="name">${name}</span>
  </span>`;

export const agentIn = (roster, name) => agent(name, roster.indexOf(name));
