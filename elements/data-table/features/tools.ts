import type { Heading } from '../view/header.js';
import { append } from '../view/row.js';

/** Outlines on a 24 by 24 grid. */
const icons = {
  filter: 'M4 7h16M7 12h10M10 17h4',
  columns: 'M4 5h16v14H4zM9.33 5v14M14.67 5v14',
  expand: 'M9.3 6.7 14.6 12l-5.3 5.3',
};

/** Native, since there is one in each row or heading, and an `<md-icon-button>` is three components. */
export function appendIconButton(
  parent: Element,
  icon: keyof typeof icons,
  label: string,
): HTMLButtonElement {
  const button = append(parent, 'button', { type: 'button', class: `icon ${icon}`, 'aria-label': label });
  const [svg, path] = ['svg', 'path'].map((tag) =>
    document.createElementNS('http://www.w3.org/2000/svg', tag),
  );
  svg.setAttribute('viewBox', '0 0 24 24');
  svg.setAttribute('aria-hidden', 'true');
  path.setAttribute('d', icons[icon]);
  button.appendChild(svg).append(path);
  return button;
}

/** Makes a control in a heading one that Tab reaches from that heading. */
export function markAsTool({ cell, column }: Heading, tool: HTMLElement): void {
  tool.classList.add('tool');
  tool.tabIndex = -1;
  // Or its name would be read out with every cell of the column.
  if (column.label) cell.setAttribute('aria-label', column.label);
}

export function addShortcuts({ cell }: Heading, keys: string): void {
  const holder = cell.querySelector('.sort') ?? cell;
  holder.setAttribute(
    'aria-keyshortcuts',
    `${holder.getAttribute('aria-keyshortcuts') ?? ''} ${keys}`.trim(),
  );
}

/** Whether a key was pressed on a heading itself, and not in a control that the app put there. */
export function isOnHeading(event: Event, { cell }: Heading): boolean {
  return event.composedPath()[0] === event.target && cell.contains(event.target as Node);
}

/** 1 where the columns run to the right, and -1 where they run to the left. */
export function directionOf(element: Element): number {
  return getComputedStyle(element).direction === 'rtl' ? -1 : 1;
}

/** 1 for the arrow key that points to later columns, -1 for the opposite one, and else 0. */
export function stepOf({ key }: KeyboardEvent, element: Element): number {
  return (Number(key === 'ArrowRight') - Number(key === 'ArrowLeft')) * directionOf(element);
}

/** Follows a pressed pointer until it is released. Escape, or the browser taking the pointer over, cancels. */
export function followPointer(
  press: PointerEvent,
  move: (event: PointerEvent) => void,
  end: (isDone: boolean) => void,
): void {
  const listening = new AbortController();
  const options = { capture: true, signal: listening.signal };
  const view = press.view ?? window;
  const stop = (isDone: boolean): void => {
    listening.abort();
    end(isDone);
  };
  const isSame = (event: PointerEvent): boolean => event.pointerId === press.pointerId;
  view.addEventListener('pointermove', (event) => isSame(event) && move(event), options);
  view.addEventListener('pointerup', (event) => isSame(event) && stop(true), options);
  view.addEventListener('pointercancel', (event) => isSame(event) && stop(false), options);
  view.addEventListener(
    'keydown',
    (event) => {
      if (event.key !== 'Escape') return;
      // A dialog around the table must stay open.
      event.preventDefault();
      event.stopPropagation();
      stop(false);
    },
    options,
  );
}
