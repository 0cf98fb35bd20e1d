import { GolymerElement, define, html } from '../../core/index.js';
import { checkKeyword } from '../shared/keywords.js';
import '../structural/dom-repeat.js';
import { skeletonStyles } from './styles.js';

const MAX_LINES = 100;

/**
 * Holds the place of content that is loading, in its rough shape. Size it with CSS.
 *
 * @csspart shape - Each line, or the circle or rectangle.
 * @cssprop --md-skeleton-color - The fill.
 * @cssprop --md-skeleton-shape - The corner radius.
 */
export class MdSkeleton extends GolymerElement {
  static is = 'md-skeleton';

  static template = html` <template is="dom-repeat" items="[[_shapes]]"><div part="shape"></div></template> `;

  static styles = skeletonStyles;

  /** Text takes the height of lines in the font around it. A circle is 40px, and a rectangle 120px high. */
  variant: 'text' | 'circle' | 'rectangle' = 'text';

  /** How many lines of text, from 1 to 100. The last of several is shorter. */
  lines = 1;

  get _shapes(): number[] {
    const isText = this.variant !== 'circle' && this.variant !== 'rectangle';
    const length = isText ? Math.min(Math.max(this.lines || 1, 1), MAX_LINES) : 1;
    return Array.from({ length }, (_, index) => index);
  }

  protected observerVariant(): void {
    checkKeyword(this, 'variant', this.variant, ['text', 'circle', 'rectangle']);
  }
}
define(MdSkeleton);

declare global {
  interface HTMLElementTagNameMap {
    'md-skeleton': MdSkeleton;
  }
}
