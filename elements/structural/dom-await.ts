import { define, type FollowOptions, type View } from '../../core/index.js';
import { StampingElement } from './stamping-element.js';

/** Frozen, so that it is never proxied. */
interface Outcome {
  readonly promise: unknown;
  readonly branch: 'pending' | 'then' | 'catch';
  readonly result?: unknown;
}

/** The element is held weakly, since a promise may outlive it by far. */
function awaitFor(element: WeakRef<DomAwait>, promise: unknown): void {
  const settle = (branch: Outcome['branch']) => (result: unknown) => {
    const target = element.deref();
    if (target && Object.is(target.promise, promise))
      target._outcome = Object.freeze({ promise, branch, result });
  };
  Promise.resolve(promise).then(settle('then'), settle('catch'));
}

/**
 * Stamps `<template pending>` until its promise settles, and then `<template then>`, with the variable `value`,
 * or `<template catch>`, with `error`. The newest promise wins.
 */
export class DomAwait extends StampingElement<Outcome> {
  static is = 'dom-await';
  static properties = { promise: { attribute: false } };

  /** @internal */
  static showsBranches = true;

  static templateVariables(_element: Element, template: HTMLTemplateElement): string[] {
    return template.hasAttribute('pending') ? [] : [template.hasAttribute('catch') ? 'error' : 'value'];
  }

  /** A promise. Any other value counts as resolved, and null or undefined shows nothing. */
  promise: unknown = null;
  /** @internal */
  _outcome: Outcome | null = null;

  #shown?: Outcome;

  protected get followOptions(): FollowOptions {
    return { source: 'promise' };
  }

  protected read(): Outcome {
    const { promise, _outcome: outcome } = this;
    return outcome && Object.is(outcome.promise, promise) ? outcome : { promise, branch: 'pending' };
  }

  protected render(outcome: Outcome, views: View[]): View[] {
    const { promise, branch, result } = outcome;
    const shown = this.#shown;
    this.#shown = outcome;
    if (!shown && !this.findTemplate()) this.report('has no template. Give it a <template then> child.');
    if (promise == null) return this.showOnly(views, null);
    if (branch === 'pending' && !Object.is(promise, shown?.promise)) awaitFor(new WeakRef(this), promise);
    if (views.length && (branch === 'pending' ? shown?.branch === branch : shown === outcome)) return views;

    const template = this.findTemplate(branch === 'then' ? ':not([pending],[catch])' : `[${branch}]`);
    if (branch === 'catch' && !template && shown !== outcome) {
      this.report(`its promise was rejected with "${String(result)}". Add a <template catch>.`, result);
    }
    return this.showOnly(
      views,
      template,
      template ? DomAwait.templateVariables(this, template)[0] : undefined,
      result,
    );
  }
}
define(DomAwait);

declare global {
  interface HTMLElementTagNameMap {
    'dom-await': DomAwait;
  }
}
