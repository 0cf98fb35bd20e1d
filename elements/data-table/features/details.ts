import type { View } from '../../../core/index.js';
import { closest } from '../../../core/support/dom.js';
import { nameOf } from '../columns/cells.js';
import { setOrRemove } from '../view/header.js';
import { Slotted, append, type Row } from '../view/row.js';
import type { Context, Feature } from './feature.js';
import { appendIconButton } from './tools.js';

interface Parts {
  button: HTMLButtonElement;
  /** Of the open panel. */
  view?: View;
}

let panelCount = 0;

/** `<template details>`: a button in each row, and a panel under the rows of the `expanded` items. */
export class Details implements Feature {
  readonly #parts = new WeakMap<Row, Parts>();

  constructor(private readonly context: Context) {
    const { grid } = context;
    grid.parts.body.addEventListener('click', (event) => {
      const { row, cell } = grid.locate(event) ?? {};
      if (row && closest(cell, '.toggle')) this.#toggle(row);
    });
    // A panel keeps to the part of a wide table that is in view.
    const { scroller, body } = grid.parts;
    new ResizeObserver(([{ contentRect }]) => {
      requestAnimationFrame(() => body.style.setProperty('--_view-width', `${contentRect.width}px`));
    }).observe(scroller);
  }

  drawRows(rows: readonly Row[]): void {
    if (!rows[0]?.layout.details) return;
    const { table, model } = this.context;
    for (const row of rows) {
      const { item, index, element } = row;
      const parts = this.#parts.get(row) ?? this.#addButton(row);
      const isOpen = model.expanded.has(item);
      if (isOpen && !row.panel) parts.view = this.#open(row);
      else if (isOpen) row.layout.details!.update(parts.view!, item, index);
      else {
        row.panel?.remove();
        row.panel = parts.view = undefined;
      }
      const name = nameOf(model.declaredColumns, item, index);
      parts.button.setAttribute('aria-label', table._texts.label(name ? 'detailsOf' : 'details', { name }));
      parts.button.setAttribute('aria-expanded', String(isOpen));
      element.classList.toggle('open', isOpen);
      const panel = row.panel?.element;
      setOrRemove(parts.button, 'aria-controls', panel?.id);
      if (!panel) continue;
      // The panel is part of its item's row, and has no number of its own.
      panel.setAttribute('aria-rowindex', element.getAttribute('aria-rowindex')!);
      panel.cells[0].tabIndex = row.isTabbable ? 0 : -1;
      setOrRemove(panel.querySelector('slot')!, 'tabindex', !row.isTabbable && '-1');
    }
  }

  #addButton(row: Row): Parts {
    const parts = { button: appendIconButton(row.element.querySelector('.toggle')!, 'expand', '') };
    parts.button.tabIndex = -1;
    this.#parts.set(row, parts);
    return parts;
  }

  #open(row: Row): View {
    const { details, contentMarker } = row.layout;
    const element = Object.assign(document.createElement('tr'), {
      className: 'details',
      id: `details-${++panelCount}`,
    });
    const cell = append(element, 'td', { role: 'gridcell', colspan: String(row.element.cells.length) });
    const box = append(append(cell, 'div'), 'div', { part: 'details' });
    const slotted = new Slotted(box, details!.stamp(row.item, row.index));
    contentMarker.before(slotted.content);
    row.panel = {
      element,
      remove() {
        slotted.remove();
        element.remove();
      },
    };
    return slotted.view;
  }

  #toggle(row: Row): void {
    const { table, model, drawNow } = this.context;
    // Safari does not focus a button that is clicked.
    this.#parts.get(row)?.button.focus({ preventScroll: true });
    table.expanded = model.expanded.with([row.item], !model.expanded.has(row.item));
    drawNow();
  }
}
