import {Component, html, nothing} from '../core/component.js';
import {address} from '../core/api.js';
import {Resource} from '../core/resource.js';
import {count} from '../core/words.js';
import {agentIn} from '../parts/agent.js';
import {empty, loaded} from '../parts/notices.js';
import {isOpen} from '../task/task-action.js';
import '../parts/svg-picture.js';
import './graph-level.js';

/** The answers while a run's trace has not begun, or ends before its graph does. */
const NOT_YET = [404, 409];

/** The dis-RPG as a table, with a row for each level and a column for each agent. One agent's is also drawn. */
class GraphPanel extends Component {
  static properties = {task: {}, view: {}, fluent: {state: true}, node: {state: true}, filter: {state: true}};

  graphs = new Resource(this, () => this.#address('json'));
  picture = new Resource(this, () => this.graphs.value?.graphs.length === 1 ? this.#address('svg') : undefined);

  /** The task as it stood when the graphs were last asked for. */
  #asked;

  /** To ask takes the manager some work, so it is done again only when the run has moved on. */
  willUpdate() {
    const {rounds, status} = this.#asked ??= this.task;
    if (this.#isEarly && (this.task.rounds !== rounds || this.task.status !== status)) {
      this.#asked = this.task;
      this.graphs.reload();
    }
  }

  get #isEarly() {
    return NOT_YET.includes(this.graphs.error?.status) && isOpen(this.#asked);
  }

  render() {
    if (this.#isEarly) {
      return html`<div class="card">${empty('The agents are still building it', 'The dis-RPG will appear here once they search.')}</div>`;
    }
    return loaded(this.graphs, ({graphs}) => html`
      ${graphs.length === 1 ? html`
        <section class="card">
          ${loaded(this.picture, text => html`
            <svg-picture .text=${text} label="The levels of the graph, from left to right" .selected=${this.node}
                @pick=${event => this.node = event.detail}></svg-picture>`)}
        </section>` : nothing}
      <section class="card" @pick=${event => this.fluent = event.detail}>
        <div class="row spread graph-head">
          <p class="hint">A fluent's level is how many time steps it takes to reach, if no action ever undid anything.
            Badges show who knows it or can bring it about, and a dashed fluent is one that the agent was only told of.
            Select one to see who else has it.</p>
          <input type="search" placeholder="Filter" aria-label="Filter fluents and actions"
              @input=${event => this.filter = event.target.value.toLowerCase()}>
        </div>
        <div class="scroll tall" tabindex="0">${this.#table(graphs)}</div>
      </section>`);
  }

  #address(format) {
    return address(`/api/tasks/${this.task.id}/graph`, {view: this.view, format});
  }

  #table(graphs) {
    const roster = this.task.agents;
    const deepest = graphs.flatMap(graph => graph.fluents).reduce((most, {level}) => Math.max(most, level), 0);
    return html`
      <table class="levels" .style=${`--agents: ${graphs.length}`}>
        <thead>
          <tr>
            <th>Level</th>
            ${graphs.map(({agent, fluents, actions}) => html`
              <th>
                ${agentIn(roster, agent)}
                <p class="hint">${count(fluents.length, 'fluent')}${this.task.residents.includes(agent)
                    ? ' that this resident agent shared' : `, ${count(actions.length, 'action')}`}</p>
              </th>`)}
          </tr>
        </thead>
        <tbody>
          ${Array.from({length: deepest + 1}, (_, level) => html`
            <tr>
              <th scope="row">${level}</th>
              ${graphs.map(graph => html`
                <td><graph-level .graph=${graph} .level=${level} .roster=${roster} .selected=${this.fluent}
                    .filter=${this.filter ?? ''}></graph-level></td>`)}
            </tr>`)}
        </tbody>
      </table>`;
  }
}

customElements.define('graph-panel', GraphPanel);
