import {Component, html, keyed, nothing} from './core/component.js';
import {logIn} from './core/api.js';
import {Resource} from './core/resource.js';
import {currentRoute, link} from './core/route.js';
import {empty, failure} from './parts/notices.js';
import {login} from './parts/login.js';
import './parts/theme-switch.js';
import './draft/draft-page.js';
import './network/network-page.js';
import './replay/trace-page.js';
import './replay/upload-page.js';
import './task/task-page.js';

const MENU = [['', 'Network'], ['new', 'New task'], ['traces', 'Replay']];

// The link that Baton prints holds the token, and so does the address that the login form leads to.
const offered = new URLSearchParams(location.search).get('token');
history.replaceState(null, '', `/${location.hash}`);
const isTokenWrong = offered !== null && !await logIn(offered.trim());

/** The frame around every page. */
class App extends Component {
  static properties = {route: {state: true}, loggedOut: {state: true}};

  about = new Resource(this, () => '/api/console');

  constructor() {
    super();
    this.route = currentRoute();
    addEventListener('hashchange', () => this.#navigate(currentRoute()));
    addEventListener('logged-out', () => this.loggedOut = true);
  }

  render() {
    const hasNetwork = this.about.value && !this.about.value.trace && !this.loggedOut;
    return html`
      <header class="masthead">
        <a class="brand" href="#/"><img src="/web/icon.svg" alt="" width="26" height="26">Baton</a>
        <nav aria-label="Pages">
          ${hasNetwork ? MENU.map(([page, label]) => html`
            <a href=${link({page})} aria-current=${page === this.route.page ? 'page' : nothing}>${label}</a>`) : nothing}
        </nav>
        <theme-switch></theme-switch>
      </header>
      <main tabindex="-1">${this.#page()}</main>`;
  }

  #page() {
    const {route, about: {value: about, error}} = this;
    if (this.loggedOut) return login(isTokenWrong);
    if (!about) return error ? failure(error) : nothing;
    if (about.trace) return html`<trace-page .route=${{...route, page: 'traces', id: about.trace}}></trace-page>`;
    switch (route.page) {
      case '':
        return html`<network-page></network-page>`;
      case 'new':
        return html`<draft-page .mostBytes=${about.mostUploadBytes}></draft-page>`;
      case 'tasks':
        return keyed(route.id, html`<task-page .route=${route}></task-page>`);
      case 'traces':
        return route.id
            ? keyed(route.id, html`<trace-page .route=${route}></trace-page>`)
            : html`<upload-page .mostBytes=${about.mostUploadBytes}></upload-page>`;
      default:
        return empty('There is no such page', html`<a href="#/">Go to the network</a>`);
    }
  }

  /** On a new page, the keyboard and the eye both start at the top. */
  #navigate(route) {
    if (route.page !== this.route.page || route.id !== this.route.id) {
      this.querySelector('main').focus({preventScroll: true});
      scrollTo(0, 0);
    }
    this.route = route;
  }
}

customElements.define('baton-app', App);
