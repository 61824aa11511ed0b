import {Component, html} from '../core/component.js';
import {post} from '../core/api.js';
import {go} from '../core/route.js';

export const isOpen = task => task.status === 'waiting' || task.status === 'running';

/** Cancels an open task, or runs an ended one again. It emits `failed` with an error. */
class TaskAction extends Component {
  static properties = {task: {}, busy: {state: true}};

  render() {
    const label = isOpen(this.task) ? 'Cancel' : 'Run again';
    return html`
      <button aria-label="${label}: ${this.task.title}" ?disabled=${this.busy} @click=${this.#act}>${label}</button>`;
  }

  async #act() {
    this.busy = true;
    try {
      if (isOpen(this.task)) {
        await post(`/api/tasks/${this.task.id}/cancel`);
      } else {
        go({page: 'tasks', id: (await post(`/api/tasks/${this.task.id}/rerun`)).id});
      }
    } catch (error) {
      this.emit('failed', error);
    }
    this.busy = false;
  }
}

customElements.define('task-action', TaskAction);
