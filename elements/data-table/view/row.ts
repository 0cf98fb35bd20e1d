import { batch, type Stamper, type View } from '../../../core/index.js';
import type { CellMaker, ItemStamper } from '../columns/cells.js';
import type { Column } from '../columns/columns.js';
import type { SelectionMode } from '../data/selection.js';
import type { TableTexts } from '../messages.js';

/** What all the rows of a table have in common. */
export interface RowLayout {
  cells: CellMaker[];
  mode: SelectionMode;
  texts: TableTexts;
  /** Stamps the checkbox or radio button, for an item, its index and the number of its row. */
  selector: Pick<Stamper, 'stamp'> | undefined;
  /** With this, each row has a cell for the button that opens its details. */
  details: (ItemStamper & { template: HTMLTemplateElement }) | undefined;
  /**
   * A node among the table's own children. Stamped templates go before it and are slotted into their cells,
   * so that they live in the tree they were written in, with its styles, ids and form.
   */
  contentMarker: ChildNode;
}

export function append<Tag extends keyof HTMLElementTagNameMap>(
  parent: ParentNode,
  tag: Tag,
  attributes: Record<string, string> = {},
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const name in attributes) element.setAttribute(name, attributes[name]);
  return parent.appendChild(element);
}

export function cellClass({ align, width, template }: Column): string {
  return `${align}${width ? ' sized' : ''}${template ? ' stamped' : ''}`;
}

let slotCount = 0;

/** A view of one of the app's templates: a child of the table, shown through a slot. */
export class Slotted {
  readonly slot: HTMLSlotElement;
  /** Whoever makes this puts it before the layout's `contentMarker`. */
  readonly content = document.createElement('div');

  constructor(
    parent: Element,
    readonly view: View,
  ) {
    const { content } = this;
    this.slot = append(parent, 'slot', { name: (content.slot = `cell-${++slotCount}`) });
    const isBareText = view.first === view.last && view.first instanceof Text;
    view.place(isBareText ? append(content, 'bdi') : content, null);
  }

  remove(): void {
    this.view.dispose();
    this.content.remove();
  }
}

/** The row of details under an item's own. */
export interface Panel {
  element: HTMLTableRowElement;
  remove(): void;
}

/** The nodes of one item. */
export class Row {
  readonly element = document.createElement('tr');
  position = -1;
  /** Whether Tab stops at the controls in its cells. */
  isTabbable = true;
  panel: Panel | undefined;
  readonly #views: View[] = [];
  readonly #slotted: Slotted[] = [];
  readonly #selector: View | undefined;
  #number = -1;
  #isSelected: boolean | undefined;

  constructor(
    readonly layout: RowLayout,
    public item: unknown,
    public index: number,
    number: number,
  ) {
    const { element } = this;
    const { cells, selector, details } = layout;
    const common = { role: 'gridcell', tabindex: '-1' };
    element.setAttribute('role', 'row');
    this.#selector = selector?.stamp(item, index, number);
    this.#selector?.place(append(append(element, 'td', { ...common, class: 'selector' }), 'div'), null);
    if (details) append(element, 'td', { ...common, class: 'toggle' });
    for (const maker of cells) {
      const cell = append(element, 'td', { ...common, part: 'cell', class: cellClass(maker.column) });
      const box = append(cell, 'div');
      const view = maker.stamp(item, index);
      if (maker.column.template) this.#slotted.push(new Slotted(box, view));
      // Left to the table's direction, a phone number would be shown back to front in right-to-left text.
      else view.place(append(box, 'bdi'), null);
      this.#views.push(view);
    }
    layout.contentMarker.before(...this.#slotted.map(({ content }) => content));
  }

  /** `number` counts from 1 through all pages. */
  show(item: unknown, index: number, number: number): void {
    if (number !== this.#number) this.element.setAttribute('aria-rowindex', String(number + 1));
    else if (item === this.item && index === this.index) return;
    this.item = item;
    this.index = index;
    this.#number = number;
    batch(() => {
      this.#views.forEach((view, at) => this.layout.cells[at].update(view, item, index));
      for (const [name, value] of Object.entries({ item, index, number })) this.#selector?.set(name, value);
    });
  }

  setSelected(isSelected: boolean): void {
    // A click has changed the input already, even if the app then refused the selection.
    if (this.#selector) (this.#selector.first as HTMLInputElement).checked = isSelected;
    if (isSelected === this.#isSelected) return;
    this.#isSelected = isSelected;
    this.element.setAttribute('part', isSelected ? 'row selected-row' : 'row');
    if (this.#selector || isSelected) this.element.setAttribute('aria-selected', String(isSelected));
    else this.element.removeAttribute('aria-selected');
  }

  setTabbable(isTabbable: boolean): void {
    if (isTabbable === this.isTabbable) return;
    this.isTabbable = isTabbable;
    for (const { slot } of this.#slotted) {
      if (isTabbable) slot.removeAttribute('tabindex');
      else slot.tabIndex = -1;
    }
  }

  remove(): void {
    this.#selector?.dispose();
    for (const view of this.#views) view.dispose();
    for (const { content } of this.#slotted) content.remove();
    this.panel?.remove();
    this.element.remove();
  }
}
