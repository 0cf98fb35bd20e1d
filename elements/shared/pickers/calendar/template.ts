import { css, html } from '../../../../core/index.js';
import { color, duration, easing, font, shape } from '../../tokens.js';

/**
 * Binds to the date picker, whose `_calendar` holds the state. A press leaves the focus on the cursor, since a
 * blank or disabled cell cannot become it.
 */
export const calendarTemplate = html`
  <div class="header" part="header">
    <button
      class="title choice"
      type="button"
      aria-describedby="title-hint"
      aria-expanded="[[_calendar.view !== 'days']]"
      on-click="_calendar.toggleYears()"
    >
      <span id="title" aria-live="polite" dir="auto" lang$="[[_locale]]">[[_calendar.title]]</span>
      <svg viewBox="0 0 24 24" aria-hidden="true"><path d="M7 10h10l-5 5z" /></svg>
    </button>
    <span id="title-hint" hidden>[[_message('chooseYear')]]</span>
    <template is="dom-if" if="[[_calendar.view === 'days']]">
      <md-icon-button
        type="button"
        aria-label="[[_message('previousMonth')]]"
        soft-disabled="[[!_calendar.canTurn(-1)]]"
        on-click="_calendar.turn(-1)"
      >
        <svg class="icon arrow" viewBox="0 0 24 24" aria-hidden="true">
          <path d="M14.5 6.5 9 12l5.5 5.5" />
        </svg>
      </md-icon-button>
      <md-icon-button
        type="button"
        aria-label="[[_message('nextMonth')]]"
        soft-disabled="[[!_calendar.canTurn(1)]]"
        on-click="_calendar.turn(1)"
      >
        <svg class="icon arrow" viewBox="0 0 24 24" aria-hidden="true">
          <path d="M9.5 6.5 15 12l-5.5 5.5" />
        </svg>
      </md-icon-button>
    </template>
  </div>
  <div class="body" lang$="[[_locale]]">
    <template is="dom-if" if="[[_calendar.view === 'days']]">
      <table role="grid" aria-labelledby="title" on-keydown="_calendar.onKeydown($event)">
        <thead>
          <tr>
            <template is="dom-repeat" items="[[_calendar.weekdays]]" key="key" as="weekday">
              <th scope="col" part="weekday" abbr="[[weekday.label]]" aria-label="[[weekday.label]]">
                [[weekday.text]]
              </th>
            </template>
          </tr>
        </thead>
        <tbody>
          <template is="dom-repeat" items="[[_calendar.weeks]]" key="key" as="week">
            <tr>
              <template is="dom-repeat" items="[[week.days]]" key="key" as="day">
                <td
                  role="gridcell"
                  tabindex="[[day.iso === _cursor ? 0 : -1]]"
                  data-current="[[day.iso === _cursor ? '' : null]]"
                  data-date="[[day.iso]]"
                  aria-label="[[day.label]]"
                  aria-selected="[[day.iso ? day.iso === value : null]]"
                  aria-current="[[day.iso === _today ? 'date' : null]]"
                  aria-disabled="[[day.disabled || null]]"
                  on-mousedown.prevent="_focusInPopup"
                  on-click="_calendar.pickDay(day)"
                >
                  <span class="day choice" part$="[[_dayParts(day)]]">[[day.text]]</span>
                </td>
              </template>
            </tr>
          </template>
        </tbody>
      </table>
    </template>
    <template is="dom-if" if="[[_calendar.view !== 'days']]">
      <div
        class="list"
        role="listbox"
        aria-label="[[_message(_calendar.view === 'years' ? 'chooseYear' : 'chooseMonth')]]"
        on-keydown="_calendar.onKeydown($event)"
      >
        <template is="dom-repeat" items="[[_calendar.list]]" key="key" as="cell">
          <div
            class="choice"
            role="option"
            part="option"
            tabindex="[[cell.key === _listKey ? 0 : -1]]"
            data-current="[[cell.key === _listKey ? '' : null]]"
            aria-label="[[cell.label]]"
            aria-selected="[[cell.key === _listKey]]"
            aria-disabled="[[cell.disabled || null]]"
            on-mousedown.prevent="_focusInPopup"
            on-click="_calendar.pickInList(cell)"
          >
            [[cell.text]]
          </div>
        </template>
      </div>
    </template>
  </div>
  <div class="actions" part="actions">
    <template is="dom-if" if="[[!required]]">
      <md-text-button type="button" on-click="_choose('')">[[_message('clear')]]</md-text-button>
    </template>
    <md-text-button type="button" disabled="[[!!_checkRange(_today)]]" on-click="_choose(_today)"
      >[[_message('today')]]</md-text-button
    >
  </div>
`;

export const calendarStyles = css`
  .header {
    display: flex;
    align-items: center;
    gap: 4px;
    block-size: 40px;
    padding: 12px 12px 4px;
  }
  .title {
    display: flex;
    align-items: center;
    gap: 4px;
    block-size: 40px;
    margin-inline-end: auto;
    padding-inline: 12px 8px;
    border: none;
    border-radius: ${shape('full')};
    background-color: transparent;
    color: ${color('on-surface-variant')};
    font: ${font('label-large')};
  }
  .title svg {
    inline-size: 20px;
    fill: currentColor;
  }
  .title[aria-expanded='true'] svg {
    rotate: 180deg;
  }
  @media (prefers-reduced-motion: no-preference) {
    .title svg {
      transition: rotate ${duration('short4')} ${easing('standard')};
    }
  }
  :host(:dir(rtl)) .arrow {
    scale: -1 1;
  }

  .body {
    block-size: 17.5rem;
    font: ${font('body-large')};
  }
  table {
    inline-size: calc(100% - 24px);
    margin-inline: 12px;
    border-spacing: 0;
    table-layout: fixed;
    color: inherit;
    font: inherit;
  }
  th,
  td {
    block-size: 2.5rem;
    padding: 0;
    outline: none;
    font: inherit;
    text-align: center;
  }
  .day {
    display: grid;
    place-content: center;
    inline-size: min(2.5rem, 100%);
    aspect-ratio: 1;
    margin: auto;
    border-radius: ${shape('full')};
  }
  td:not([data-date]) .day {
    display: none;
  }
  [aria-current] .day {
    border: 1px solid;
    color: var(--_accent);
  }
  [aria-selected='true']:not([aria-disabled]) .day,
  .list [aria-selected='true'] {
    border-color: transparent;
    background-color: var(--_accent);
    color: var(--_on-accent);
    forced-color-adjust: none;
  }

  .list {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    align-content: space-evenly;
    gap: 12px 16px;
    box-sizing: border-box;
    block-size: 100%;
    padding: 8px 24px;
    border-block: 1px solid ${color('outline-variant')};
    overflow-y: auto;
    overscroll-behavior: contain;
    scrollbar-width: thin;
    color: ${color('on-surface-variant')};
  }
  .list .choice {
    padding-block: 6px;
    border-radius: ${shape('full')};
    text-align: center;
  }
`;
