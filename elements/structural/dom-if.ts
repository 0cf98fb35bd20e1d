import { define, type FollowOptions, type View } from '../../core/index.js';
import { StampingElement } from './stamping-element.js';

/** Stamps its `<template>` while `if` is true, and a `<template else>` while it is false. */
export class DomIf extends StampingElement<boolean> {
  static is = 'dom-if';
  static properties = { if: { type: Boolean, reflect: false } };

  /** @internal */
  static showsBranches = true;

  static templateVariables(): string[] {
    return [];
  }

  /** The condition. Any truthy value counts as true. */
  if: unknown = false;

  #shown?: boolean;

  protected get followOptions(): FollowOptions {
    return { source: 'if' };
  }

  protected read(): boolean {
    return !!this.if;
  }

  protected render(condition: boolean, views: View[]): View[] {
    if (condition === this.#shown && views.length) return views;
    if (condition !== this.#shown && !this.findTemplate())
      this.report('has no template. Give it a <template> child.');
    this.#shown = condition;
    return this.showOnly(views, this.findTemplate(condition ? ':not([else])' : '[else]'));
  }
}
define(DomIf);

declare global {
  interface HTMLElementTagNameMap {
    'dom-if': DomIf;
  }
}
