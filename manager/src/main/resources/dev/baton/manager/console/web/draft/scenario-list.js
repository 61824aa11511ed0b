import {Component, html, nothing} from '../core/component.js';
import {Resource} from '../core/resource.js';
import {byName, count} from '../core/words.js';
import {loaded} from '../parts/notices.js';

/** The bundled scenarios: single ones as cards, and each folder of them as a group. It emits `pick` with a name. */
class ScenarioList extends Component {
  list = new Resource(this, () => '/api/scenarios');

  render() {
    return loaded(this.list, ({scenarios}) => {
      const sorted = scenarios.toSorted(byName);
      const groups = Map.groupBy(sorted, ({name}) => name.split('/').slice(0, -1).join('/'));
      return html`
        <h2>Scenarios</h2>
        <div class="scenarios">${(groups.get('') ?? []).map(scenario => this.#card(scenario, ''))}</div>
        ${[...groups].map(([folder, members]) => folder ? html`
          <details class="card group">
            <summary><strong>${folder}</strong> <span class="hint">${count(members.length, 'scenario')}</span></summary>
            <div class="scenarios">${members.map(scenario => this.#card(scenario, `${folder}/`))}</div>
          </details>` : nothing)}`;
    });
  }

  #card({name, description}, folder) {
    return html`
      <button class="scenario" data-name=${name} @click=${() => this.emit('pick', name)}>
        <strong>${name.slice(folder.length)}</strong><span class="hint">${description}</span>
      </button>`;
  }
}

customElements.define('scenario-list', ScenarioList);
