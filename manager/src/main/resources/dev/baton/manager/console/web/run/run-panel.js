import {html, nothing} from '../core/component.js';
import {sentence} from '../core/words.js';
import {empty, loading} from '../parts/notices.js';
import {isOpen} from '../task/task-action.js';
import {pairCounts, typeCounts} from './message-counts.js';
import {stageTrack} from './stage-track.js';
import {stepChart} from './step-chart.js';
import './recent-rounds.js';

/** A run as it stands, or as it ended. */
export function runPanel(task, {run, end}) {
  if (!run) {
    return end ? html`<div class="card">${empty('There is no run to show', 'The manager has no trace of this task.')}</div>` : loading();
  }
  const {standing, flow, growth, trouble} = run;
  const roster = task.agents;
  if (roster.length === 1) {
    return html`
      <div class="card">${empty(`${roster[0]} plans alone`, 'With no one to negotiate with, it sends no messages.')}</div>
      ${task.estimates.length > 1 ? html`<section class="card">${progress(task)}</section>` : nothing}`;
  }
  return html`
    ${trouble ? html`<p class="notice bad">The trace cannot be followed. ${sentence(trouble)}</p>` : nothing}
    ${stageTrack(standing.stage, !isOpen(task) && Boolean(end), task.status === 'solved')}
    <div class="run">
      <recent-rounds .roster=${roster} .run=${run}></recent-rounds>
      <section class="card">${progress(task, growth, standing)}</section>
      <section class="card pairs"><h2>Messages between agents</h2>${pairCounts(roster, flow)}</section>
      <section class="card"><h2>Messages by type</h2>${typeCounts(flow)}</section>
    </div>`;
}

/** A quick run is over before its estimate is sampled twice, and then the trace still tells how the plan grew. */
function progress(task, growth, standing) {
  if (task.estimates.length > 1) {
    const points = task.estimates.map(({round, estimate}) => [round, estimate]);
    return html`<h2>Estimated steps to the goal</h2>${stepChart([...points, [Math.max(task.rounds, points.at(-1)[0]), points.at(-1)[1]]])}`;
  }
  return html`
    <h2>${standing.plan >= 0 || !growth.length ? 'Steps in the base plan' : 'Legs in the leading path'}</h2>
    ${growth.length ? stepChart(growth.map(({round, size}) => [round, size])) : html`<p class="hint">The search has not begun.</p>`}`;
}
