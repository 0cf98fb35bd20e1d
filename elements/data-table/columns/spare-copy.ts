import type { View } from '../../../core/index.js';

/** Elements that hold nothing but what their bindings write. */
const plainTag = /^(a|b|bdi|br|code|del|div|em|i|ins|mark|p|s|small|span|strong|sub|sup|time|u)$/;

/**
 * One copy of a plain cell template that shows item after item, for the length of a task. A new copy for each of
 * 100,000 items leaves so much garbage that collecting it holds up the page.
 */
export class SpareCopy {
  #copy: { view: View; holder: Element } | undefined;
  #isUnfit = false;

  /** Keeps a copy that has been read, or disposes of it. */
  offer(view: View, holder: Element): void {
    this.#isUnfit ||= [...holder.querySelectorAll('*')].some(({ localName }) => !plainTag.test(localName));
    if (this.#isUnfit) return view.dispose();
    this.#drop();
    this.#copy = { view, holder };
    queueMicrotask(() => this.#drop());
  }

  /** The copy's holder, once it shows these values of the template's variables. */
  show(...values: unknown[]): Element | undefined {
    if (this.#copy && !this.#copy.view._refill(values)) {
      this.#isUnfit = true;
      this.#drop();
    }
    return this.#copy?.holder;
  }

  #drop(): void {
    this.#copy?.view.dispose();
    this.#copy = undefined;
  }
}
