import type { ColumnState } from '../columns/column-state.js';
import type { Column } from '../columns/columns.js';
import { append } from '../view/row.js';
import type { Context } from './feature.js';

/** The state that gives these columns, hidden ones included. */
export function stateOf(columns: readonly Column[]): ColumnState[] {
  return columns.map(({ id, userWidth, hidden, element }) => ({
    field: id,
    ...(userWidth && { width: userWidth }),
    ...(hidden !== !!element.hidden && { hidden }),
  }));
}

/** The column that one would change places with, a step along these. A pinned column stays at its side. */
export function neighbourOf(columns: readonly Column[], id: string, step: number): Column | undefined {
  const at = columns.findIndex((column) => column.id === id);
  const neighbour = columns[at + step];
  return columns[at]?.reorderable && neighbour?.pinned === columns[at].pinned ? neighbour : undefined;
}

/** Puts a column in the place of another, and tells a screen reader where it is among those in view. */
export function moveColumn({ table, model, grid, drawNow }: Context, id: string, targetId: string): void {
  const columns = [...model.allColumns];
  const [from, to] = [id, targetId].map((wanted) => columns.findIndex((column) => column.id === wanted));
  if (from < 0 || to < 0 || from === to) return;
  const [moved] = columns.splice(from, 1);
  columns.splice(to, 0, moved);
  table.columnState = stateOf(columns);
  drawNow();

  const shown = moved.hidden ? model.allColumns : model.columns;
  const place = shown.findIndex((column) => column.id === id) + 1;
  statusOf(grid.parts.bar).textContent = table._texts.label('moved', {
    column: moved.label,
    place,
    count: shown.length,
  });
}

/** A live region has to be there before its text changes. */
export function statusOf(bar: HTMLElement): Element {
  return bar.querySelector('[role=status]') ?? append(bar, 'span', { role: 'status', class: 'unseen' });
}
