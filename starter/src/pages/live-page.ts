import { css, define, html } from 'golymer';
import 'golymer/elements/md-filled-icon-button.js';
import 'golymer/elements/md-icon.js';
import 'golymer/elements/md-input.js';
import { messageLimits } from '../../model/message.ts';
import { LiveFeed } from '../data/live-feed.ts';
import { settings } from '../data/settings.ts';
import '../parts/message-log.ts';
import { styles } from '../styles.ts';
import { Page } from './page.ts';

/** Messages as they arrive, from a stream and from a WebSocket. */
export class LivePage extends Page {
  static is = 'live-page';

  static template = html`
    <h2>Live</h2>
    <p class="muted">Messages appear as the server sends them</p>
    <div class="feeds">
      <message-log
        class="panel"
        headline="Activity"
        subhead="From a stream"
        feed="[[_activity.state]]"
        quiet
      ></message-log>
      <message-log class="panel" headline="Chat" subhead="Over a WebSocket" feed="[[_chat.state]]">
        <form class="row" autocomplete="off" on-submit.prevent="_send">
          <md-input
            class="grow"
            variant="outlined"
            label="Message"
            value="{{_text}}"
            maxlength="[[_limits.text]]"
          ></md-input>
          <md-filled-icon-button aria-label="Send" disabled="[[_chat.state.status !== 'live']]">
            <md-icon>send</md-icon>
          </md-filled-icon-button>
        </form>
      </message-log>
    </div>
  `;

  static styles = [
    styles,
    css`
      .feeds {
        display: grid;
        grid-template-columns: repeat(auto-fit, minmax(min(340px, 100%), 1fr));
        gap: 16px;
        margin-top: 16px;
      }
      message-log {
        box-sizing: border-box;
        height: max(400px, 100dvh - 200px);
      }
      form.row {
        align-items: start;
      }
      md-filled-icon-button {
        margin-top: 8px;
      }
      @media (width < 840px) {
        message-log {
          height: 400px;
        }
      }
    `,
  ];

  _activity = new LiveFeed(this, () => new EventSource('/api/activity'));
  _chat = new LiveFeed(this, () => new WebSocket(`${location.origin.replace('http', 'ws')}/api/chat`));
  _limits = messageLimits;
  _text = '';

  _send(): void {
    const text = this._text.trim();
    if (text && this._chat.send({ name: settings.name.trim() || 'Guest', text })) this._text = '';
  }
}
define(LivePage);
