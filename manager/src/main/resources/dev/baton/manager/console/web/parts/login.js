import {html, nothing} from '../core/component.js';

export const login = wasWrong => html`
  <form class="card login" action="/${location.hash}" method="get">
    <h1>Log in</h1>
    <p class="hint">Open the link that Baton printed when it started, or paste its token here.
      A manager keeps it in <code>console/token</code> in its data folder.</p>
    ${wasWrong ? html`<p class="notice bad" role="alert">That is not this console's token.</p>` : nothing}
    <label class="field">Token <input name="token" type="password" autocomplete="off" required autofocus></label>
    <button class="primary">Log in</button>
  </form>`;
