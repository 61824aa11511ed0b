import {Component, html} from '../core/component.js';
import {count, number} from '../core/words.js';
import {badge} from '../parts/agent.js';
import {agentRing} from './agent-ring.js';
import {roundCard} from './round-card.js';

/** The agents in the present round, or in one of the latest that the user holds on to. */
class RecentRounds extends Component {
  static properties = {roster: {}, run: {}, held: {state: true}};

  render() {
    const {roster, run: {standing, recent}} = this;
    const shown = this.held ?? standing;
    return html`
      <section class="card"><h2>The agents</h2>${agentRing(roster, shown)}</section>
      ${roundCard(roster, shown)}
      <section class="card recent">
        <div class="row spread">
          <h2>Latest rounds</h2>
          <button class="quiet" ?hidden=${!this.held} @click=${() => this.held = undefined}>Back to the present</button>
        </div>
        ${recent.length ? html`<div class="scroll">${recent.toReversed().map(round => this.#row(round))}</div>`
                        : html`<p class="hint">The search has not begun.</p>`}
      </section>`;
  }

  #row(standing) {
    const {round, baton, goal, offers, verdicts} = standing;
    const states = offers.reduce((sum, offer) => sum + offer.count, 0);
    const isHeld = round === this.held?.round && baton === this.held.baton;
    return html`
      <button class="quiet row" aria-pressed=${isHeld} @click=${() => this.held = isHeld ? undefined : standing}>
        <span class="ordinal">${number(round)}</span>
        ${baton < 0 ? count(states, 'state') : badge(this.roster[baton], baton)}
        ${baton < 0 ? offers.map(({agent}) => badge(this.roster[agent], agent))
                    : goal ? html`<code>${goal}</code>` : verdicts.length ? 'asks if the plan is complete' : 'names no goal'}
      </button>`;
  }
}

customElements.define('recent-rounds', RecentRounds);
