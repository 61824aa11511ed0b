import {LitElement} from 'lit-element';

export {html, svg, nothing} from 'lit-html';
export {keyed} from 'lit-html/directives/keyed.js';
export {live} from 'lit-html/directives/live.js';
export {repeat} from 'lit-html/directives/repeat.js';

/**
 * A part of a page that has state; a part without any is a plain function that returns a template. Lit puts every
 * value into the page as text, so nothing that a user wrote can become markup.
 */
export class Component extends LitElement {
  /** No shadow root, so the style sheets apply everywhere. */
  createRenderRoot() {
    return this;
  }

  /** Tells the components around this one. */
  emit(name, detail) {
    this.dispatchEvent(new CustomEvent(name, {detail, bubbles: true}));
  }
}
