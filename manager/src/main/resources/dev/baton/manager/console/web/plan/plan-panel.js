import {Component, html, nothing} from '../core/component.js';
import {address, download} from '../core/api.js';
import {Resource} from '../core/resource.js';
import {link} from '../core/route.js';
import {sentence} from '../core/words.js';
import {agentIn} from '../parts/agent.js';
import {empty, failure, loaded} from '../parts/notices.js';
import {measures, privateGoals} from './measures.js';
import {stepCard} from './step-card.js';
import '../parts/svg-picture.js';
import './plan-timeline.js';

const ENDINGS = {
  unsolvable: 'There is no plan',
  limit: 'The search stopped at a limit',
  cancelled: 'The task was cancelled',
  failed: 'The task failed',
};

/** The plan of a task that has ended, or why there is none. */
class PlanPanel extends Component {
  static properties = {task: {}, view: {}, selected: {state: true}, error: {state: true}};

  plan = new Resource(this, () => this.#isResident ? undefined : this.#address('json'));
  picture = new Resource(this, () => this.plan.value?.steps?.length ? this.#address('svg') : undefined);

  render() {
    if (this.#isResident) {
      return html`<div class="card">${empty(`${this.view} is a resident agent`,
          'It keeps its view of the plan to itself. The manager learns only its steps and their order.')}</div>`;
    }
    return loaded(this.plan, plan => plan.steps ? this.#plan(plan) : this.#noPlan(plan));
  }

  get #isResident() {
    return this.task.residents.includes(this.view);
  }

  #address(format) {
    return address(`/api/tasks/${this.task.id}/plan`, {view: this.view, format});
  }

  #plan(plan) {
    const roster = this.task.agents;
    const step = plan.steps.find(({id}) => id === this.selected);
    return html`
      ${this.view ? html`
        <p class="notice">This is all that ${agentIn(roster, plan.view)} knows of the plan. Of the others' steps it has
          only the order, and the facts that they share with it. The measures are those of the whole run.</p>` : nothing}
      <div class="card summary">${measures(plan)}${this.#downloads()}</div>
      ${failure(this.error)}
      ${plan.steps.length ? html`
        <plan-timeline .plan=${plan} .roster=${roster} .selected=${this.selected}
            @pick=${event => this.selected = event.detail}></plan-timeline>
        <div class="plan">
          <section class="card" aria-label="Partial order">
            ${loaded(this.picture, text => html`
              <svg-picture .text=${text} label="The steps with their causal links and orderings" .selected=${`s${this.selected}`}
                  @pick=${event => this.selected = Number(event.detail?.slice(1))}></svg-picture>`)}
          </section>
          <div class="stack">
            ${stepCard(plan, step, this.task, id => this.selected = id)}
            ${privateGoals(plan, roster)}
          </div>
        </div>` : html`
        <div class="card">${empty('The goal holds already', 'The plan is empty.')}</div>${privateGoals(plan, roster)}`}`;
  }

  /** IPC names every action, so a view has none. */
  #downloads() {
    const name = `${this.task.title}${this.view && `-${this.view}`}`;
    const file = (label, url, extension) => html`
      <button @click=${() => this.#save(url, `${name}.${extension}`)}>${label}</button>`;
    return html`
      <div class="downloads" role="group" aria-label="Download">
        <span class="hint">Download</span>
        ${file('JSON', this.#address('json'), 'json')}
        ${this.view ? nothing : file('IPC', this.#address('ipc'), 'plan')}
        ${file('SVG', this.#address('svg'), 'svg')}
        ${this.task.traced ? file('Trace', address(`/api/tasks/${this.task.id}/trace`, {view: this.view}), 'trace') : nothing}
      </div>`;
  }

  async #save(url, name) {
    this.error = await download(url, name).catch(error => error);
  }

  #noPlan({status, reason}) {
    const ending = this.task.status === 'cancelled' ? 'cancelled' : status;
    const tab = (name, label) => html`<a class="button" href=${link({page: 'tasks', id: this.task.id, tab: name, view: this.view})}>${label}</a>`;
    return html`
      <section class="card no-plan">
        <h2>${ENDINGS[ending]}</h2>
        ${ending === 'cancelled' ? nothing : html`<p class="reason">${sentence(reason)}</p>`}
        ${this.task.traced && this.task.attempts ? html`
          <div class="row">${tab('graph', 'See what the agents can reach')}${tab('replay', 'Replay their messages')}</div>` : nothing}
      </section>`;
  }
}

customElements.define('plan-panel', PlanPanel);
