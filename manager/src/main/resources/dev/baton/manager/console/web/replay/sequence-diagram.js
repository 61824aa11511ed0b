import {html, nothing, svg} from '../core/component.js';
import {number} from '../core/words.js';
import {badge, colour} from '../parts/agent.js';

export const ROWS = 13;

const MANAGER = -1;
const EVERYONE = -2;
const ROW_HEIGHT = 28;
const KEYS = {ArrowUp: -1, ArrowDown: 1, PageUp: -ROWS, PageDown: ROWS};

/** The messages around a position, between a lifeline for the manager and one for each agent. */
export function sequenceDiagram(roster, lines, position, seek) {
  const gap = Math.min(34, Math.max(22, 240 / (roster.length + 1)));
  const x = place => (place + 1.5) * gap;
  const width = (roster.length + 1) * gap;
  const first = Math.max(0, Math.min(lines.length - ROWS, position - (lines[0]?.position ?? 0) - Math.floor(ROWS / 2)));
  const press = event => {
    if (!KEYS[event.key]) return;
    event.preventDefault();
    seek(position + KEYS[event.key]);
  };
  return html`
    <section class="card sequence" .style=${`--lanes: ${width}px; --gap: ${gap}px`}>
      <div class="line head">
        <span>Round</span>
        <span class="lifelines">${badge('manager', MANAGER)}${roster.map(badge)}</span>
        <span>Message</span>
      </div>
      <div class="lines" role="listbox" aria-label="Messages" tabindex="0" aria-activedescendant="message-${position}" @keydown=${press}>
        ${lines.slice(first, first + ROWS).map((line, index, shown) => {
          const opensRound = line.round !== shown[index - 1]?.round;
          return html`
            <div class="line ${line.position > position ? 'ahead' : ''} ${opensRound ? 'opens' : ''}" id="message-${line.position}"
                role="option" aria-selected=${line.position === position} @click=${() => seek(line.position)}>
              <span class="hint">${opensRound ? number(line.round) : ''}</span>
              <svg width=${width} height=${ROW_HEIGHT} aria-hidden="true">
                <path class="life" d=${[MANAGER, ...roster.keys()].map(place => `M${x(place)} 0V${ROW_HEIGHT}`).join('')}></path>
                ${line.from < MANAGER ? nothing : arrow(line, roster, x)}
              </svg>
              <span class="words" title=${line.sentence}>${line.sentence}</span>
            </div>`;
        })}
      </div>
    </section>`;
}

/** A message to everyone has a head at each receiver. A direct one, which only its receiver may read, is dashed. */
function arrow({from, to}, roster, x) {
  const receivers = to === EVERYONE ? [...roster.keys()].filter(place => place !== from) : [to];
  const ends = [from, ...receivers].map(x);
  const y = ROW_HEIGHT / 2;
  const head = place => `M${x(place)} ${y}l${place > from ? -7 : 7} -4v8Z`;
  return svg`
    <g class="message ${colour(from)} ${from >= 0 && to >= 0 ? 'direct' : ''}">
      <path class="shaft" d="M${Math.min(...ends)} ${y}H${Math.max(...ends)}"></path>
      <path d=${receivers.map(head).join('')}></path>
      <circle cx=${x(from)} cy=${y} r="4"></circle>
    </g>`;
}
