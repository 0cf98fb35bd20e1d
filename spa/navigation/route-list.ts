import { address } from '../address/address.js';
import {
  asParsed,
  createScope,
  decode,
  join,
  namesAnOrigin,
  placeOf,
  type RouterMode,
  type Scope,
} from '../address/scope.js';
import { sharedScope } from './followers.js';
import { shownUrl, navigateWithin, type NavigateOptions } from './navigator.js';

export interface RouteListOptions {
  /** The path that the app is served under. With neither option, those of the running router apply. */
  base?: string;
  mode?: RouterMode;
}

/** Tails are made inside bindings, which must not catch up with the address and so change what they read. */
let growing = false;

/** The address as a reactive linked list, with a node for each segment of the path. */
export class RouteList {
  #scope?: Scope;
  #depth = 0;
  #tail?: RouteList;

  constructor({ base, mode }: RouteListOptions = {}) {
    if (base !== undefined || mode !== undefined) this.#scope = createScope('RouteList', mode, base);
    if (!growing) shownUrl();
  }

  /** This node's segment, decoded. Empty if the path does not reach this far. */
  get path(): string {
    return decode(this.#segments(address.url)[this.#depth] ?? '');
  }

  /** The next node, or `null` if this is the last. */
  get tail(): RouteList | null {
    if (this.#segments(address.url).length <= this.#depth + 1) return null;
    return (this.#tail ??= this.#grow());
  }

  /** Navigates, replacing this node and all after it with `path`, which may have a query and a fragment. */
  set(path: string, options?: NavigateOptions): Promise<boolean> {
    const url = shownUrl();
    let target = path;
    if (typeof path === 'string' && !namesAnOrigin(path)) {
      const own = asParsed(path).replace(/^[/\\]/, '');
      target = join(this.#segments(url).slice(0, this.#depth));
      target += this.#depth && /^[^?#]/.test(own) ? `/${own}` : own;
    }
    return navigateWithin('RouteList', this.#scope ?? sharedScope(url), target, options);
  }

  #segments(url: URL): readonly string[] {
    return placeOf(this.#scope ?? sharedScope(url), url)?.segments ?? [];
  }

  #grow(): RouteList {
    growing = true;
    const tail = new RouteList();
    growing = false;
    tail.#scope = this.#scope;
    tail.#depth = this.#depth + 1;
    return tail;
  }
}
