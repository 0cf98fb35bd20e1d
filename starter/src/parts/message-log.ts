import { GolymerElement, css, define, html } from 'golymer';
import 'golymer/elements/dom-repeat.js';
import 'golymer/elements/md-avatar.js';
import type { FeedState } from '../data/live-feed.ts';
import { styles } from '../styles.ts';

const times = new Intl.DateTimeFormat(document.documentElement.lang || undefined, { timeStyle: 'short' });
const statusTexts = { connecting: 'Connecting…', live: 'Connected', offline: 'Reconnecting…' };

/** The messages of a feed, newest last, with the state of its connection. Children go below them. */
export class MessageLog extends GolymerElement {
  static is = 'message-log';

  static template = html`
    <div class="row">
      <div class="grow">
        <h3>[[headline]]</h3>
        <p class="muted">[[subhead]]</p>
      </div>
      <span class="tag" role="status" data-status="[[feed.status]]">[[_statusText]]</span>
    </div>
    <div
      class="log"
      role="log"
      tabindex="0"
      aria-label="[[headline]]"
      aria-live="[[quiet ? 'off' : 'polite']]"
    >
      <ol>
        <template is="dom-repeat" items="[[feed.messages]]" as="message" key="id">
          <li>
            <md-avatar name="[[message.name]]" colorful aria-hidden="true"></md-avatar>
            <div class="grow">
              <p class="name">[[message.name]]</p>
              <p class="muted">[[message.text]]</p>
            </div>
            <span class="muted time">[[_timeOf(message.time)]]</span>
          </li>
        </template>
      </ol>
    </div>
    <slot></slot>
  `;

  static styles = [
    styles,
    css`
      :host {
        display: flex;
        flex-direction: column;
        gap: 12px;
      }
      /* A reversed column keeps its end in view as it grows, unless the user has scrolled up. */
      .log {
        flex: 1;
        display: flex;
        flex-direction: column-reverse;
        overflow-y: auto;
        scrollbar-width: thin;
      }
      ol {
        margin: 0 0 auto;
        padding: 0;
      }
      li {
        display: flex;
        gap: 12px;
        padding-block: 8px;
      }
      .name {
        font-size: 0.875rem;
        font-weight: 500;
        line-height: 1.25rem;
      }
      .time {
        font-size: 0.75rem;
      }
      .tag::before {
        content: '';
        display: inline-block;
        width: 8px;
        height: 8px;
        margin-inline-end: 6px;
        border-radius: 50%;
        background: currentColor;
      }
      [data-status='live']::before {
        background: light-dark(#1e8e3e, #81c995);
      }
      [data-status='offline'] {
        background: var(--md-sys-color-error-container);
        color: var(--md-sys-color-on-error-container);
      }
    `,
  ];

  headline = '';
  subhead = '';
  feed: FeedState | null = null;
  /** Keeps screen readers from reading out each new message. */
  quiet = false;

  get _statusText(): string {
    return statusTexts[this.feed?.status ?? 'connecting'];
  }

  _timeOf(time: number): string {
    return times.format(time);
  }
}
define(MessageLog);
