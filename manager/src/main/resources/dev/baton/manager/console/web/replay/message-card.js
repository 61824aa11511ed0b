import {html} from '../core/component.js';
import {bytes, number} from '../core/words.js';

const LONGEST_JSON = 50_000;

/** All that one message holds. */
export const messageCard = ({line, details, json}) => html`
  <section class="card" id="message">
    <div class="row spread">
      <h2>${line.type}</h2>
      <span class="hint">message ${number(line.seq)} · ${bytes(line.bytes)}</span>
    </div>
    <p class="said">${line.sentence}</p>
    ${details.length
        ? html`<ul class="scroll details" tabindex="0">${details.map(detail => html`<li><code>${detail}</code></li>`)}</ul>`
        : html`<p class="hint">It tells no fact to an agent.</p>`}
    <details>
      <summary class="hint">As it travelled</summary>
      <pre class="scroll" tabindex="0">${json.length > LONGEST_JSON
          ? `${json.slice(0, LONGEST_JSON)}…` : JSON.stringify(JSON.parse(json).body, null, 2)}</pre>
    </details>
  </section>`;
