/** Inline styles that arrange the examples of a story. */
export const row = 'display: flex; flex-wrap: wrap; align-items: center; gap: 16px';
export const fields = 'display: flex; flex-wrap: wrap; align-items: start; gap: 24px 16px';
export const labelled = 'display: inline-flex; align-items: center; gap: 12px; min-height: 48px';

/** Parameters of a story that takes no args. */
export const fixed = { controls: { disable: true } };
