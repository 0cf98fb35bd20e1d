import { stamp } from '../../core/index.js';
import { matches } from '../../core/support/dom.js';
import { styles, template } from './template.js';

const ownProperties = ['container-color', 'container-shape', 'text-color', 'action-color', 'bottom'];

/** A stamped copy of the snackbar's template. */
export class Surface {
  readonly bar: HTMLElement;
  #announcement: ReturnType<typeof setTimeout> | undefined;

  constructor(readonly root: ShadowRoot) {
    this.bar = root.querySelector('.bar')!;
  }

  /** Shows it above whatever else is in the top layer. */
  show(): void {
    this.hide();
    this.bar.showPopover();
    // Screen readers speak a change to a live region, but often not one that arrives with its text.
    this.#announcement = setTimeout(() => (this.#tail.textContent = '\u00a0'), 150);
  }

  hide(): void {
    clearTimeout(this.#announcement);
    this.#tail.textContent = '';
    this.bar.classList.remove('leaving');
    if (matches(this.bar, ':popover-open')) this.bar.hidePopover();
  }

  get #tail(): Element {
    return this.bar.querySelector('.message > span')!;
  }
}

/**
 * A second surface, bound to the same snackbar, for a place that the element itself is not in. Moving the
 * element there would take it from the template or framework that owns it.
 */
export class StandIn extends Surface {
  readonly #dispose: () => void;

  constructor(private readonly snackbar: HTMLElement) {
    const root = document.createElement('div').attachShadow({ mode: 'open' });
    const { fragment, dispose } = stamp(template, snackbar);
    root.adoptedStyleSheets = [styles.styleSheet!];
    root.append(fragment);
    super(root);
    this.#dispose = dispose;

    const { style } = root.host as HTMLElement;
    const inherited = getComputedStyle(snackbar);
    style.setProperty('display', 'contents', 'important');
    for (const name of ownProperties.map((property) => `--md-snackbar-${property}`))
      style.setProperty(name, inherited.getPropertyValue(name));
    // The dialog would take it for a click on its own content or backdrop.
    root.host.addEventListener('click', (event) => event.stopPropagation());
  }

  /** Slots cannot reach across trees, so the snackbar's children are shown as their text. */
  copyText(): void {
    const { host } = this.root;
    const nodes = this.snackbar.shadowRoot!.querySelector('slot')!.assignedNodes({ flatten: true });
    const text = nodes.map((node) => node.textContent).join('');
    if (host.textContent !== text) host.textContent = text;
  }

  remove(): void {
    this.hide();
    this.#dispose();
    this.root.host.remove();
  }
}
