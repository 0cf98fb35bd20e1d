import { closest, focusedElement, matches } from '../../../core/support/dom.js';
import type { Column } from '../columns/columns.js';
import type { Grid, Spot } from './grid.js';
import type { Row } from './row.js';

/** What the user can ask of a table. */
export interface Commands {
  sort(column: Column, keepsOthers: boolean): void;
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

/** A pointer that travels further than this many pixels while pressed is selecting text, not clicking. */
const dragDistance = 4;

export function listenToUser(grid: Grid, commands: Commands): void {
  const element = grid.parts.grid;
  let press: PointerEvent | undefined;
  element.addEventListener('pointerdown', (event) => (press = event), true);
  element.addEventListener('click', (event) => {
    const spot = grid.locate(event);
    const isDrag =
      !!event.detail &&
      !!press &&
      press.pointerType !== 'touch' &&
      Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) > dragDistance;
    press = undefined;
    if (spot) onClick(event, spot, isDrag, grid, commands);
  });
  element.addEventListener('keydown', (event) => {
    const spot = grid.locate(event);
    if (!spot || event.defaultPrevented || event.isComposing || event.altKey) return;
    const isHandled =
      spot.area === 'details'
        ? onKeyInDetails(event, spot, grid)
        : spot.content.length
          ? onKeyInContent(event, spot, grid)
          : onKeyInCell(event, spot, grid, commands);
    if (isHandled) event.preventDefault();
  });
}

function onClick(event: MouseEvent, spot: Spot, isDrag: boolean, grid: Grid, commands: Commands): void {
  const { area, cell, row, content } = spot;
  if (area === 'details' || area === 'totals' || cell.classList.contains('toggle')) return;
  if (cell.classList.contains('selector')) {
    cell.querySelector('input')?.focus({ preventScroll: true });
    if (row) commands.toggle(row, event.shiftKey);
    else commands.selectAll(true);
  } else if (content.some(isControl) || closest(event.target as Element, '.tool')) {
    return;
  } else if (!row) {
    const column = grid.header.columnOf(cell);
    if (column?.sortable) commands.sort(column, event.shiftKey);
  } else if (!isDrag) commands.open(row);
}

export function isControl(element: Element): boolean {
  return matches(element, controls) || !!element.shadowRoot?.delegatesFocus;
}

function onKeyInContent(event: KeyboardEvent, { content }: Spot, grid: Grid): boolean {
  if (content.some((element) => matches(element, popups))) return false;
  if (event.key !== 'Escape' && event.key !== 'F2')
    return matches(content[0], plainControls) && move(event, grid);
  grid.focus(grid.position, grid.column);
  return true;
}

/** A panel of details is a small page of its own, whose controls keep their keys. */
function onKeyInDetails({ key }: KeyboardEvent, { content }: Spot, grid: Grid): boolean {
  if (content.some((element) => matches(element, popups))) return false;
  const leaves = key === 'Escape' || (!content.length && (key === 'ArrowUp' || key === 'ArrowDown'));
  if (leaves) grid.focus(grid.position + Number(key === 'ArrowDown'), grid.column);
  return leaves;
}

function onKeyInCell(
  event: KeyboardEvent,
  { area, cell, row }: Spot,
  grid: Grid,
  commands: Commands,
): boolean {
  const { key, shiftKey } = event;
  const target = event.target as Element;
  if ((event.ctrlKey || event.metaKey) && key.toLowerCase() === 'a') return commands.selectAll(false);
  if (key === 'Enter' || key === ' ') {
    const column = grid.header.columnOf(cell);
    // Not every browser tells a button's click that Shift was held with Enter.
    if (column?.sortable && (target === cell || (key === 'Enter' && matches(target, '.sort')))) {
      if (!event.repeat) commands.sort(column, shiftKey);
      return true;
    }
    if (matches(target, 'button')) return false;
  }
  // On a checkbox, Space becomes a click.
  if (row && key === ' ' && target === cell) return commands.toggle(row, shiftKey);
  if (area !== 'body' && (key === 'Enter' || key === 'F2')) return focusControl(cell);
  if (row && (key === 'Enter' || key === 'F2')) {
    if (!focusControl(cell) && key === 'Enter') commands.open(row);
    return true;
  }
  const from = grid.position;
  if (!move(event, grid)) return false;
  if (shiftKey && row && grid.body.kept >= 0 && grid.position !== from)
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
  const { position, column, parts, rowCount } = grid;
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
    PageDown: [Math.min(position + screenful, Math.max(position, rowCount - 1)), column],
    Home: [isFar ? Math.min(0, rowCount - 1) : position, 0],
    End: [isFar ? rowCount - 1 : position, Infinity],
  };
  const target = targets[event.key];
  if (target) grid.focus(...target);
  return !!target;
}

/** Whether the user is typing in one of the table's cells. */
export function isTyping(grid: Grid): boolean {
  return grid.hasFocus && grid.body.kept >= 0 && matches(focusedElement(), ':read-write, [type=range]');
}
