import {Component, html, keyed, nothing} from '../core/component.js';
import {address} from '../core/api.js';
import {Resource} from '../core/resource.js';
import {Stream} from '../core/stream.js';
import {link} from '../core/route.js';
import {count, sentence, when} from '../core/words.js';
import {empty, failure, loaded, outage, status} from '../parts/notices.js';
import {viewSwitch} from '../parts/view-switch.js';
import {runPanel} from '../run/run-panel.js';
import {isDamaged, isOpen} from './task-action.js';
import '../graph/graph-panel.js';
import '../plan/plan-panel.js';
import '../replay/replay-panel.js';

const TABS = [['run', 'Run'], ['plan', 'Plan'], ['graph', 'dis-RPG'], ['replay', 'Replay']];

/** One task. Until a tab is chosen it shows the run, and then the plan. */
class TaskPage extends Component {
  static properties = {route: {}, error: {state: true}};

  details = new Resource(this, () => address(`/api/tasks/${this.route.id}`, {view: this.route.view}), {smooth: true});
  stream = new Stream(this, () => this.#streamAddress());

  /** As the details and the events so far describe it. */
  #task;
  #details;

  /** Another view has other details, and nothing of the last one may stay. */
  willUpdate() {
    const {value} = this.details;
    this.#task = value && {...value === this.#details ? this.#task : value, ...this.stream.events.task};
    this.#details = value;
  }

  render() {
    return loaded(this.details, () => {
      const task = this.#task;
      return html`
        <div class="page-head" @failed=${event => this.error = event.detail}>
          <div>
            <h1>${task.title} <span role="status">${status(task.status)}</span></h1>
            <p class="hint">${facts(task)}</p>
          </div>
          <task-action .task=${task}></task-action>
        </div>
        ${outage(this.stream)} ${failure(this.error)}
        ${task.warnings.map(text => html`<p class="notice">${sentence(text)}</p>`)}
        ${isDamaged(task) ? damage(task) : this.#tabs(task)}`;
    });
  }

  #tabs(task) {
    return html`
      <div class="tab-bar">
        <nav class="tabs" aria-label="This task">
          ${TABS.map(([tab, label]) => html`
            <a href=${link({...this.route, tab})} aria-current=${tab === this.#tab ? 'page' : nothing}>${label}</a>`)}
        </nav>
        ${viewSwitch(this.route, task.agents)}
      </div>
      ${keyed(this.route.view, this.#panel(task, this.route.view))}`;
  }

  get #tab() {
    return this.route.tab || (isOpen(this.#task) ? 'run' : 'plan');
  }

  #streamAddress() {
    const wanted = this.#task && !isDamaged(this.#task) && (isOpen(this.#task) || this.#tab === 'run');
    return wanted ? address(`/api/tasks/${this.route.id}/events`, {view: this.route.view}) : undefined;
  }

  #panel(task, view) {
    if (task.status === 'waiting' && task.detail.includes('task store')) {
      return html`<div class="card">${empty('Waiting for the disk', sentence(`it ${task.detail}`))}</div>`;
    }
    if (task.status === 'waiting') {
      return html`<div class="card">${empty('Waiting for agents', html`
        ${sentence(task.detail ? `it ${task.detail}` : task.attempts ? 'it will run again' : 'the manager has no broker yet')}
        <code>baton agent</code> adds one to the network.`)}</div>`;
    }
    if (!(task.traced && task.attempts) && this.#tab !== 'plan') {
      return html`<div class="card">${empty('This task has no trace', task.attempts
          ? html`This page is drawn from the agents' messages, and <code>--no-traces</code> keeps the manager from recording them.`
          : 'Its agents never started.')}</div>`;
    }
    switch (this.#tab) {
      case 'run':
        return runPanel(task, this.stream.events);
      case 'graph':
        return html`<graph-panel .task=${task} .view=${view}></graph-panel>`;
      case 'replay':
        return html`<replay-panel .trace=${task.id} .view=${view} .growing=${isOpen(task)}></replay-panel>`;
      default:
        return isOpen(task)
            ? html`<div class="card">${empty('The agents are still at work', 'The plan will appear here.')}</div>`
            : html`<plan-panel .task=${task} .view=${view}></plan-panel>`;
    }
  }
}

const damage = task => html`<div class="card">${empty('This task is damaged', html`
  ${sentence(task.detail)} Restore its files from a backup and restart the manager, or remove it.`)}</div>`;

const facts = task => isDamaged(task) ? task.id : [
  count(task.agents.length, 'agent') + (task.residents.length ? `, ${task.residents.length} resident` : ''),
  `strategy ${task.strategy}`,
  `seed ${task.seed}`,
  ...task.attempts > 1 ? [`attempt ${task.attempts}`] : [],
  `accepted ${when(task.accepted)}`,
  task.id,
].join(' · ');

customElements.define('task-page', TaskPage);
