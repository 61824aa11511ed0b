import {html, repeat} from '../core/component.js';
import {link} from '../core/route.js';
import {count, when} from '../core/words.js';
import {badge} from '../parts/agent.js';
import {status} from '../parts/notices.js';
import '../task/task-action.js';

const MOST_BADGES = 6;

export const taskTable = tasks => html`
  <table class="tasks">
    <thead>
      <tr><th>Task</th><th>Agents</th><th>State</th><th>Detail</th><th>Accepted</th><th><span class="unseen">Action</span></th></tr>
    </thead>
    <tbody>${repeat(tasks, task => task.id, row)}</tbody>
  </table>`;

const row = task => html`
  <tr>
    <td><a href=${link({page: 'tasks', id: task.id})}>${task.title}</a></td>
    <td class="badges">
      ${task.agents.slice(0, MOST_BADGES).map(badge)}
      ${task.agents.length > MOST_BADGES ? `+${task.agents.length - MOST_BADGES}` : ''}
    </td>
    <td>${status(task.status)}</td>
    <td class="hint">${task.detail.split('\n')[0] || (task.rounds ? count(task.rounds, 'round') : '')}</td>
    <td class="hint"><time datetime=${task.accepted}>${when(task.accepted)}</time></td>
    <td><task-action .task=${task}></task-action></td>
  </tr>`;
