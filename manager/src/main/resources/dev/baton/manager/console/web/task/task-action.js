import {Component, html} from '../core/component.js';
import {post, send} from '../core/api.js';
import {go} from '../core/route.js';

export const isOpen = task => task.status === 'waiting' || task.status === 'running';

export const isDamaged = task => task.status === 'damaged';

/** Cancels an open task, removes a damaged one, or runs an ended one again. It emits `failed` with an error. */
class TaskAction extends Component {
  static properties = {task: {}, busy: {state: true}};

  render() {
    const label = isOpen(this.task) ? 'Cancel' : isDamaged(this.task) ? 'Remove' : 'Run again';
    return html`
      <button aria-label="${label}: ${this.task.title}" ?disabled=${this.busy} @click=${this.#act}>${label}</button>`;
  }

  async #act() {
    this.busy = true;
    try {
      if (isOpen(this.task)) {
        await post(`/api/tasks/${this.task.id}/cancel`);
      } else if (isDamaged(this.task)) {
        await send(`/api/tasks/${this.task.id}`, {method: 'DELETE'});
        go({});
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
