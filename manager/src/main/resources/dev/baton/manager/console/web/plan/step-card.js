import {html, nothing} from '../core/component.js';
import {call} from '../core/words.js';
import {agentIn, badge} from '../parts/agent.js';

const ENDS = {init: 'the initial state', goal: 'the goal'};

/** What a step needs and what needs it: its causal links, and the orderings that no link explains. */
export function stepCard(plan, step, {agents: roster, residents}, pick) {
  if (!step) {
    return html`
      <section class="card" id="step">
        <h2>Step</h2>
        <p class="hint">Select a step to see what it needs, and what needs it. In the timeline, the arrow keys move
          from step to step.</p>
      </section>`;
  }
  const other = id => {
    const found = plan.steps.find(candidate => candidate.id === id);
    return found ? html`
      <button class="quiet step-link" @click=${() => pick(id)}>
        ${badge(found.agent, roster.indexOf(found.agent))}${found.action ? call(found) : `a step at time ${found.time}`}
      </button>` : ENDS[id];
  };
  const list = (heading, items) => items.length ? html`<h3>${heading}</h3><ul class="links">${items.map(item => html`<li>${item}</li>`)}</ul>` : nothing;
  const linked = (word, fluent, id) => html`<code>${fluent}</code><div class="row hint">${word} ${other(id)}</div>`;
  const into = plan.causalLinks.filter(({to}) => to === step.id);
  const out = plan.causalLinks.filter(({from}) => from === step.id);
  const told = (facts = [], links) => facts.filter(fact => !links.some(({fluent}) => fluent === fact)).map(fact => html`<code>${fact}</code>`);
  const after = plan.orderings.filter(([first, second]) => second === step.id && !into.some(({from}) => from === first));
  const before = plan.orderings.filter(([first, second]) => first === step.id && !out.some(({to}) => to === second));
  return html`
    <section class="card" id="step" aria-live="polite">
      <div class="row spread">${agentIn(roster, step.agent)}<span class="hint">step ${step.id} · time ${step.time}</span></div>
      <p class="action">${step.action ? html`<code>${call(step)}</code>` : `${plan.view} is not told this action`}</p>
      ${residents.includes(step.agent) ? html`<p class="hint">A resident agent keeps its causal links to itself.</p>` : nothing}
      ${list('It needs', [...into.map(({fluent, from}) => linked('from', fluent, from)), ...told(step.preconditions, into)])}
      ${list('It gives', [...out.map(({fluent, to}) => linked('to', fluent, to)), ...told(step.effects, out)])}
      ${list('It must also follow', after.map(([first]) => other(first)))}
      ${list('It must also precede', before.map(([, second]) => other(second)))}
    </section>`;
}
