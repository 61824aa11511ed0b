import {html, nothing} from '../core/component.js';
import {go} from '../core/route.js';
import {agentIn} from './agent.js';

const MOST_BUTTONS = 5;

/** Chooses whose knowledge a page shows. The server works the view out, and sends nothing else. */
export function viewSwitch(route, roster) {
  if (roster.length < 2) return nothing;
  const choose = view => go({...route, view});
  if (roster.length > MOST_BUTTONS) {
    return html`
      <label class="view-switch">View as
        <select @change=${event => choose(event.target.value)}>
          ${['', ...roster].map(name => html`
            <option value=${name} .selected=${name === route.view}>${name || 'Everyone'}</option>`)}
        </select>
      </label>`;
  }
  return html`
    <div class="view-switch" role="group" aria-label="View as">View as
      <div class="segments">
        ${['', ...roster].map(name => html`
          <button aria-pressed=${name === route.view} @click=${() => choose(name)}>
            ${name ? agentIn(roster, name) : 'Everyone'}
          </button>`)}
      </div>
    </div>`;
}
