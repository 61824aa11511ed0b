import {html, live, nothing} from '../core/component.js';
import {count} from '../core/words.js';
import {badge} from '../parts/agent.js';

/** Whose the files are. Baton's own guess is shown until the user changes or confirms it. */
export function pairingTable(draft, review, change) {
  if (!draft.files.length) return nothing;
  const isOwn = draft.agents.length > 0;
  const rows = isOwn ? draft.agents : review?.pairing ?? [];
  const names = draft.files.map(file => file.name).filter(name => !/\.ya?ml$/.test(name));
  const roster = review?.task?.roster ?? [];
  const isSplit = rows.length === 1 && review?.task?.agents.length > 1;
  const set = (row, field) => event =>
      change({agents: rows.map(other => other === row ? {...row, [field]: event.target.value} : other)});
  const files = (row, field) => html`
    <select aria-label="The ${field} of ${row.name}" @change=${set(row, field)}>
      ${[...new Set([row[field], ...names])].sort().map(name => html`
        <option value=${name} .selected=${live(name === row[field])}>${name}</option>`)}
    </select>`;
  const added = {name: `agent${rows.length + 1}`, domain: names[0], problem: names.at(-1)};
  return html`
    <section class="card">
      <h2>Whose files are whose</h2>
      <table class="pairing">
        <thead><tr><th colspan="2">${isSplit ? 'Task' : 'Agent'}</th><th>Domain</th><th colspan="2">Problem</th></tr></thead>
        <tbody>
          ${rows.map(row => html`
            <tr>
              <td>${badge(row.name, roster.indexOf(row.name))}</td>
              <td><input aria-label="Agent's name" .value=${live(row.name)} @input=${set(row, 'name')}></td>
              ${draft.residents.some(name => name.toLowerCase() === row.name.toLowerCase())
                  ? html`<td colspan="2" class="hint">The resident agent uses its own files.</td>`
                  : html`<td>${files(row, 'domain')}</td><td>${files(row, 'problem')}</td>`}
              <td><button class="quiet" aria-label="Remove ${row.name}" ?disabled=${rows.length === 1}
                  @click=${() => change({agents: rows.filter(other => other !== row)})}>×</button></td>
            </tr>`)}
        </tbody>
      </table>
      ${isSplit ? html`<p class="hint">This pair is a whole task. Baton splits it among ${count(roster.length, 'agent')}.</p>` : nothing}
      <div class="row">
        ${review?.findings.some(finding => finding.severity === 'doubt')
            ? html`<button class="primary" @click=${() => change({agents: rows})}>This is right</button>` : nothing}
        <button ?disabled=${!names.length} @click=${() => change({agents: [...rows, added]})}>Add an agent</button>
        ${isOwn ? html`<button @click=${() => change({agents: []})}>Let Baton pair them</button>` : nothing}
      </div>
    </section>`;
}
