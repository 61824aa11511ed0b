import {Component, html, nothing} from '../core/component.js';

/** Shrunk any further, a picture's text is too small to read, and scrolling is better. */
const LEAST_SCALE = 0.66;

/** A longer picture scrolls within its frame. */
const LONGEST_PIXELS = 1200;

/**
 * A picture that the server has laid out, restyled for the theme. It emits `pick` with the id of a box that is clicked,
 * and marks the `selected` box with its arrows.
 */
class SvgPicture extends Component {
  static properties = {text: {}, label: {}, selected: {}};

  #picture;

  willUpdate(changed) {
    if (!changed.has('text')) return;
    this.#picture = document.importNode(new DOMParser().parseFromString(this.text, 'image/svg+xml').documentElement, true);
    this.#picture.style.minWidth = `${LEAST_SCALE * this.#picture.width.baseVal.value}px`;
    this.#picture.classList.toggle('long', this.#picture.height.baseVal.value > LONGEST_PIXELS);
  }

  render() {
    return html`
      <div class="picture" tabindex="0" role="img" aria-label=${this.label}
          @click=${event => this.emit('pick', event.target.closest('.node')?.dataset.id)}>${this.#picture ?? nothing}</div>`;
  }

  updated(changed) {
    const near = new Set([this.selected]);
    for (const edge of this.querySelectorAll('.edge')) {
      const {from, to} = edge.dataset;
      if (edge.classList.toggle('near', from === this.selected || to === this.selected)) near.add(from).add(to);
    }
    for (const node of this.querySelectorAll('.node')) {
      node.classList.toggle('near', near.has(node.dataset.id));
      node.classList.toggle('selected', node.dataset.id === this.selected);
    }
    const selected = this.querySelector('.selected');
    this.#picture.classList.toggle('focused', Boolean(selected));
    if (selected && changed.has('selected')) reveal(selected, this.firstElementChild);
  }
}

/** Scrolls the frame, and not the page, until the element is in sight. */
export function reveal(element, frame) {
  const inner = element.getBoundingClientRect();
  const outer = frame.getBoundingClientRect();
  if (inner.top < outer.top || inner.bottom > outer.bottom) {
    frame.scrollTop += inner.top - outer.top - (outer.height - inner.height) / 2;
  }
  if (inner.left < outer.left || inner.right > outer.right) {
    frame.scrollLeft += inner.left - outer.left - (outer.width - inner.width) / 2;
  }
}

customElements.define('svg-picture', SvgPicture);
