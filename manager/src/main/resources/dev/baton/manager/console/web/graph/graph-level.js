import {Component, html, nothing} from '../core/component.js';
import {call, count, number} from '../core/words.js';
import {badge} from '../parts/agent.js';

const FIRST_SHOWN = 12;
const MORE_SHOWN = 200;
const MOST_BADGES = 4;

/** One level of one agent's graph: its fluents with the goals first, and its actions. It emits `pick` with a fluent. */
class GraphLevel extends Component {
  static properties = {graph: {}, level: {}, roster: {}, selected: {}, filter: {}, shown: {state: true}, open: {state: true}};

  render() {
    const shown = this.shown ?? FIRST_SHOWN;
    const wanted = (level, words) => level === this.level && words().toLowerCase().includes(this.filter);
    const fluents = this.graph.fluents.filter(({level, fluent}) => wanted(level, () => fluent)).sort((one, other) => other.goal - one.goal);
    const actions = this.graph.actions.filter(action => wanted(action.level, () => call(action)));
    const visible = fluents.filter(({fluent}, index) => index < shown || fluent === this.selected);
    return html`
      <div class="chips">
        ${visible.map(fluent => this.#fluent(fluent))}
        ${fluents.length > visible.length ? html`
          <button class="quiet" @click=${() => this.shown = shown + MORE_SHOWN}>${number(fluents.length - visible.length)} more</button>` : nothing}
      </div>
      ${actions.length ? html`
        <details @toggle=${event => this.open = event.target.open}>
          <summary class="hint">${count(actions.length, 'action')} can start here</summary>
          ${this.open ? actions.slice(0, MORE_SHOWN).map(action => html`<div><code>${call(action)}</code></div>`) : nothing}
          ${actions.length > MORE_SHOWN ? html`<p class="hint">The filter finds the others.</p>` : nothing}
        </details>` : nothing}`;
  }

  #fluent({fluent, achievers, goal}) {
    const isSelected = fluent === this.selected;
    const isTold = achievers.length && !achievers.includes(this.graph.agent);
    return html`
      <button class="fluent ${goal ? 'goal' : ''} ${isTold ? 'told' : ''}" aria-pressed=${isSelected}
          @click=${() => this.emit('pick', isSelected ? undefined : fluent)}>
        ${goal ? html`<strong>goal</strong>` : nothing}<code>${fluent}</code>
        ${achievers.slice(0, MOST_BADGES).map(name => badge(name, this.roster.indexOf(name)))}
        ${achievers.length > MOST_BADGES ? `+${achievers.length - MOST_BADGES}` : nothing}
      </button>`;
  }
}

customElements.define('graph-level', GraphLevel);
