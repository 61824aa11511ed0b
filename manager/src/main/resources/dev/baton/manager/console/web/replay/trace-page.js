import {Component, html, keyed, nothing} from '../core/component.js';
import {Resource} from '../core/resource.js';
import {count} from '../core/words.js';
import {loaded} from '../parts/notices.js';
import {viewSwitch} from '../parts/view-switch.js';
import './replay-panel.js';

/** The replay of a trace that came as a file. */
class TracePage extends Component {
  static properties = {route: {}};

  summary = new Resource(this, () => `/api/traces/${this.route.id}`);

  render() {
    const {id, view} = this.route;
    return loaded(this.summary, ({title, roster, extractOf}) => html`
      <div class="page-head">
        <div><h1>${title || 'Replay'}</h1><p class="hint">A trace of ${count(roster.length, 'agent')}${
            extractOf && `, with only what ${extractOf} sent and received`}</p></div>
        ${extractOf ? nothing : viewSwitch(this.route, roster)}
      </div>
      ${keyed(view, html`<replay-panel .trace=${id} .view=${view}></replay-panel>`)}`);
  }
}

customElements.define('trace-page', TracePage);
