import { GolymerElement, css, define, html } from 'golymer';
import 'golymer/elements/dom-repeat.js';
import { NAVIGATE_URL } from 'storybook/internal/core-events';
import { addons } from 'storybook/preview-api';
import components from 'virtual:components';
import { pageHref } from '../../.storybook/pages/links.ts';
import './catalog-thumbnail.js';

const groups = ['Actions', 'Inputs', 'Navigation', 'Containment', 'Data', 'Feedback', 'Foundations'];

const iconsPage = { id: 'foundations-icons', group: 'Foundations', name: 'Icons' };

/** A card for each component, which leads to its page. */
class CatalogGallery extends GolymerElement {
  static is = 'catalog-gallery';

  static template = html`
    <dom-repeat items="[[groups]]" as="group">
      <template>
        <h3>[[group.name]]</h3>
        <ul>
          <template is="dom-repeat" items="[[group.pages]]" as="page">
            <li>
              <catalog-thumbnail name="[[page.name]]" inert></catalog-thumbnail>
              <a href="./[[page.href]]" target="_top" on-click="open($event, page.href)">[[page.name]]</a>
            </li>
          </template>
        </ul>
      </template>
    </dom-repeat>
  `;

  static styles = css`
    h3 {
      margin: 28px 0 12px;
      font-size: 1.25rem;
      font-weight: 400;
    }
    ul {
      display: grid;
      grid-template-columns: repeat(auto-fill, minmax(210px, 1fr));
      gap: 12px;
      margin: 0;
      padding: 0;
    }
    li {
      position: relative;
      display: block;
      overflow: hidden;
      border: 1px solid var(--md-sys-color-outline-variant);
      border-radius: 16px;
      background: var(--md-sys-color-surface-container);
    }
    li:hover {
      background: var(--md-sys-color-secondary-container);
    }
    li:has(:focus-visible) {
      outline: 3px solid var(--md-sys-color-secondary);
      outline-offset: 2px;
    }
    a {
      display: block;
      padding: 12px 16px;
      outline: none;
      color: inherit;
      font-size: 0.875rem;
      font-weight: 500;
      text-decoration: none;
    }
    a::after {
      content: '';
      position: absolute;
      inset: 0;
    }
  `;

  groups = groups.map((group) => ({
    name: group,
    pages: [...components, iconsPage]
      .filter((component) => component.group === group)
      .map(({ id, name }) => ({ name, href: pageHref(id) }))
      .sort((a, b) => a.name.localeCompare(b.name, 'en')),
  }));

  /** Changes the page without loading the catalog again. */
  open(event: MouseEvent, href: string): void {
    if (event.ctrlKey || event.metaKey || event.shiftKey || window.parent === window) return;
    event.preventDefault();
    addons.getChannel().emit(NAVIGATE_URL, href);
  }
}
define(CatalogGallery);
