import {Component, html, live} from '../core/component.js';
import {number} from '../core/words.js';
import {STAGES} from '../run/stage-track.js';

/** Messages a second. */
const SPEEDS = [2, 8, 40, 1000];
const SHORTEST_TICK_MILLIS = 100;
const ICONS = {
  Back: 'M3 3h2v10H3zM13 3v10L6 8z',
  Play: 'M4 2.5v11L13.5 8z',
  Pause: 'M4 3h3v10H4zM9 3h3v10H9z',
  Step: 'M11 3h2v10h-2zM3 3v10l7-5z',
};

/** Play, pause, step and scrub. It emits `seek` with a position. */
class PlayControls extends Component {
  static properties = {summary: {}, position: {}, playing: {state: true}, speed: {state: true}};

  #timer;

  constructor() {
    super();
    this.speed = SPEEDS[1];
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    clearInterval(this.#timer);
  }

  render() {
    const {messages, more, chapters} = this.summary;
    const current = chapters.findLast(chapter => chapter.position <= this.position);
    return html`
      <div class="card controls">
        <div class="row">
          ${button('Back', () => this.#seek(this.position - 1))}
          ${button(this.playing ? 'Pause' : 'Play', () => this.#toggle(), 'primary')}
          ${button('Step', () => this.#seek(this.position + 1))}
          <input type="range" aria-label="Position" min="1" max=${messages} .value=${live(String(this.position))}
              @input=${event => this.#seek(event.target.valueAsNumber)}>
          <span class="position">${number(this.position)} <span class="hint">of ${number(messages)}${more ? '…' : ''}</span></span>
          <select aria-label="Speed" @change=${event => this.speed = Number(event.target.value)}>
            ${SPEEDS.map(speed => html`<option value=${speed} ?selected=${speed === this.speed}>${number(speed)} a second</option>`)}
          </select>
        </div>
        <div class="chips chapters" role="group" aria-label="Stages">
          ${chapters.map(chapter => html`
            <button aria-pressed=${chapter === current} @click=${() => this.#seek(chapter.position)}>${STAGES[chapter.stage][0]}</button>`)}
        </div>
      </div>`;
  }

  updated(changed) {
    if (!changed.has('playing') && !changed.has('speed')) return;
    clearInterval(this.#timer);
    const millis = Math.max(SHORTEST_TICK_MILLIS, 1000 / this.speed);
    if (this.playing) this.#timer = setInterval(() => this.#advance(Math.round(this.speed * millis / 1000)), millis);
  }

  #advance(messages) {
    this.playing = this.position + messages < this.summary.messages;
    this.emit('seek', this.position + messages);
  }

  #toggle() {
    if (!this.playing && this.position === this.summary.messages) this.emit('seek', 1);
    this.playing = !this.playing;
  }

  #seek(position) {
    this.playing = false;
    this.emit('seek', position);
  }
}

const button = (label, act, kind = '') => html`
  <button class="icon ${kind}" aria-label=${label} title=${label} @click=${act}>
    <svg viewBox="0 0 16 16" aria-hidden="true"><path d=${ICONS[label]}></path></svg>
  </button>`;

customElements.define('play-controls', PlayControls);
