import {Component, html, keyed, nothing} from '../core/component.js';
import {empty} from '../parts/notices.js';

/** As in the style sheet. */
const LINE_PIXELS = 20;

/** A draft's files as text that can be changed, with each finding at its line. It emits `edit` with all the files. */
class FileEditor extends Component {
  static properties = {files: {}, findings: {}, chosen: {state: true}};

  /** Until the user picks a file or types in one, the first one with an error is shown. */
  get #file() {
    const wanted = this.chosen ?? this.findings.find(finding => finding.severity === 'error' && finding.line)?.file;
    return this.files.find(file => file.name === wanted) ?? this.files[0];
  }

  render() {
    const shown = this.#file;
    return html`
      <section class="card editor" aria-label="Files">
        <div class="file-tabs">
          ${this.files.map(file => html`
            <button aria-pressed=${file === shown} @click=${() => this.chosen = file.name}>
              ${file.name}${this.#mark(file)}
            </button>`)}
          <label class="button add">Add files <input type="file" class="unseen" multiple @change=${this.#add}></label>
          ${shown ? html`
            <button class="add" aria-label="Remove ${shown.name}"
                @click=${() => this.emit('edit', this.files.filter(file => file !== shown))}>Remove</button>` : nothing}
        </div>
        <ul class="findings" aria-live="polite">${this.findings.map(finding => this.#finding(finding))}</ul>
        ${shown ? keyed(shown.name, this.#text(shown)) : empty('No files', 'Resident agents bring their own.')}
      </section>`;
  }

  updated(changed) {
    const first = this.querySelector('.band.error');
    if (first && changed.has('findings') && !this.chosen) this.#scrollTo(first.offsetTop);
  }

  #mark(file) {
    const severities = this.findings.filter(finding => finding.file === file.name).map(finding => finding.severity);
    const worst = severities.includes('error') ? 'error' : 'warning';
    return severities.length ? html`<span class="tally ${worst}" title=${worst}>${severities.length}</span>` : nothing;
  }

  #finding(finding) {
    const {severity, file, line, column, message} = finding;
    return html`
      <li class=${severity}>
        <strong>${severity === 'doubt' ? 'unclear' : severity}</strong>
        ${line ? html`<button class="place" @click=${() => this.#show(finding)}>${file}:${line}:${column}</button>`
               : html`<code>${file}</code>`}
        <span>${message}</span>
      </li>`;
  }

  #text(file) {
    const lines = file.text.split('\n');
    const widest = lines.reduce((most, line) => Math.max(most, line.length + 3 * line.split('\t').length), 0);
    return html`
      <div class="source">
        <pre class="gutter" aria-hidden="true">${lines.map((_, index) => index + 1).join('\n')}</pre>
        ${this.findings.filter(finding => finding.file === file.name && finding.line).map(finding => html`
          <div class="band ${finding.severity}" .style=${`top: ${(finding.line - 1) * LINE_PIXELS}px; min-width: ${widest}ch`}></div>`)}
        <textarea aria-label=${file.name} wrap="off" spellcheck="false" autocapitalize="off" rows=${lines.length}
            cols=${widest} .value=${file.text} @input=${event => this.#edit(file, event.target.value)}></textarea>
      </div>`;
  }

  #edit(edited, text) {
    this.chosen = edited.name;
    this.emit('edit', this.files.map(file => file === edited ? {name: file.name, text} : file));
  }

  #add({target}) {
    this.emit('files', [...target.files].map(file => ({path: file.name, file})));
    target.value = '';
  }

  /** Selects the word at a finding's place, so that typing replaces it. Columns count characters, not UTF-16 units. */
  async #show({file, line, column}) {
    this.chosen = file;
    await this.updateComplete;
    const area = this.querySelector('textarea');
    const lines = area.value.split('\n');
    const before = [...lines.slice(0, line - 1), [...lines[line - 1] ?? ''].slice(0, column - 1).join('')].join('\n');
    const [word] = area.value.slice(before.length).match(/^[^\s()]*/);
    area.focus({preventScroll: true});
    area.setSelectionRange(before.length, before.length + word.length);
    this.#scrollTo((line - 1) * LINE_PIXELS);
  }

  #scrollTo(top) {
    const source = this.querySelector('.source');
    source.scrollTop = top - source.clientHeight / 2;
  }
}

customElements.define('file-editor', FileEditor);
