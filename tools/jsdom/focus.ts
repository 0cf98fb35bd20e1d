import { isShown } from './layout.js';
import { addFlag, shownInside, wrap } from './patch.js';

/** A shadow root that delegates the focus passes it to the first element inside that takes it. */
export function addFocus(): void {
  addFlag(HTMLElement.prototype, 'inert');
  addFlag(HTMLElement.prototype, 'autofocus');

  wrap(
    Element.prototype,
    'attachShadow',
    (attachShadow) =>
      function (init: ShadowRootInit) {
        return Object.defineProperty(attachShadow.call(this, init), 'delegatesFocus', {
          value: !!init.delegatesFocus,
          configurable: true,
        });
      },
  );

  wrap(
    HTMLElement.prototype,
    'focus',
    (focus) =>
      function (this: HTMLElement, options?: FocusOptions) {
        const root = this.shadowRoot;
        if (!root?.delegatesFocus) return focus.call(this, options);
        for (const inner of shownInside(this)) {
          if (root.activeElement) return;
          if (inner instanceof HTMLElement && root.contains(inner) && isShown(inner))
            HTMLElement.prototype.focus.call(inner, options);
        }
      },
  );

  wrap(
    HTMLElement.prototype,
    'blur',
    (blur) =>
      function (this: HTMLElement) {
        const inner = this.shadowRoot?.delegatesFocus && this.shadowRoot.activeElement;
        return inner ? HTMLElement.prototype.blur.call(inner) : blur.call(this);
      },
  );
}
