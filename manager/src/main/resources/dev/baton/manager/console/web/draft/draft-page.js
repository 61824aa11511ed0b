import {Component, html, live, nothing} from '../core/component.js';
import {post, request} from '../core/api.js';
import {Stream} from '../core/stream.js';
import {go} from '../core/route.js';
import {count} from '../core/words.js';
import {failure} from '../parts/notices.js';
import {optionsForm} from './options-form.js';
import {pairingTable} from './pairing-table.js';
import {readTask} from './read-files.js';
import {sharingTable} from './sharing-table.js';
import '../parts/drop-zone.js';
import './file-editor.js';
import './scenario-list.js';

const PAUSE_MILLIS = 350;
const BLANK = {title: '', files: [], agents: [], residents: []};

/** A draft that was not submitted waits here while the user looks at another page. */
let unsent;

/** Puts a task together. Every change is checked by the manager, and nothing goes to an agent before it is submitted. */
class DraftPage extends Component {
  static properties = {
    mostBytes: {}, draft: {state: true}, review: {state: true}, checked: {state: true}, error: {state: true},
    sending: {state: true},
  };

  network = new Stream(this, () => '/api/events');
  #timer;

  connectedCallback() {
    super.connectedCallback();
    if (unsent) this.#change(unsent, 0);
  }

  render() {
    const agents = this.network.events.agents?.agents.filter(agent => agent.state !== 'lost') ?? [];
    return this.draft ? this.#workbench(agents) : this.#choice(agents);
  }

  #choice(agents) {
    return html`
      <div class="page-head">
        <div><h1>New task</h1><p class="hint">Start from your own files, or from a scenario.</p></div>
        ${agents.some(agent => agent.kind === 'resident')
            ? html`<button @click=${() => this.#change({})}>Use only resident agents</button>` : nothing}
      </div>
      ${failure(this.error)}
      <drop-zone folders heading="Drop a task's files or its folder here" @files=${this.#addFiles}
          hint="A domain and a problem for each agent, or one pair for the whole task. MA-PDDL, PDDL or the MAP-POP dialect.">
      </drop-zone>
      <scenario-list @pick=${this.#openScenario}></scenario-list>`;
  }

  #workbench(agents) {
    const {draft, review} = this;
    const change = changes => this.#change(changes);
    return html`
      <div class="page-head">
        <div><h1>New task</h1><p class="hint">${review?.task?.description || 'Nothing goes to an agent until you start it.'}</p></div>
        <button @click=${this.#startOver}>Start over</button>
      </div>
      ${failure(this.error)}
      <div class="workbench">
        <div class="stack">
          <file-editor .files=${draft.files} .findings=${review?.findings ?? []}
              @edit=${event => change({files: event.detail})} @files=${this.#addFiles}></file-editor>
          ${sharingTable(review?.task, draft.residents)}
        </div>
        <div class="stack">
          ${pairingTable(draft, review, change)}
          <form class="card" @submit=${this.#submit}>
            <h2>Options</h2>
            <label class="field">Title
              <input maxlength="200" .value=${live(draft.title)} @input=${event => change({title: event.target.value})}>
            </label>
            ${optionsForm(draft, review?.task, agents, change)}
            <button class="primary wide" id="start" ?disabled=${!this.#isReady}>Start planning</button>
            <p class="hint" role="status">${this.#outlook(agents)}</p>
          </form>
        </div>
      </div>`;
  }

  get #isReady() {
    return this.checked === this.draft && Boolean(this.review?.task) && !this.sending;
  }

  #outlook(agents) {
    if (this.checked !== this.draft) return 'Checking…';
    if (!this.review?.task) return 'The task has errors.';
    const needed = this.review.task.agents.length;
    const pool = agents.filter(agent => agent.kind === 'pool').length;
    return `It needs ${count(needed, 'pool agent')}` +
        (pool < needed ? `, and the network has ${pool}: it will wait for more.` : `, of the network's ${pool}.`);
  }

  async #openScenario({detail: name}) {
    await this.#attempt(async () => this.#change({title: name, ...await request(`/api/scenarios/${name}`)}, 0));
  }

  async #addFiles({detail: dropped}) {
    await this.#attempt(async () => {
      const {title, files} = await readTask(dropped, this.mostBytes);
      const kept = this.draft?.files.filter(old => !files.some(file => file.name === old.name)) ?? [];
      this.#change({title: this.draft?.title || title, files: [...kept, ...files]}, 0);
    });
  }

  #change(changes, pause = PAUSE_MILLIS) {
    this.draft = unsent = {...BLANK, ...this.draft, ...changes};
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#check(this.draft), pause);
  }

  async #check(draft) {
    const outcome = await post('/api/check', draft)
        .then(review => ({review, error: undefined}), error => ({review: undefined, error}));
    if (draft === this.draft) Object.assign(this, outcome, {checked: draft});
  }

  async #submit(event) {
    event.preventDefault();
    this.sending = true;
    await this.#attempt(async () => {
      const {id} = await post('/api/tasks', this.draft);
      unsent = undefined;
      go({page: 'tasks', id});
    });
    this.sending = false;
  }

  #startOver() {
    clearTimeout(this.#timer);
    this.draft = unsent = this.review = this.error = undefined;
  }

  async #attempt(work) {
    this.error = undefined;
    await work().catch(error => this.error = error);
  }
}

customElements.define('draft-page', DraftPage);
