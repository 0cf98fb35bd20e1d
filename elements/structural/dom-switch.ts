import { GolymerElement, Stamper, css, define, follow, html, type View } from '../../core/index.js';
import { StampingElement, stampListeners } from './stamping-element.js';
import { nest, whenParsed } from './timing.js';

/** Marks a child as hidden, which leaves its own `display` and `hidden` alone. */
const OFF = 'data-switched-off';

/**
 * Shows the children whose `case` equals `expr`, or else those marked `default`. A `<template case>` is stamped
 * only while it matches.
 * @slot - The cases.
 */
export class DomSwitch extends GolymerElement {
  static is = 'dom-switch';
  static template = html`<slot></slot>`;
  static styles = css`
    :host {
      display: contents;
    }
    :host([hidden]),
    ::slotted([data-switched-off]) {
      display: none !important;
    }
  `;
  static properties = { expr: { reflect: false }, caseAs: { reflect: false } };

  /** @internal */
  static showsBranches = true;

  static templateVariables(): string[] {
    return [];
  }

  /** Compared with each case as text. */
  expr: unknown = '';
  /** The attribute that holds a child's case. */
  caseAs = 'case';

  #views = new Map<Element, View>();
  #observer?: MutationObserver;

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.#observer) return;
    let renderNow = (): void => {};
    this.#observer = new MutationObserver(() => renderNow());
    const start = (): void => {
      if (stampListeners.has(this)) return;
      stampListeners.set(this, () => renderNow());
      renderNow = follow(
        this,
        () => [String(this.expr ?? ''), this.caseAs || 'case'],
        ([value, attribute]) => this.#render(value, attribute),
        { source: 'expr' },
      );
    };
    // The parser adds a template before its content, so only a whole one may be stamped.
    if (this.firstElementChild || document.readyState !== 'loading') nest(start);
    else whenParsed(this, start);
  }

  /** Each child element, with the child whose marks decide for it: itself, or the one that stamped it. */
  #findDeciders(attribute: string): Map<Element, Element> {
    const deciders = new Map<Element, Element>();
    // Last first, so that what stamped a node is settled before the node.
    for (const child of [...this.children].reverse()) {
      const stamper = deciders.get(child);
      const isMarked = child.hasAttribute(attribute) || child.hasAttribute('default');
      const decider = stamper && (!isMarked || stamper instanceof HTMLTemplateElement) ? stamper : child;
      deciders.set(child, decider);
      const views = child instanceof StampingElement ? child.views : [this.#views.get(child)];
      for (const node of views.flatMap((view) => view?.nodes() ?? [])) {
        if (node instanceof Element) deciders.set(node, decider);
      }
    }
    return deciders;
  }

  #render(value: string, attribute: string): void {
    const deciders = this.#findDeciders(attribute);
    const cases = [...new Set(deciders.values())];
    let shown = cases.filter((child) => child.getAttribute(attribute) === value);
    if (!shown.length) shown = cases.filter((child) => child.hasAttribute('default'));

    for (const [template, view] of this.#views) {
      if (shown.includes(template)) continue;
      this.#views.delete(template);
      view.remove();
    }
    const observer = this.#observer!;
    observer.disconnect();
    for (const [child, decider] of deciders) {
      child.toggleAttribute(OFF, !shown.includes(decider));
      observer.observe(child, { attributeFilter: [attribute, 'default'] });
    }
    for (const template of shown.reverse()) {
      if (!(template instanceof HTMLTemplateElement) || this.#views.has(template)) continue;
      const view = new Stamper(this, template).stamp();
      this.#views.set(template, view);
      view.place(this, template);
    }
    observer.observe(this, { childList: true });
  }
}
define(DomSwitch);

declare global {
  interface HTMLElementTagNameMap {
    'dom-switch': DomSwitch;
  }
}
