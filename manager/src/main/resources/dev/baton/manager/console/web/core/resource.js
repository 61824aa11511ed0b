import {request} from './api.js';

/**
 * What the API answers at an address that depends on a component's state. One request is under way at a time and the
 * latest address wins, so dragging a slider never queues work.
 */
export class Resource {
  value;
  error;
  #url;
  #busy = false;

  /** With `smooth`, the last value stays while the next one loads. */
  constructor(host, urlOf, {smooth = false} = {}) {
    Object.assign(this, {host, urlOf, smooth});
    host.addController(this);
  }

  hostUpdate() {
    const url = this.urlOf();
    if (url !== this.#url) {
      this.#url = url;
      this.value = this.smooth ? this.value : undefined;
      this.error = undefined;
      this.reload();
    }
  }

  async reload() {
    const url = this.#url;
    if (this.#busy || !url) return;
    this.#busy = true;
    const outcome = await request(url).then(value => ({value, error: undefined}), error => ({value: undefined, error}));
    this.#busy = false;
    if (url === this.#url || this.smooth) {
      Object.assign(this, outcome);
      this.host.requestUpdate();
    }
    if (url !== this.#url) this.reload();
  }
}
