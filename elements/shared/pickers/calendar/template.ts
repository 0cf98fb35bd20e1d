import { html } from '../../../../core/index.js';
import '../../../material-web/md-icon-button.js';

/**
 * Binds to a `CalendarField`, whose `_calendar` holds the state. A press leaves the focus on the cursor, since a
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
      <table
        role="grid"
        aria-labelledby="title"
        aria-multiselectable="[[_picksRange || null]]"
        on-keydown="_calendar.onKeydown($event)"
      >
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
                  aria-selected="[[day.iso ? _isInSpan(day.iso) : null]]"
                  aria-current="[[day.iso === _today ? 'date' : null]]"
                  aria-disabled="[[day.disabled || null]]"
                  on-mousedown.prevent="_holdFocus"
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
            on-mousedown.prevent="_holdFocus"
            on-click="_calendar.pickInList(cell)"
          >
            [[cell.text]]
          </div>
        </template>
      </div>
    </template>
  </div>
`;

/** A modal calendar covers its field's button, so it has one of its own to close it. */
export const cancelButton = html`<template is="dom-if" if="[[_isModal]]">
  <md-text-button type="button" on-click="_toggle">[[_message('cancel')]]</md-text-button>
</template>`;

export const clearButton = html`<template is="dom-if" if="[[!required]]">
  <md-text-button type="button" on-click="_choose('')">[[_message('clear')]]</md-text-button>
</template>`;
