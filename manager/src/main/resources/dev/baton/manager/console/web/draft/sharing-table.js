import {html, nothing} from '../core/component.js';
import {count} from '../core/words.js';
import {agentIn} from '../parts/agent.js';

/** What each agent's files let it tell, and whom. */
export const sharingTable = (task, residents) => html`
  <section class="card" id="sharing">
    <h2>Who shares what with whom</h2>
    ${task ? table(task, residents) : html`<p class="hint">This shows once the task has no errors.</p>`}
  </section>`;

const table = ({roster, agents}, residents) => html`
  <table class="sharing">
    <thead><tr><th>Agent</th><th>Tells</th><th>These facts</th><th>Keeps to itself</th></tr></thead>
    ${agents.map(agent => html`<tbody>${rows(agent, roster)}</tbody>`)}
    ${residents.map(name => html`
      <tbody>
        <tr>
          <th scope="row">${agentIn(roster, name)}</th>
          <td colspan="3" class="hint">Resident: its files and its rules for sharing stay on its machine.</td>
        </tr>
      </tbody>`)}
  </table>`;

function rows(agent, roster) {
  const shares = agent.shares.length ? agent.shares : [{with: [], facts: []}];
  return shares.map((share, index) => html`
    <tr>
      ${index ? nothing : html`
        <th scope="rowgroup" rowspan=${shares.length}>
          ${agentIn(roster, agent.name)}<p class="hint">${count(agent.actions, 'action')}</p>
        </th>`}
      <td><div class="chips">${audience(share.with, roster)}</div></td>
      <td>${chips(share.facts, '')}</td>
      ${index ? nothing : html`
        <td rowspan=${shares.length}>${chips([...agent.secretSymbols, ...agent.secretObjects], 'secret')}</td>`}
    </tr>`);
}

function audience(names, roster) {
  if (!names.length) return html`<span class="hint">no one</span>`;
  return names.length > 2 && names.length === roster.length - 1 ? 'everyone' : names.map(name => agentIn(roster, name));
}

const chips = (words, kind) => html`<div class="chips">${words.map(word => html`<code class="chip ${kind}">${word}</code>`)}</div>`;
