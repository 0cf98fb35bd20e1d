import { GolymerElement, css, define, html, watch } from '../../core/index.js';
import { color, typeface } from '../shared/tokens.js';
import { ancestorsOf } from '../shared/flat-tree.js';
import { colorRoleRules, type ThemeSettings } from './color-roles.js';
import { densityRule, type Density } from './density.js';
import { parseSeed } from './seed.js';

const DEFAULTS: ThemeSettings = { seed: 0xff6750a4, scheme: 'auto', contrast: 0 };

const contrastLevels = new Map<unknown, number>([
  ['reduced', -1],
  ['standard', 0],
  ['medium', 0.5],
  ['high', 1],
]);

const pageStyles = css`
  :where(:root) {
    background-color: ${color('surface')};
    color: ${color('on-surface')};
    font-family: ${typeface()};
  }
  :where(:root > body) {
    margin: 0;
  }
`;

/**
 * Gives its content every Material colour role, derived from one seed colour. Themes nest: what an inner
 * theme leaves unset comes from the one around it.
 *
 * @slot - The themed content.
 * @fires {CustomEvent<{ value: string }>} seed-changed - `seed` has changed.
 * @fires {CustomEvent<{ value: string }>} scheme-changed - `scheme` has changed.
 * @fires {CustomEvent<{ value: number | string }>} contrast-changed - `contrast` has changed.
 * @fires {CustomEvent<{ value: number }>} density-changed - `density` has changed.
 * @cssprop --md-density - Set by the theme to its density, for your own heights: `calc(40px + var(--md-density, 0) * 4px)`.
 * @cssprop --md-sys-color-primary - Set by the theme, as is each other `--md-sys-color-*` role. A rule of yours on the element wins.
 * @cssprop --md-ref-typeface-plain - The typeface of body text and labels. Roboto by default.
 * @cssprop --md-ref-typeface-brand - The typeface of headlines. Roboto by default.
 */
export class MdTheme extends GolymerElement {
  static is = 'md-theme';

  static template = html`<slot></slot>`;

  static styles = css`
    :host {
      display: block;
      background-color: ${color('surface')};
      color: ${color('on-surface')};
      font-family: ${typeface()};
      accent-color: ${color('primary')};
      --_plain: ${typeface()};
      --_brand: var(--md-ref-typeface-brand, Roboto, system-ui, sans-serif);
    }
    :host([hidden]) {
      display: none;
    }
    /* @material/web names Roboto alone, and would turn to a serif face where that is not loaded. */
    slot {
      --md-ref-typeface-plain: var(--_plain);
      --md-ref-typeface-brand: var(--_brand);
    }
  `;

  /** Any CSS colour. Unset, it is the outer theme's, else `#6750a4`. */
  seed: string | undefined = undefined;

  /** `auto` follows the system. Unset, it is the outer theme's, else `auto`. */
  scheme: 'light' | 'dark' | 'auto' | undefined = undefined;

  /** A number from -1 to 1, or `reduced`, `standard`, `medium` or `high`. Unset, it is the outer theme's, else 0. */
  contrast: number | 'reduced' | 'standard' | 'medium' | 'high' | undefined = undefined;

  /** From 0 to -3. Each step takes 4px off fields, buttons, list items and table rows. Unset, it is the outer theme's, else 0. */
  density: number | '0' | '-1' | '-2' | '-3' | undefined = undefined;

  /** Also themes the document: its background, its scrollbars and whatever lies outside this element. */
  global = false;

  /** The last valid value of each setting. */
  _own: Partial<ThemeSettings & { density: Density }> = {};
  _outer: MdTheme | undefined = undefined;

  #sheet?: CSSStyleSheet;
  #stopWatching?: () => void;

  get #settings(): ThemeSettings {
    const outer = this._outer ? this._outer.#settings : DEFAULTS;
    const { seed = outer.seed, scheme = outer.scheme, contrast = outer.contrast } = this._own;
    return { seed, scheme, contrast };
  }

  get #density(): Density {
    return this._own.density ?? (this._outer ? this._outer.#density : 0);
  }

  /** With nothing to change, the sizes that the page gives Material Web's elements stay in force. */
  get #densityRule(): string {
    const isUsual = this.#density === 0 && (!this._outer || this._outer.#density === 0);
    return isUsual ? ':host, :where(:root) { --md-density: 0; }' : densityRule(this.#density);
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this._outer = ancestorsOf(this).find((node) => node instanceof MdTheme);
    const sheet = (this.#sheet = new this.ownerDocument.defaultView!.CSSStyleSheet());
    this.#adopt(this.shadowRoot!, true);
    this.observerGlobal();
    this.#stopWatching?.();
    this.#stopWatching = watch(
      () => colorRoleRules(this.#settings) + this.#densityRule,
      (rules) => sheet.replaceSync(rules + pageStyles.cssText),
      { immediate: true },
    );
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#stopWatching?.();
    this.#adopt(this.shadowRoot!, false);
    this.#adopt(this.ownerDocument, false);
  }

  #adopt(root: DocumentOrShadowRoot, isAdopted: boolean): void {
    const sheet = this.#sheet;
    if (!sheet || root.adoptedStyleSheets.includes(sheet) === isAdopted) return;
    const others = root.adoptedStyleSheets.filter((other) => other !== sheet);
    root.adoptedStyleSheets = isAdopted ? [...others, sheet] : others;
  }

  protected observerGlobal(): void {
    this.#adopt(this.ownerDocument, this.global && this.isConnected);
  }

  protected observerSeed(): void {
    const text = String(this.seed ?? '');
    const seed = text ? parseSeed(text) : undefined;
    if (text && seed === undefined) {
      throw new Error(`<md-theme>: seed="${text}" is not a colour. Give one such as "#6750a4" or "teal".`);
    }
    this._own.seed = seed;
  }

  protected observerScheme(): void {
    if (this.scheme && !['light', 'dark', 'auto'].includes(this.scheme)) {
      throw new Error(`<md-theme>: scheme="${this.scheme}" is unknown. Give one of: light, dark, auto.`);
    }
    this._own.scheme = this.scheme || undefined;
  }

  protected observerContrast(): void {
    const text = String(this.contrast ?? '').trim();
    const level = text ? (contrastLevels.get(text) ?? Number(text)) : undefined;
    if (level !== undefined && !(Math.abs(level) <= 1)) {
      const names = [...contrastLevels.keys()].join(', ');
      throw new Error(
        `<md-theme>: contrast="${text}" is no level. Give a number from -1 to 1, or one of: ${names}.`,
      );
    }
    this._own.contrast = level;
  }

  protected observerDensity(): void {
    const text = String(this.density ?? '').trim();
    const density = ([0, -1, -2, -3] as const).find((step) => text && step === Number(text));
    if (text && density === undefined) {
      throw new Error(`<md-theme>: density="${text}" is no step of the scale. Give one of: 0, -1, -2, -3.`);
    }
    this._own.density = density;
  }
}
define(MdTheme);

declare global {
  interface HTMLElementTagNameMap {
    'md-theme': MdTheme;
  }
}
