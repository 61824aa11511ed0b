import {html, nothing} from '../core/component.js';
import {number} from '../core/words.js';
import {agentIn} from '../parts/agent.js';

export function measures({metrics, strategy, privateGoals: goals}) {
  const figures = [
    ['Actions', metrics.actions],
    ['Time steps', metrics.timeSteps],
    ['At once', metrics.parallelism],
    ['Cost', metrics.cost],
    ['Private goals', goals.length ? `${goals.filter(goal => goal.met).length} of ${goals.length}` : null],
    ['Rounds', metrics.rounds],
    ['Messages', metrics.messages],
    ['Seconds', metrics.seconds],
    ['Found by', strategy],
  ];
  return html`
    <dl class="measures">
      ${figures.map(([name, value]) => value === null ? nothing : html`<div><dt>${name}</dt><dd>${number(value)}</dd></div>`)}
    </dl>`;
}

export const privateGoals = ({privateGoals: goals}, roster) => goals.length ? html`
  <section class="card">
    <h2>Private goals</h2>
    <ul class="links">
      ${goals.map(({agent, goal, met}) => html`
        <li>
          <div class="row spread">
            ${agentIn(roster, agent)}<span class="status ${met ? 'solved' : 'limit'}">${met ? 'met' : 'not met'}</span>
          </div>
          <code>${goal}</code>
        </li>`)}
    </ul>
  </section>` : nothing;
