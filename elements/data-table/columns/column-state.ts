import type { Column } from './columns.js';

/** What the user has made of one column. A list of these is in the order of the columns. */
export interface ColumnState {
  /** The column's field, or with none its `id`, or else its label. */
  field: string;
  /** In pixels. */
  width?: number;
  /** Present where it differs from the column's own `hidden`. */
  hidden?: boolean;
}

export const leastWidth = 56;
export const greatestWidth = 2000;

const sides = { start: 0, '': 1, end: 2 };

/** The declared columns as saved state wants them, with pinned ones at their sides. What is malformed is passed over. */
export function applyState(declared: readonly Column[], state: unknown): Column[] {
  const saved = new Map<string, Column>();
  for (const entry of Array.isArray(state) ? state : []) {
    const { field, width, hidden } = Object(entry) as ColumnState;
    const column = declared.find(({ id }) => id === field);
    if (!column || saved.has(field)) continue;
    const isWidth = typeof width === 'number' && width > 0;
    saved.set(field, {
      ...column,
      userWidth: isWidth ? Math.min(Math.max(width, leastWidth), greatestWidth) : undefined,
      hidden: typeof hidden === 'boolean' ? hidden : column.hidden,
    });
  }
  // A column that the state does not know keeps its place.
  const inSavedOrder = [...saved.values()];
  let columns = declared.map((column) => (saved.has(column.id) ? inSavedOrder.shift()! : column));
  // With no heading left, the user could not tell what happened.
  if (columns.every(({ hidden }) => hidden))
    columns = columns.map((column) => ({ ...column, hidden: !!column.element.hidden }));
  return columns.sort((a, b) => sides[a.pinned] - sides[b.pinned]);
}
