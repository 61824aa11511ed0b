import {html, nothing} from '../core/component.js';

/** What each stage of the protocol is called, and what the agents do in it. */
export const STAGES = {
  STARTING: ['Start', 'The manager hands each agent its role.'],
  LINKING: ['Linking', 'The agents work out which variables they have in common.'],
  GROUNDING: ['Grounding', 'Each agent tells what it can bring about, which lets the others find more actions.'],
  GOALS: ['Goals', 'The agents pool the global goal.'],
  GRAPH: ['dis-RPG', 'The agents tell each other how early they can reach each shared fluent.'],
  REFINE: ['Refine', 'The baton agent names an open goal. All propose ways to close it, and vote.'],
  FORWARD: ['Forward search', 'Each agent searches with its own actions, and proposes states for the others to go on from.'],
  FINISHING: ['Finishing', 'The agents pool their orderings, and each checks the plan on its own view.'],
};

export function stageTrack(stage, ended, solved) {
  const search = stage === 'REFINE' || stage === 'FORWARD' ? stage : 'SEARCH';
  const track = ['STARTING', 'LINKING', 'GROUNDING', 'GOALS', 'GRAPH', search, 'FINISHING'];
  const now = ended && solved ? track.length : track.indexOf(stage);
  return html`
    <ol class="stages" aria-label="Stages">
      ${track.map((name, place) => html`
        <li class=${place < now ? 'done' : ended ? 'stopped' : ''} aria-current=${place === now ? 'step' : nothing}>
          ${STAGES[name]?.[0] ?? 'Search'}
        </li>`)}
    </ol>`;
}
