import { html, type TemplateResult } from 'lit';

/** Inline styles that arrange the examples of a story. */
export const row = 'display: flex; flex-wrap: wrap; align-items: center; gap: 16px';
export const fields = 'display: flex; flex-wrap: wrap; align-items: start; gap: 24px 16px';
export const labelled = 'display: inline-flex; align-items: center; gap: 12px; min-height: 48px';

/** Parameters of a story that takes no args. */
export const fixed = { controls: { disable: true } };

/** A grid of examples, each under its caption. `width` is the least that one needs. */
export function captioned(width: string, examples: Record<string, unknown>): TemplateResult {
  const columns = `repeat(auto-fill, minmax(min(${width}, 100%), 1fr))`;
  return html`<div style="display: grid; grid-template-columns: ${columns}; gap: 24px 16px">
    ${Object.entries(examples).map(
      ([caption, example]) =>
        html`<div>
          <p style="margin: 0 0 12px; font-size: 0.75rem">${caption}</p>
          ${example}
        </div>`,
    )}
  </div>`;
}
