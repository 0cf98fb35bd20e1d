import { css, define, html } from '../../core/index.js';
import { AriaDelegate } from '../shared/aria-delegate.js';
import { checkKeyword } from '../shared/keywords.js';
import { checkMessages } from '../shared/messages.js';
import { color, shape } from '../shared/tokens.js';
import { firstShape, morphFrames, shapeCount } from './shapes.js';

/** Every text of `md-loading-indicator`. */
export interface LoadingIndicatorMessages {
  /** Its name, unless it has an `aria-label`. */
  loading: string;
}

const defaultMessages: LoadingIndicatorMessages = { loading: 'Loading' };

/**
 * A shape that turns and changes during a short wait.
 *
 * @csspart container - The box, which is a filled circle in the contained variant.
 * @csspart indicator - The shape.
 * @cssprop [--md-loading-indicator-size=48px] - The width and height.
 * @cssprop --md-loading-indicator-color - The colour of the shape.
 * @cssprop --md-loading-indicator-container-color - The circle of the contained variant.
 */
export class MdLoadingIndicator extends AriaDelegate {
  static is = 'md-loading-indicator';

  static template = html`
    <div part="container" role="progressbar" aria-label="[[_name]]">
      <span part="indicator"></span>
    </div>
  `;

  static styles = css`
    :host {
      --_size: var(--md-loading-indicator-size, 48px);
      --_color: ${color('primary')};
      display: inline-flex;
      flex: none;
      inline-size: var(--_size);
      block-size: var(--_size);
      vertical-align: middle;
    }
    :host(:not([active])) {
      visibility: hidden;
    }
    :host([hidden]),
    :host(:not([active])) div {
      display: none;
    }
    div {
      display: grid;
      flex: 1;
      place-items: center;
      border-radius: ${shape('full')};
      /* The corners of the turning box would make a scroller's bars come and go. */
      overflow: hidden;
    }
    :host([variant='contained']) div {
      --_color: ${color('on-primary-container')};
      background: var(--md-loading-indicator-container-color, ${color('primary-container')});
    }
    span {
      inline-size: calc(100% * 38 / 48);
      aspect-ratio: 1;
      background: var(--md-loading-indicator-color, var(--_color));
      clip-path: ${firstShape};
    }
    @media (prefers-reduced-motion: no-preference) {
      span {
        /* Each change overshoots a little and settles, as a spring does. */
        animation:
          morph ${shapeCount * 650}ms cubic-bezier(0.3, 1.35, 0.5, 1) infinite,
          turn ${shapeCount * 650}ms linear infinite;
      }
    }
    @keyframes morph {
      ${morphFrames}
    }
    @keyframes turn {
      to {
        transform: rotate(1turn);
      }
    }
    @media (forced-colors: active) {
      span {
        background: CanvasText;
        forced-color-adjust: none;
      }
      :host([variant='contained']) div {
        outline: 1px solid CanvasText;
      }
    }
  `;

  /** Whether it shows. An inactive indicator keeps its place in the layout. */
  active = true;
  /** `contained` puts it on a circle, so that it stands out over other content. */
  variant: 'uncontained' | 'contained' = 'uncontained';
  /** Replacements for any of the English texts, by name. */
  messages: Partial<LoadingIndicatorMessages> = {};

  protected get _name(): string {
    return this._aria.ariaLabel || this.messages?.loading || defaultMessages.loading;
  }

  protected observerVariant(): void {
    checkKeyword(this, 'variant', this.variant, ['uncontained', 'contained']);
  }

  protected observerMessages(): void {
    checkMessages(this, this.messages, defaultMessages);
  }
}
define(MdLoadingIndicator);

declare global {
  interface HTMLElementTagNameMap {
    'md-loading-indicator': MdLoadingIndicator;
  }
}
