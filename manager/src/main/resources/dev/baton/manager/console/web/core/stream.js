const RETRY_MILLIS = 2000;

/**
 * The latest server-sent event of each name, from an address that depends on a component's state. A hidden tab lets go
 * of its stream, since a browser keeps only a few connections to one server.
 */
export class Stream {
  events = {};
  broken = false;
  #url;
  #source;
  #retry;

  constructor(host, urlOf, names) {
    Object.assign(this, {host, urlOf, names});
    host.addController(this);
  }

  hostConnected() {
    document.addEventListener('visibilitychange', this.#connect);
  }

  hostDisconnected() {
    document.removeEventListener('visibilitychange', this.#connect);
    this.#close();
  }

  hostUpdate() {
    const url = this.urlOf();
    if (url !== this.#url) {
      this.#url = url;
      this.events = {};
      this.broken = false;
      this.#connect();
    }
  }

  #connect = () => {
    this.#close();
    if (!this.#url || document.hidden || this.events.end) return;
    this.#source = new EventSource(this.#url);
    for (const name of [...this.names, 'end']) {
      this.#source.addEventListener(name, event => this.#take(name, JSON.parse(event.data)));
    }
    this.#source.onerror = () => {
      this.#close();
      this.#retry = setTimeout(this.#connect, RETRY_MILLIS);
      this.broken = true;
      this.host.requestUpdate();
    };
  };

  #take(name, data) {
    this.events[name] = data;
    this.broken = false;
    if (name === 'end') this.#close();
    this.host.requestUpdate();
  }

  #close() {
    clearTimeout(this.#retry);
    this.#source?.close();
  }
}
