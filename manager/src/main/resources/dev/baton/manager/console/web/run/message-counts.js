import {html} from '../core/component.js';
import {bytes, count, number} from '../core/words.js';
import {agent, badge, colour} from '../parts/agent.js';

const none = html`<p class="hint">The agents have sent each other nothing.</p>`;

export function typeCounts(flow) {
  if (!flow.messages) return none;
  const most = Math.max(...Object.values(flow.types));
  return html`
    <table class="bars">
      ${Object.entries(flow.types).map(([type, messages]) => html`
        <tr>
          <th scope="row">${type}</th>
          <td><div class="bar" .style=${`width: ${100 * messages / most}%`}></div></td>
          <td>${number(messages)}</td>
        </tr>`)}
    </table>
    <p class="hint">${count(flow.messages, 'message')}, ${bytes(flow.bytes)}. One to everyone counts once.</p>`;
}

export function pairCounts(roster, flow) {
  if (!flow.messages) return none;
  const direct = new Map(flow.direct.map(({from, to, messages}) => [`${from} ${to}`, messages]));
  const most = Math.max(1, ...direct.values());
  const cell = (from, to) => {
    const messages = direct.get(`${from} ${to}`) ?? 0;
    return html`<td .style=${`--share: ${messages / most}`}>${messages ? number(messages) : from === to ? '' : '·'}</td>`;
  };
  return html`
    <div class="scroll" tabindex="0">
      <table class="matrix">
        <thead><tr><th>From</th><th>To all</th>${roster.map((name, place) => html`<th>${badge(name, place)}</th>`)}</tr></thead>
        <tbody>
          ${roster.map((name, from) => html`
            <tr class=${colour(from)}>
              <th scope="row">${agent(name, from)}</th>
              <td>${number(flow.toAll[from])}</td>
              ${roster.map((_, to) => cell(from, to))}
            </tr>`)}
        </tbody>
      </table>
    </div>
    <p class="hint">A direct message carries facts that not everyone may see.</p>`;
}
