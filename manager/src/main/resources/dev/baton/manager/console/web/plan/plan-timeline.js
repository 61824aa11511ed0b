import {Component, html, nothing, svg} from '../core/component.js';
import {call, count} from '../core/words.js';
import {agent, colour} from '../parts/agent.js';
import {reveal} from '../parts/svg-picture.js';
import {arrange, LABEL_WIDTH, RULER_HEIGHT} from './timeline-layout.js';

/** A longer plan first shows as an overview, and has arrows only at the selected step. */
const MOST_TIME_STEPS_IN_FULL = 16;
const MOVES = {ArrowRight: [1, 0], ArrowLeft: [-1, 0], ArrowDown: [0, 1], ArrowUp: [0, -1]};

/** A lane for each agent, with each step at its earliest time. It emits `pick` with a step's id. */
class PlanTimeline extends Component {
  static properties = {plan: {}, roster: {}, selected: {}, overview: {state: true}, width: {state: true}};

  #resizes = new ResizeObserver(([{contentRect}]) => requestAnimationFrame(() => this.width = Math.floor(contentRect.width)));
  #layout;

  firstUpdated() {
    this.#resizes.observe(this.querySelector('.timeline'));
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#resizes.disconnect();
  }

  render() {
    const isLong = this.plan.metrics.timeSteps > MOST_TIME_STEPS_IN_FULL;
    const overview = this.overview ?? isLong;
    const layout = this.#layout = arrange(this.plan, this.roster, this.width ?? 0, overview);
    const arrows = this.#arrows(isLong);
    const near = new Set(arrows.filter(arrow => arrow.near).flatMap(({from, to}) => [from, to]));
    return html`
      <section class="card">
        <div class="row spread">
          <h2>Timeline <span class="hint">${this.#legend(isLong)}</span></h2>
          ${isLong ? html`
            <div class="segments">
              <button aria-pressed=${overview} @click=${() => this.overview = true}>Overview</button>
              <button aria-pressed=${!overview} @click=${() => this.overview = false}>Actions</button>
            </div>` : nothing}
        </div>
        <div class="timeline ${overview ? 'overview' : ''} ${this.selected ? 'focused' : ''}" @keydown=${this.#move}>
          <div class="canvas" .style=${`width: ${layout.width}px; height: ${layout.height}px; --label: ${LABEL_WIDTH}px`}>
            <div class="ruler" .style=${`height: ${RULER_HEIGHT}px`}>
              <span class="lane-name">time</span>
              ${layout.ticks.map(({time, x}) => html`<span class="tick" .style=${`left: ${x}px`}>${time}</span>`)}
            </div>
            ${layout.lanes.map(({name, height, steps}, place) => html`
              <div class="lane" .style=${`height: ${height}px`}>
                <span class="lane-name" title=${count(steps, 'step')}>${agent(name, place)}</span>
              </div>`)}
            <svg class="arrows" width=${layout.width} height=${layout.height} aria-hidden="true">
              ${arrows.map(arrow => this.#arrow(arrow))}
            </svg>
            ${this.plan.steps.map(step => this.#step(step, near.has(step.id), overview))}
          </div>
        </div>
      </section>`;
  }

  updated(changed) {
    const selected = this.querySelector('[aria-pressed=true].step');
    if (selected && (changed.has('selected') || changed.has('overview'))) reveal(selected, this.querySelector('.timeline'));
  }

  #legend(isLong) {
    if (this.selected) return 'Arrows show what the selected step needs, and what needs it.';
    return isLong ? 'Select a step to see its links.' : 'Arrows are facts that one agent hands to another.';
  }

  /** All the links and orderings of the selected step, or else the handovers between agents. */
  #arrows(isLong) {
    const {boxes} = this.#layout;
    const linked = new Set(this.plan.causalLinks.map(({from, to}) => `${from} ${to}`));
    return this.plan.orderings
        .map(([from, to]) => ({from, to, causal: linked.has(`${from} ${to}`), near: [from, to].includes(this.selected)}))
        .filter(({from, to, causal, near}) =>
            this.selected ? near : !isLong && causal && boxes.get(from).lane !== boxes.get(to).lane);
  }

  #arrow({from, to, causal, near}) {
    const {path, tip: [x, y]} = this.#layout.route(from, to);
    return svg`
      <g class="${near ? 'near' : ''} ${causal ? '' : 'ordering'}">
        <path d=${path}></path>
        <polygon points="${x},${y} ${x - 6},${y - 3.5} ${x - 6},${y + 3.5}"></polygon>
      </g>`;
  }

  #step(step, isNear, overview) {
    const {x, y, width, height, lane} = this.#layout.boxes.get(step.id);
    const isSelected = step.id === this.selected;
    const shared = step.effects?.join(' ');
    const words = step.action ? call(step) : shared ? `gives ${shared}` : 'private';
    return html`
      <button class="step ${colour(lane)} ${step.action ? '' : 'outline'} ${isNear ? 'near' : ''}" data-step=${step.id}
          .style=${`left: ${x}px; top: ${y}px; width: ${width}px; height: ${height}px`}
          title=${words} aria-label="Time ${step.time}, ${step.agent}: ${words}" aria-pressed=${isSelected}
          tabindex=${isSelected || (!this.selected && step.id === 1) ? 0 : -1}
          @click=${() => this.emit('pick', isSelected ? undefined : step.id)}>
        ${overview ? nothing : html`<strong>${step.action ?? (shared ? 'gives' : 'private')}</strong><span>${step.args?.join(' ') ?? shared}</span>`}
      </button>`;
  }

  /** An arrow key goes to the nearest step that way, and prefers one in line. */
  #move(event) {
    const here = this.#layout.boxes.get(Number(event.target.dataset.step));
    if (event.key === 'Escape') this.emit('pick', undefined);
    if (!here || !MOVES[event.key]) return;
    event.preventDefault();
    const [right, down] = MOVES[event.key];
    const ahead = box => (box.x - here.x) * right + (box.y - here.y) * down;
    const aside = box => Math.abs((box.x - here.x) * down + (box.y - here.y) * right);
    const distance = box => ahead(box) + aside(box) * (right ? 1000 : 0.2);
    const [next] = [...this.#layout.boxes].filter(([, box]) => ahead(box) > 0)
        .sort(([, one], [, other]) => distance(one) - distance(other));
    if (next) {
      this.querySelector(`[data-step="${next[0]}"]`).focus();
      this.emit('pick', next[0]);
    }
  }
}

customElements.define('plan-timeline', PlanTimeline);
