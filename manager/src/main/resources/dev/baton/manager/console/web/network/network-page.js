import {Component, html, nothing} from '../core/component.js';
import {Stream} from '../core/stream.js';
import {Resource} from '../core/resource.js';
import {count} from '../core/words.js';
import {empty, failure, loading, outage} from '../parts/notices.js';
import {isDamaged, isOpen} from '../task/task-action.js';
import {agentCards} from './agent-cards.js';
import {taskTable} from './task-table.js';

/** The agents, the queue and the past tasks, as they change. */
class NetworkPage extends Component {
  static properties = {showsAll: {state: true}, error: {state: true}};

  stream = new Stream(this, () => '/api/events');
  all = new Resource(this, () => this.showsAll ? '/api/tasks' : undefined);

  render() {
    const {agents, tasks} = this.stream.events;
    return html`
      <div class="page-head">
        <div><h1>Network</h1><p class="hint">${agents ? summary(agents.agents) : nothing}</p></div>
        <a class="button primary" href="#/new">New task</a>
      </div>
      ${outage(this.stream)} ${failure(this.error)}
      ${agents && tasks ? this.#content(agents, tasks) : loading()}`;
  }

  #content({agents, connected, storeTrouble}, {tasks, older}) {
    // The stream has every damaged task that is not yet removed.
    const earlier = this.all.value?.tasks.filter(task => !isDamaged(task)) ?? [];
    const known = new Map([...earlier, ...tasks].map(task => [task.id, task]));
    const open = tasks.filter(isOpen);
    const past = [...known.values()].filter(task => !isOpen(task)).reverse();
    return html`
      ${connected ? nothing : html`
        <p class="notice bad" role="alert">The manager has no connection to its broker. Tasks wait until it has.</p>`}
      ${failure(storeTrouble && {message: `${storeTrouble}. Tasks wait until it can`})}
      <section aria-label="Agents">
        ${agents.length ? agentCards(agents, known) : html`<div class="card">${empty('No agent has joined',
            html`Start one with <code>baton agent</code>. A task needs an agent for each of its roles.`)}</div>`}
      </section>
      <section class="card" id="queue" @failed=${event => this.error = event.detail}>
        <h2>Queue</h2>
        ${open.length ? taskTable(open) : html`<p class="hint">Nothing is running or waiting.</p>`}
      </section>
      <section class="card" id="past" @failed=${event => this.error = event.detail}>
        <h2>Past tasks</h2>
        ${past.length ? taskTable(past) : empty('No task has ended yet',
            html`<a href="#/new">Try a bundled scenario</a>, and watch the agents work out a plan.`)}
        ${older && !this.showsAll
            ? html`<button @click=${() => this.showsAll = true}>Show ${count(older, 'older task')}</button>` : nothing}
      </section>`;
  }
}

function summary(agents) {
  const states = ['idle', 'busy', 'lost']
      .map(state => [state, agents.filter(agent => agent.state === state).length])
      .filter(([, size]) => size)
      .map(([state, size]) => `${size} ${state}`);
  return [count(agents.length, 'agent'), ...states].join(' · ');
}

customElements.define('network-page', NetworkPage);
