import { batch, type View } from '../../../core/index.js';
import type { CellMaker, Column } from '../columns/columns.js';
import type { Texts } from '../messages.js';
import type { SelectionMode } from '../data/selection.js';

/** What all the rows of a table have in common. */
export interface RowLayout {
  cells: CellMaker[];
  mode: SelectionMode;
  texts: Texts;
  /**
   * A node among the table's own children. Stamped templates go before it and are slotted into their cells,
   * so that they live in the tree they were written in, with its styles, ids and form.
   */
  contentMarker: ChildNode;
}

export function append<Tag extends keyof HTMLElementTagNameMap>(
  parent: Element,
  tag: Tag,
  attributes: Record<string, string> = {},
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const name in attributes) element.setAttribute(name, attributes[name]);
  return parent.appendChild(element);
}

/** A native input, styled to match: an `<md-checkbox>` is three components, which each scroll step would build. */
export function appendSelector(cell: Element, type: 'checkbox' | 'radio'): HTMLInputElement {
  return append(append(cell, 'div'), 'input', { type, tabindex: '-1', part: 'checkbox' });
}

export function cellClass({ align, width }: Column): string {
  return width ? `${align} sized` : align;
}

let slotCount = 0;

/** The nodes of one item. */
export class Row {
  readonly element = document.createElement('tr');
  position = -1;
  readonly #views: View[] = [];
  readonly #slots: HTMLSlotElement[] = [];
  readonly #contents: HTMLElement[] = [];
  readonly #selector: HTMLInputElement | undefined;
  #number = -1;
  #isSelected: boolean | undefined;
  #isTabbable = true;

  constructor(
    private readonly layout: RowLayout,
    public item: unknown,
    public index: number,
  ) {
    const { element } = this;
    const { cells, mode } = layout;
    element.setAttribute('role', 'row');
    if (mode !== 'none') {
      const cell = append(element, 'td', { role: 'gridcell', class: 'selector' });
      this.#selector = appendSelector(cell, mode === 'single' ? 'radio' : 'checkbox');
    }
    for (const maker of cells) {
      const attributes = { role: 'gridcell', tabindex: '-1', part: 'cell', class: cellClass(maker.column) };
      let holder: HTMLElement = append(append(element, 'td', attributes), 'div');
      if (maker.column.template) {
        const name = `cell-${++slotCount}`;
        this.#slots.push(append(holder, 'slot', { name }));
        holder = document.createElement('div');
        holder.slot = name;
        this.#contents.push(holder);
      }
      const view = maker.stamp(item, index);
      view.place(holder, null);
      this.#views.push(view);
    }
    layout.contentMarker.before(...this.#contents);
  }

  setItem(item: unknown, index: number): void {
    if (item === this.item && index === this.index) return;
    this.item = item;
    this.index = index;
    batch(() => this.#views.forEach((view, at) => this.layout.cells[at].update(view, item, index)));
  }

  /** `number` counts from 1 through all pages. */
  setNumber(number: number): void {
    if (number === this.#number) return;
    this.#number = number;
    this.element.setAttribute('aria-rowindex', String(number + 1));
    this.#selector?.setAttribute('aria-label', this.layout.texts.label('selectRow', { row: number }));
  }

  setSelected(isSelected: boolean): void {
    // A click has changed the input already, even if the app then refused the selection.
    if (this.#selector) this.#selector.checked = isSelected;
    if (isSelected === this.#isSelected) return;
    this.#isSelected = isSelected;
    this.element.setAttribute('part', isSelected ? 'row selected-row' : 'row');
    if (this.#selector || isSelected) this.element.setAttribute('aria-selected', String(isSelected));
    else this.element.removeAttribute('aria-selected');
  }

  /** Whether Tab stops at the controls in its cells. */
  setTabbable(isTabbable: boolean): void {
    if (isTabbable === this.#isTabbable) return;
    this.#isTabbable = isTabbable;
    for (const slot of this.#slots) {
      if (isTabbable) slot.removeAttribute('tabindex');
      else slot.tabIndex = -1;
    }
  }

  remove(): void {
    for (const view of this.#views) view.dispose();
    for (const content of this.#contents) content.remove();
    this.element.remove();
  }
}
