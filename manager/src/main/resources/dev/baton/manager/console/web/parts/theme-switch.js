import {Component, html} from '../core/component.js';

const KEY = 'baton-theme';

/** The system's theme holds until the user picks one. */
class ThemeSwitch extends Component {
  static properties = {theme: {state: true}};

  constructor() {
    super();
    this.theme = localStorage.getItem(KEY) ?? '';
  }

  render() {
    return html`
      <select aria-label="Theme" @change=${event => this.theme = event.target.value}>
        ${[['', 'System theme'], ['light', 'Light'], ['dark', 'Dark']].map(([value, label]) => html`
          <option value=${value} ?selected=${value === this.theme}>${label}</option>`)}
      </select>`;
  }

  updated() {
    document.documentElement.dataset.theme = this.theme;
    localStorage.setItem(KEY, this.theme);
  }
}

customElements.define('theme-switch', ThemeSwitch);
