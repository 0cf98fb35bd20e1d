import { GolymerElement } from '../../core/index.js';

const properties = {
  'aria-label': 'ariaLabel',
  'aria-haspopup': 'ariaHasPopup',
  'aria-expanded': 'ariaExpanded',
} as const;

type DelegatedAttribute = keyof typeof properties;

function isDelegated(name: string): name is DelegatedAttribute {
  return Object.hasOwn(properties, name);
}

/**
 * For an element whose role is on a node in its shadow root. ARIA attributes are not allowed on a host with
 * no role, so, as in Material Web, they are taken off it. The template finds them in `_aria`.
 */
export abstract class AriaDelegate<
  Ids extends object = Record<string, HTMLElement>,
> extends GolymerElement<Ids> {
  static get observedAttributes(): string[] {
    return [...super.observedAttributes, ...Object.keys(properties)];
  }

  static {
    for (const [attribute, property] of Object.entries(properties)) {
      Object.defineProperty(this.prototype, property, {
        configurable: true,
        get(this: Element) {
          return this.getAttribute(attribute);
        },
        set(this: Element, value: unknown) {
          if (value == null) this.removeAttribute(attribute);
          else this.setAttribute(attribute, String(value));
        },
      });
    }
  }

  protected _aria: Record<(typeof properties)[DelegatedAttribute], string | null> = {
    ariaLabel: null,
    ariaHasPopup: null,
    ariaExpanded: null,
  };

  attributeChangedCallback(name: string, oldValue: string | null, value: string | null): void {
    if (!isDelegated(name)) {
      super.attributeChangedCallback(name, oldValue, value);
    } else if (value !== null) {
      this._aria[properties[name]] = value;
      super.removeAttribute(name);
    }
  }

  /** @internal */
  getAttribute(name: string): string | null {
    return isDelegated(name) ? this._aria[properties[name]] : super.getAttribute(name);
  }

  /** @internal */
  removeAttribute(name: string): void {
    if (isDelegated(name)) this._aria[properties[name]] = null;
    else super.removeAttribute(name);
  }
}
