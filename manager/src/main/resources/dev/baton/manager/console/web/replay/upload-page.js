import {Component, html} from '../core/component.js';
import {address, request} from '../core/api.js';
import {Resource} from '../core/resource.js';
import {go, link} from '../core/route.js';
import {when} from '../core/words.js';
import {requireWithin} from '../draft/read-files.js';
import {empty, failure, loaded, status} from '../parts/notices.js';
import '../parts/drop-zone.js';

const MOST_LISTED = 20;

/** Chooses a trace to replay: a file, or that of a task. */
class UploadPage extends Component {
  static properties = {mostBytes: {}, error: {state: true}};

  tasks = new Resource(this, () => '/api/tasks');

  render() {
    return html`
      <div class="page-head"><div><h1>Replay</h1><p class="hint">Step through all that the agents said to each other.</p></div></div>
      ${failure(this.error)}
      <drop-zone heading="Drop a trace here" hint="baton solve TASK --trace FILE records one." @files=${this.#upload}></drop-zone>
      <section class="card">
        <h2>Stored traces</h2>
        ${loaded(this.tasks, ({tasks}) => stored(tasks.filter(task => task.attempts).reverse().slice(0, MOST_LISTED)))}
      </section>`;
  }

  async #upload({detail: [chosen]}) {
    try {
      if (!chosen) return;
      requireWithin(chosen.file.size, this.mostBytes);
      const {id} = await request(address('/api/traces', {title: chosen.file.name}), {method: 'POST', body: chosen.file});
      go({page: 'traces', id});
    } catch (error) {
      this.error = error;
    }
  }
}

const stored = tasks => tasks.length ? html`
  <table class="tasks">
    <thead><tr><th>Task</th><th>State</th><th>Accepted</th></tr></thead>
    <tbody>
      ${tasks.map(task => html`
        <tr>
          <td><a href=${link({page: 'tasks', id: task.id, tab: 'replay'})}>${task.title}</a></td>
          <td>${status(task.status)}</td>
          <td class="hint">${when(task.accepted)}</td>
        </tr>`)}
    </tbody>
  </table>` : empty('No task has run yet', html`The manager records each one. <a href="#/new">Start a task</a>.`);

customElements.define('upload-page', UploadPage);
