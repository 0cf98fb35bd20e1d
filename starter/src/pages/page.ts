import { GolymerElement } from 'golymer';
import type { NavigateOptions, Route } from 'golymer/spa';

/** The base of an element that a `<spa-route>` shows. */
export class Page<Ids extends object = Record<string, HTMLElement>> extends GolymerElement<Ids> {
  /** The router sets this, and a property for each param. */
  route: Route | null = null;

  /** Does nothing once the user has left the page, so a slow request cannot pull them back. */
  navigate(path: string, options?: NavigateOptions): void {
    this.closest('spa-router')?.navigate(path, options);
  }

  /** Changes some keys of the query string, in the same history entry. `null` deletes a key. */
  setQuery(changes: Record<string, string | number | null>): void {
    this.closest('spa-router')?.setQuery(changes);
  }
}
