import { GolymerElement, css, define, html } from 'golymer';
import 'golymer/elements/md-icon-button.js';
import 'golymer/elements/md-icon.js';
import { whenUsed } from '../data/first-use.ts';
import { media } from '../data/media.ts';
import { settings } from '../data/settings.ts';

const systemDark = media('(prefers-color-scheme: dark)');
whenUsed(() => import('golymer/elements/md-tooltip.js'));

/** Switches between the light and the dark theme. */
export class ThemeSwitch extends GolymerElement {
  static is = 'theme-switch';

  static template = html`
    <md-icon-button style="display: flex" aria-label="Switch to the [[_other]] theme" on-click="_switch">
      <md-icon>[[_other === 'dark' ? 'dark_mode' : 'light_mode']]</md-icon>
    </md-icon-button>
    <md-tooltip placement="bottom">Switch theme</md-tooltip>
  `;

  static styles = css`
    md-tooltip:not(:defined) {
      display: none;
    }
  `;

  get _other(): 'light' | 'dark' {
    const isDark = settings.scheme === 'auto' ? systemDark.matches : settings.scheme === 'dark';
    return isDark ? 'light' : 'dark';
  }

  _switch(): void {
    settings.scheme = this._other;
  }
}
define(ThemeSwitch);
