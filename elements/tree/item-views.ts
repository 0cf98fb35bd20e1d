import { Stamper, markRaw, type View } from '../../core/index.js';
import type { Line } from './row-window.js';

/** Stamps the page's item template for each row. The copies are the tree's children, so the page's styles reach them. */
export class ItemViews<Item> {
  readonly #host: Element;
  readonly #views = new Map<number, { holder: HTMLElement; view: View }>();
  #template: HTMLTemplateElement | null = null;
  #stamper?: Stamper;

  constructor(host: Element) {
    this.#host = host;
    markRaw(this);
  }

  render(template: HTMLTemplateElement | null, name: string, lines: Line<Item>[]): void {
    if (template !== this.#template) {
      this.#keepOnly(new Set());
      this.#template = template;
      this.#stamper = template ? new Stamper(this.#host, template, [name]) : undefined;
    }
    if (!this.#stamper) return;
    const itemLines = lines.filter(({ row }) => !row.absence);
    this.#keepOnly(new Set(itemLines.map(({ id }) => id)));
    for (const { id, row } of itemLines) {
      const shown = this.#views.get(id);
      if (shown) shown.view.set(name, row.item);
      else {
        const holder = Object.assign(document.createElement('div'), { slot: `row-${id}` });
        const view = this.#stamper.stamp(row.item);
        this.#views.set(id, { holder, view });
        view.place(this.#host.appendChild(holder), null);
      }
    }
  }

  #keepOnly(ids: Set<number>): void {
    for (const [id, { holder, view }] of this.#views) {
      if (ids.has(id)) continue;
      view.dispose();
      holder.remove();
      this.#views.delete(id);
    }
  }
}
