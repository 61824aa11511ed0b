import {Component, html, nothing} from '../core/component.js';

/** Takes files by drop or by dialog, and emits `files` with a `path` and a `file` for each. */
class DropZone extends Component {
  static properties = {heading: {}, hint: {}, folders: {type: Boolean}, over: {state: true}};

  render() {
    return html`
      <div class="drop ${this.over ? 'over' : ''}" @dragover=${this.#hover} @dragleave=${() => this.over = false}
          @drop=${this.#drop}>
        <h3>${this.heading}</h3>
        <p class="hint">${this.hint}</p>
        <div class="row">
          <label class="button">${this.folders ? 'Choose files' : 'Choose a file'}
            <input type="file" class="unseen" ?multiple=${this.folders} @change=${this.#choose}></label>
          ${this.folders ? html`
            <label class="button">Choose a folder
              <input type="file" class="unseen" webkitdirectory @change=${this.#choose}></label>` : nothing}
        </div>
      </div>`;
  }

  #hover(event) {
    event.preventDefault();
    this.over = true;
  }

  async #drop(event) {
    event.preventDefault();
    this.over = false;
    const items = [...event.dataTransfer.items].filter(item => item.kind === 'file');
    const found = items.map(item => {
      const entry = item.webkitGetAsEntry();
      return entry?.isDirectory ? walk(entry) : [item.getAsFile()].map(file => ({path: file.name, file}));
    });
    this.emit('files', (await Promise.all(found)).flat());
  }

  #choose({target}) {
    this.emit('files', [...target.files].map(file => ({path: file.webkitRelativePath || file.name, file})));
    target.value = '';
  }
}

async function walk(entry) {
  if (entry.isFile) {
    return [{path: entry.fullPath.slice(1), file: await new Promise((done, fail) => entry.file(done, fail))}];
  }
  const reader = entry.createReader();
  const found = [];
  // A folder is listed in batches, and an empty one ends it.
  for (let batch; (batch = await new Promise((done, fail) => reader.readEntries(done, fail))).length;) {
    found.push(...await Promise.all(batch.filter(inner => !inner.name.startsWith('.')).map(walk)));
  }
  return found.flat();
}

customElements.define('drop-zone', DropZone);
