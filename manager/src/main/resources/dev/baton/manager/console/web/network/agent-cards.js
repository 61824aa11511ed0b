import {html} from '../core/component.js';
import {link} from '../core/route.js';
import {byName} from '../core/words.js';
import {agentIn} from '../parts/agent.js';
import {status} from '../parts/notices.js';

export const agentCards = (agents, tasks) => html`
  <ul class="agent-cards">
    ${agents.toSorted(byName).map(agent => html`
      <li class="card ${agent.state}">
        <div class="row spread"><strong title=${agent.name}>${agent.name}</strong>${status(agent.state)}</div>
        <p class="hint">${agent.kind === 'pool' ? 'Pool agent: plays any role' : 'Resident: keeps its own files'}</p>
        <p class="row">${work(agent, tasks.get(agent.task))}</p>
      </li>`)}
  </ul>`;

function work(agent, task) {
  if (task) {
    return html`${agentIn(task.agents, agent.role)} in <a href=${link({page: 'tasks', id: task.id})}>${task.title}</a>`;
  }
  return html`<span class="hint">${{idle: 'Ready for a task', busy: 'Finishing', lost: 'Has stopped answering'}[agent.state]}</span>`;
}
