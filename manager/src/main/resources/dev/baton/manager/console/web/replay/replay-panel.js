import {Component, html, nothing} from '../core/component.js';
import {address} from '../core/api.js';
import {Resource} from '../core/resource.js';
import {sentence} from '../core/words.js';
import {empty, failure, loaded} from '../parts/notices.js';
import {agentRing} from '../run/agent-ring.js';
import {roundCard} from '../run/round-card.js';
import {messageCard} from './message-card.js';
import {ROWS, sequenceDiagram} from './sequence-diagram.js';
import '../parts/svg-picture.js';
import './play-controls.js';

const PAGE = 50;
const POLL_MILLIS = 1000;

/** Plays a trace. The browser holds only the messages around the present one, however long the trace is. */
class ReplayPanel extends Component {
  static properties = {trace: {}, view: {}, growing: {}, position: {state: true}};

  summary = new Resource(this, () => this.#address(''));
  page = new Resource(this, () => this.#address('/messages', this.#window()), {smooth: true});
  moment = new Resource(this, () => this.summary.value?.messages ? this.#address(`/messages/${this.position}`) : undefined, {smooth: true});
  #timer;

  constructor() {
    super();
    this.position = 1;
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    clearTimeout(this.#timer);
  }

  render() {
    return loaded(this.summary, summary => summary.messages ? this.#player(summary)
        : html`<div class="card">${empty('This trace has no messages', summary.trouble && sentence(summary.trouble))}</div>`);
  }

  /** A long trace is read bit by bit, and that of a running task grows. */
  updated(changed) {
    const {more} = this.summary.value ?? {};
    if (!this.#timer && (more || this.growing || changed.get('growing'))) {
      this.#timer = setTimeout(() => {
        this.#timer = undefined;
        this.summary.reload();
      }, more ? 0 : POLL_MILLIS);
    }
  }

  #address(path, query) {
    return address(`/api/traces/${this.trace}${path}`, {...query, view: this.view});
  }

  #window() {
    const last = Math.min(this.position - this.position % PAGE + PAGE + ROWS, this.summary.value?.messages ?? 0);
    const from = Math.max(1, this.position - this.position % PAGE - ROWS);
    return {from, count: Math.max(0, last - from + 1)};
  }

  #player(summary) {
    const {roster, messages, trouble, ending, more} = summary;
    const moment = this.moment.value;
    const seek = position => this.position = Math.min(messages, Math.max(1, position));
    return html`
      ${trouble ? html`<p class="notice bad">Only part of this trace is shown: ${trouble}.</p>` : nothing}
      ${trouble || ending || more || this.growing ? nothing : html`<p class="notice">This trace was cut short before its run ended.</p>`}
      ${failure(this.moment.error)}
      <play-controls .summary=${summary} .position=${this.position} @seek=${event => seek(event.detail)}></play-controls>
      <div class="replay">
        <div class="stack">
          ${sequenceDiagram(roster, this.page.value?.messages ?? [], this.position, seek)}
          ${moment ? messageCard(moment) : nothing}
        </div>
        ${moment ? html`
          <div class="card at-the-table">${agentRing(roster, moment.standing, moment.line)}${roundCard(roster, moment.standing)}</div>
          ${sketch(moment)}` : nothing}
      </div>`;
  }
}

function sketch({sketch: text, standing}) {
  const isPath = standing.round > 0 && standing.plan < 0;
  return html`
    <section class="card" id="sketch">
      <h2>${isPath ? 'The leading path' : 'The base plan'}</h2>
      <p class="hint">${caption(text, isPath, standing.stage)}</p>
      ${text ? html`<svg-picture .text=${text} label="The steps so far"></svg-picture>` : nothing}
    </section>`;
}

function caption(isDrawn, isPath, stage) {
  if (isPath) {
    return isDrawn ? 'Forward search has no base plan. This is the path to the latest state that came closer to the goal.'
        : 'The messages do not tell which search this round belongs to.';
  }
  if (!isDrawn) return 'It appears here once the search begins.';
  return stage === 'FINISHING' ? 'This was the last one. The agents hand in the best plan that they have confirmed.'
      : 'No message names an action, and ? is a hidden value.';
}

customElements.define('replay-panel', ReplayPanel);
