import {html, nothing} from '../core/component.js';

const STRATEGIES = {
  auto: 'auto: refine if small, else forward',
  refine: 'refine: propose and vote',
  forward: 'forward: search over states',
};

/** An option that is left empty comes from the task's scenario, or is Baton's default. */
export function optionsForm(draft, task, agents, change) {
  const connected = agents.filter(agent => agent.kind === 'resident').map(agent => agent.name);
  const residents = [...new Set([...connected, ...draft.residents])];
  const toggle = name => ({target}) =>
      change({residents: target.checked ? [...draft.residents, name] : draft.residents.filter(other => other !== name)});
  const set = field => ({target}) => change({[field]: target.validity.valid && target.value || undefined});
  return html`
    <label class="field">Strategy
      <select @change=${set('strategy')}>
        ${Object.entries(STRATEGIES).map(([name, label]) => html`
          <option value=${name} .selected=${name === (draft.strategy ?? task?.strategy ?? 'auto')}>${label}</option>`)}
      </select>
    </label>
    <div class="row even">
      <label class="field">Seed
        <input inputmode="numeric" pattern="-?\\d{1,18}" title="A whole number" placeholder=${task?.seed ?? 0}
            value=${draft.seed ?? ''} @input=${set('seed')}>
      </label>
      <label class="field">Time limit, seconds
        <input type="number" min="0.001" step="any" placeholder=${task?.timeoutMillis / 1000 || 'none'}
            value=${draft.timeout ?? ''} @input=${set('timeout')}>
      </label>
      <label class="field" title="How long to look for a better plan than the first">Improve, seconds
        <input type="number" min="0.001" step="any" placeholder="not at all"
            value=${draft.improve ?? ''} @input=${set('improve')}>
      </label>
    </div>
    ${residents.length ? html`
      <fieldset>
        <legend>Resident agents that take part</legend>
        ${residents.map(name => html`
          <label class="check"><input type="checkbox" .checked=${draft.residents.includes(name)} @change=${toggle(name)}>${name}</label>`)}
      </fieldset>` : nothing}`;
}
