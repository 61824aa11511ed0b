import {html, nothing} from '../core/component.js';
import {sentence} from '../core/words.js';

/** Says why there is nothing here, and what to do about it. */
export const empty = (heading, advice = nothing) => html`
  <div class="empty"><h3>${heading}</h3><p>${advice}</p></div>`;

export const failure = error => error ? html`<p class="notice bad" role="alert">${sentence(error.message)}</p>` : nothing;

export const loading = () => html`<p class="loading" role="status">Loading…</p>`;

export const outage = stream => stream.broken
    ? html`<p class="notice bad" role="alert">The manager does not answer. This page will carry on when it does.</p>`
    : nothing;

/** The content of a resource, once it has one. */
export function loaded(resource, content) {
  if (resource.error) return failure(resource.error);
  return resource.value === undefined ? loading() : content(resource.value);
}

export const status = word => html`<span class="status ${word}">${word}</span>`;
