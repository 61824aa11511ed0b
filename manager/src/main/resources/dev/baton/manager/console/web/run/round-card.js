import {html, nothing} from '../core/component.js';
import {count, number} from '../core/words.js';
import {agent, badge} from '../parts/agent.js';
import {STAGES} from './stage-track.js';

const MOST_FACTS = 3;

/** One round: who leads it, what it is about, what is proposed, and who votes for what. */
export function roundCard(roster, standing) {
  const {stage, round, baton, plan, goal, verdicts} = standing;
  const [title, explanation] = STAGES[stage];
  return html`
    <section class="card round">
      <h2>${round ? `Round ${number(round)} · ` : ''}${title}</h2>
      <p class="hint">${explanation}</p>
      ${baton < 0 ? nothing : html`
        <dl class="call">
          <div><dt>Baton</dt><dd>${agent(roster[baton], baton)}</dd></div>
          <div><dt>Base plan</dt><dd>${plan ? `plan ${plan}` : 'the empty plan'}</dd></div>
          <div><dt>Open goal</dt><dd>${goal ? html`<code class="chip open-goal">${goal}</code>` : html`<span class="hint">none is named</span>`}</dd></div>
        </dl>`}
      ${baton < 0 ? batches(roster, standing) : ballot(roster, standing)}
      ${verdicts.length ? html`
        <div class="chips verdicts">
          ${verdicts.slice(-roster.length).map(verdict => html`
            <span class="row">${badge(roster[verdict.agent], verdict.agent)}${verdict.solution ? 'confirms' : 'has open goals'}</span>`)}
        </div>` : nothing}
    </section>`;
}

/** The proposals of this round, and those earlier ones that get a vote in it. The most voted come first. */
function ballot(roster, {goal, offers, votes}) {
  const latest = [...new Map(votes.map(vote => [vote.agent, vote])).values()];
  const earlier = new Map(latest
      .filter(vote => vote.plan >= 0 && !offers.some(offer => offer.plan === vote.plan))
      .map(vote => [vote.plan, {plan: vote.plan, agent: vote.proposer}]));
  const backersOf = offer => latest.filter(vote => vote.plan === offer.plan);
  const rows = [...offers, ...earlier.values()].sort((one, other) => backersOf(other).length - backersOf(one).length);
  if (!rows.length) return nothing;
  const voters = chosen => chosen.map(vote => badge(roster[vote.agent], vote.agent));
  return html`
    <div class="scroll" tabindex="0">
      <table>
        <thead><tr><th>Plan</th><th>From</th><th>Adds</th><th>Votes</th></tr></thead>
        <tbody>
          ${rows.map(offer => {
            const backers = backersOf(offer);
            const vetoes = votes.filter(vote => vote.vetoes.includes(offer.plan));
            return html`
              <tr class=${backers.length ? 'backed' : ''}>
                <td>${offer.plan}</td>
                <td>${offer.agent < 0 ? nothing : agent(roster[offer.agent], offer.agent)}</td>
                <td>${offer.gives ? refinement(offer, goal) : html`<span class="hint">of an earlier round</span>`}</td>
                <td class="badges">${voters(backers)}${vetoes.length ? html`<span class="veto">veto</span>${voters(vetoes)}` : nothing}</td>
              </tr>`;
          })}
        </tbody>
      </table>
    </div>`;
}

/** That it gives the open goal goes without saying. */
const refinement = ({count: steps, gives}, goal) =>
    adds(steps ? count(steps, 'step') : 'only a link', gives.filter(fact => fact !== goal));

const batches = (roster, {offers}) => offers.length ? html`
  <div class="scroll" tabindex="0">
    <table>
      <thead><tr><th>From</th><th>Proposes, and what the first state changes</th></tr></thead>
      <tbody>
        ${offers.map(offer => html`
          <tr><td>${agent(roster[offer.agent], offer.agent)}</td><td>${adds(count(offer.count, 'state'), offer.gives)}</td></tr>`)}
      </tbody>
    </table>
  </div>` : nothing;

const adds = (amount, facts) => html`
  <div class="chips">
    <span>${amount}</span>
    ${facts.slice(0, MOST_FACTS).map(fact => html`<code class="chip">${fact}</code>`)}
    ${facts.length > MOST_FACTS ? html`<span class="hint">and ${facts.length - MOST_FACTS} more</span>` : nothing}
  </div>`;
