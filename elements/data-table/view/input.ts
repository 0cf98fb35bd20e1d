import { focusedElement, matches } from '../../../core/support/dom.js';
import type { Column } from '../columns/columns.js';
import type { Grid, Spot } from './grid.js';
import type { Row } from './row.js';

/** What the user can ask of a table. */
export interface Commands {
  sort(column: Column): void;
  open(row: Row): void;
  /** Each returns false if the table has no such selection, which leaves the key to the browser. */
  toggle(row: Row, extend: boolean): boolean;
  selectRange(from: number, to: number): boolean;
  selectAll(toggle: boolean): boolean;
}

const controls =
  'a[href], button, input, select, textarea, label, summary, dialog, [contenteditable], [tabindex]';
/** Controls with no use of their own for the arrow keys. */
const plainControls = ':is(a[href], button, [type=checkbox]):is(:not([role]), [role=switch])';
const popups = 'dialog, [popover], [role=menu], [role=listbox]';

export function listenToUser(grid: Grid, commands: Commands): void {
  const element = grid.parts.grid;
  element.addEventListener('click', (event) => {
    const spot = grid.locate(event);
    if (spot) onClick(event, spot, grid, commands);
  });
  element.addEventListener('keydown', (event) => {
    const spot = grid.locate(event);
    if (!spot || event.defaultPrevented || event.isComposing || event.altKey) return;
    const isHandled = spot.content.length
      ? onKeyInContent(event, spot, grid)
      : onKeyInCell(event, spot, grid, commands);
    if (isHandled) event.preventDefault();
  });
}

function onClick(event: MouseEvent, { cell, row, content }: Spot, grid: Grid, commands: Commands): void {
  if (cell.classList.contains('selector')) {
    cell.querySelector('input')?.focus({ preventScroll: true });
    if (row) commands.toggle(row, event.shiftKey);
    else commands.selectAll(true);
  } else if (!row) {
    const column = grid.header.columnOf(cell);
    if (column?.sortable) commands.sort(column);
  } else if (!content.some(isControl)) commands.open(row);
}

function isControl(element: Element): boolean {
  return matches(element, controls) || !!element.shadowRoot?.delegatesFocus;
}

function onKeyInContent(event: KeyboardEvent, { content }: Spot, grid: Grid): boolean {
  if (content.some((element) => matches(element, popups))) return false;
  if (event.key !== 'Escape' && event.key !== 'F2')
    return matches(content[0], plainControls) && move(event, grid);
  grid.focus(grid.position, grid.column);
  return true;
}

function onKeyInCell(event: KeyboardEvent, { cell, row }: Spot, grid: Grid, commands: Commands): boolean {
  const { key, shiftKey } = event;
  if ((event.ctrlKey || event.metaKey) && key.toLowerCase() === 'a') return commands.selectAll(false);
  // On a checkbox, Space becomes a click.
  if (row && key === ' ' && event.target === cell) return commands.toggle(row, shiftKey);
  if (row && (key === 'Enter' || key === 'F2')) {
    if (!focusControl(cell) && key === 'Enter') commands.open(row);
    return true;
  }
  const from = grid.position;
  if (!move(event, grid)) return false;
  if (shiftKey && from >= 0 && grid.position >= 0 && grid.position !== from)
    commands.selectRange(from, grid.position);
  return true;
}

/** Trying each element finds custom controls too, which no selector would. */
function focusControl(cell: Element): boolean {
  const content = cell.querySelector('slot')?.assignedElements()[0];
  return [...(content?.querySelectorAll<HTMLElement>('*') ?? [])].some((element) => {
    element.focus();
    return content!.contains((element.getRootNode() as Document | ShadowRoot).activeElement);
  });
}

function move(event: KeyboardEvent, grid: Grid): boolean {
  const { position, column, parts } = grid;
  const forward = getComputedStyle(parts.grid).direction === 'rtl' ? -1 : 1;
  const isFar = event.ctrlKey || event.metaKey;
  const rowHeight = grid.body.rowAt(position)?.element.offsetHeight || parts.header.offsetHeight;
  const screenful = Math.max(1, Math.floor(parts.scroller.clientHeight / rowHeight) - 1);
  const targets: Record<string, [number, number] | undefined> = {
    ArrowUp: [position - 1, column],
    ArrowDown: [position + 1, column],
    ArrowLeft: [position, column - forward],
    ArrowRight: [position, column + forward],
    PageUp: [Math.max(position - screenful, Math.min(position, 0)), column],
    PageDown: [position + screenful, column],
    Home: [isFar ? 0 : position, 0],
    End: [isFar ? Infinity : position, Infinity],
  };
  const target = targets[event.key];
  if (target) grid.focus(...target);
  return !!target;
}

/** Whether the user is typing in one of the table's cells. */
export function isTyping(grid: Grid): boolean {
  return grid.hasFocus && matches(focusedElement(), ':read-write, [type=range]');
}
