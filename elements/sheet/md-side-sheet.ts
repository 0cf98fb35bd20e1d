import { css, define, html } from '../../core/index.js';
import { checkKeyword } from '../shared/keywords.js';
import { color, shape } from '../shared/tokens.js';
import { Sheet, sheetTemplate } from './sheet.js';
import { sheetStyles } from './styles.js';

/**
 * A panel of secondary content at the side. The standard kind takes room beside the page's content, in a flex row; the
 * modal kind lies over the page and holds the focus.
 *
 * @cssprop [--md-side-sheet-width=360px] - The width. A modal sheet always leaves some scrim.
 * @cssprop --md-side-sheet-container-color - The background.
 * @cssprop --md-side-sheet-container-shape - The radius of a modal sheet's free corners.
 * @cssprop --md-side-sheet-scrim-color - The colour of the scrim, with its opacity.
 */
export class MdSideSheet extends Sheet {
  static is = 'md-side-sheet';
  static template = sheetTemplate(html``);

  static styles = css`
    ${sheetStyles}
    :host {
      --_width: var(--md-side-sheet-width, 360px);
      --_scrim: var(--md-side-sheet-scrim-color);
      --_radius: var(--md-side-sheet-container-shape, ${shape('large')});
      --_away: 100%;
    }
    :host([side='start']:dir(ltr)),
    :host(:not([side='start']):dir(rtl)) {
      --_away: -100%;
    }
    #header {
      padding-block: 16px 8px;
    }

    :host([modal]) dialog {
      position: fixed;
      inset-block: 0;
      inset-inline: auto 0;
      width: min(var(--_width), 100% - 56px);
      height: 100%;
      padding-block: env(safe-area-inset-top) env(safe-area-inset-bottom);
      border-start-start-radius: var(--_radius);
      border-end-start-radius: var(--_radius);
      background: var(--md-side-sheet-container-color, ${color('surface-container-low')});
    }
    :host([modal][side='start']) dialog {
      inset-inline: 0 auto;
      border-radius: var(--_radius);
      border-start-start-radius: 0;
      border-end-start-radius: 0;
    }

    /* Standard: the host takes room in the page. */
    :host(:not([modal])) {
      display: flex;
      flex: none;
      width: var(--_width);
      max-width: 100%;
      overflow: clip;
    }
    :host(:not([modal], [open])) {
      display: none;
    }
    :host(:not([modal])) dialog {
      position: static;
      flex: none;
      width: 100%;
      height: auto;
      border-inline-start: 1px solid ${color('outline-variant')};
      background: var(--md-side-sheet-container-color, ${color('surface')});
    }
    :host(:not([modal])[side='start']) dialog {
      border-inline-start: none;
      border-inline-end: 1px solid ${color('outline-variant')};
    }
    :host(:not([modal])) md-elevation {
      display: none;
    }
  `;

  /** The side of the window that it is on. `end` is the right in left-to-right text. */
  side: 'end' | 'start' = 'end';

  protected observerSide(): void {
    checkKeyword(this, 'side', this.side, ['end', 'start']);
  }
}
define(MdSideSheet);

declare global {
  interface HTMLElementTagNameMap {
    'md-side-sheet': MdSideSheet;
  }
}
