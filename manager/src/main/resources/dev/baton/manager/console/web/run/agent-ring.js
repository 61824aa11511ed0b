import {html, nothing, svg} from '../core/component.js';
import {number} from '../core/words.js';
import {colour, initials} from '../parts/agent.js';

const RADIUS = 108;
const MOST_NAMED = 12;
const LONGEST_NAME = 10;

/** The agents round a table, with the baton at its holder's side. `message` is drawn from its sender to its receivers. */
export function agentRing(roster, {round, baton}, message) {
  const angle = place => 360 * place / roster.length;
  const at = (place, radius = RADIUS) => {
    const radians = angle(place) * Math.PI / 180;
    return {x: radius * Math.sin(radians), y: -radius * Math.cos(radians)};
  };
  const size = Math.min(22, 2.6 * RADIUS / roster.length);
  const hears = place => place !== message.from && (message.to === place || message.to === -2);
  const label = baton < 0 ? `Round ${round}` : `Round ${round}. ${roster[baton]} holds the baton.`;
  return html`
    <svg class="ring" viewBox="-200 -160 400 320" role="img" aria-label=${label}>
      <circle class="table" r=${RADIUS}></circle>
      ${message?.from >= 0 ? roster.map((_, place) => hears(place) ? word(at(message.from), at(place), message.from) : nothing) : nothing}
      <circle class="middle" r="42"></circle>
      <text class="caption" y="-12">round</text>
      <text class="figure" y="16">${number(round)}</text>
      ${baton < 0 ? nothing : svg`
        <g class="baton" .style=${`transform: rotate(${angle(baton)}deg)`}>
          <path class="stick" d="M0 -54V-80"></path><path class="grip" d="M0 -50V-58"></path>
        </g>`}
      ${roster.map((name, place) => seat(name, place, at(place), size, place === baton,
          roster.length <= MOST_NAMED && at(place, RADIUS + size + 10)))}
    </svg>`;
}

const word = (from, to, sender) => svg`
  <line class="word ${colour(sender)}" x1=${from.x} y1=${from.y} x2=${to.x} y2=${to.y}></line>`;

function seat(name, place, {x, y}, size, holdsBaton, label) {
  const side = Math.abs(x) < 20 ? 'middle' : x > 0 ? 'start' : 'end';
  const short = name.length > LONGEST_NAME ? `${name.slice(0, LONGEST_NAME - 1)}…` : name;
  return svg`
    <g class="seat ${colour(place)}">
      <title>${name}</title>
      ${holdsBaton ? svg`<circle class="halo" cx=${x} cy=${y} r=${size + 4}></circle>` : nothing}
      <circle cx=${x} cy=${y} r=${size}></circle>
      <text class="initials" x=${x} y=${y} .style=${`font-size: ${0.75 * size}px`}>${initials(name)}</text>
      ${label ? svg`<text x=${label.x} y=${label.y * 1.04} text-anchor=${side}>${short}</text>` : nothing}
    </g>`;
}
