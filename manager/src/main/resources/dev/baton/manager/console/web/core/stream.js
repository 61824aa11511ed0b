import {send} from './api.js';

const RETRY_MILLIS = 2000;

/**
 * The latest server-sent event of each name, from an address that depends on a component's state. A hidden tab lets go
 * of its stream, since a browser keeps only a few connections to one server.
 */
export class Stream {
  events = {};
  broken = false;
  #url;
  #abort;
  #retry;

  constructor(host, urlOf) {
    Object.assign(this, {host, urlOf});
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

  #connect = async () => {
    this.#close();
    if (!this.#url || document.hidden || this.events.end) return;
    const {signal} = this.#abort = new AbortController();
    await read(this.#url, signal, (name, data) => this.#take(name, data)).catch(() => {});
    if (signal.aborted || this.events.end) return;
    this.#retry = setTimeout(this.#connect, RETRY_MILLIS);
    this.broken = true;
    this.host.requestUpdate();
  };

  #take(name, data) {
    this.events[name] = data;
    this.broken = false;
    this.host.requestUpdate();
  }

  #close() {
    clearTimeout(this.#retry);
    this.#abort?.abort();
  }
}

/** In place of EventSource, which cannot bear the token. */
async function read(url, signal, take) {
  const reader = (await send(url, {signal})).body.pipeThrough(new TextDecoderStream()).getReader();
  let rest = '';
  for (let piece; !(piece = await reader.read()).done && !signal.aborted;) {
    const blocks = (rest + piece.value).split('\n\n');
    rest = blocks.pop();
    for (const block of blocks) {
      const [, name, data] = block.match(/^event: (\w+)\ndata: (.*)/s) ?? [];
      if (name) take(name, JSON.parse(data));
    }
  }
}
