import { GolymerElement, css, define, html } from 'golymer';
import 'golymer/elements';
import { thumbnails } from './thumbnails.js';

/** A small, live picture of a component. */
class CatalogThumbnail extends GolymerElement {
  static is = 'catalog-thumbnail';

  static template = html`<div id="stage"></div>`;

  static styles = css`
    :host {
      display: grid;
      place-content: center;
      height: 124px;
      contain: strict;
      content-visibility: auto;
      background: var(--md-sys-color-surface);
    }
    #stage {
      display: flex;
      flex-wrap: wrap;
      align-items: center;
      justify-content: center;
      gap: 12px;
      width: 270px;
      scale: 0.72;
      font-size: 14px;
    }
    .wide {
      width: 100%;
      min-width: 0;
    }
    .surface {
      box-sizing: border-box;
      padding: 16px;
      border-radius: 16px;
      background: var(--md-sys-color-surface-container-high);
      line-height: 1.8;
    }
    .inverse {
      padding: 10px 16px;
      border-radius: 4px;
      background: var(--md-sys-color-inverse-surface);
      color: var(--md-sys-color-inverse-on-surface);
    }
    .screen {
      display: flex;
      width: 200px;
      height: 130px;
      overflow: hidden;
      border: 2px solid var(--md-sys-color-outline-variant);
      border-radius: 12px;
    }
    .block {
      position: relative;
      min-width: 56px;
      min-height: 56px;
      border-radius: 16px;
      background: var(--md-sys-color-primary-container);
    }
  `;

  /** The component's name in the sidebar. */
  name = '';
  stage?: HTMLElement;

  observerName(): void {
    this.stage!.innerHTML =
      thumbnails[this.name] ?? '<md-icon style="--md-icon-size: 64px">widgets</md-icon>';
  }
}
define(CatalogThumbnail);
