import { html } from '../../core/index.js';

/** Binds to the time picker, whose `_clock` holds the state. */
export const clockTemplate = html`
  <div class="header" part="header">
    <div class="digits" on-keydown="_clock.onUnitKeydown($event)">
      <div
        class="unit choice"
        part="hour"
        role="spinbutton"
        tabindex="0"
        data-current="[[_clock.unit === 'hour' ? '' : null]]"
        aria-label="[[_message('hour')]]"
        aria-valuemin="[[_uses12Hours ? 1 : 0]]"
        aria-valuemax="[[_uses12Hours ? 12 : 23]]"
        aria-valuenow="[[_clock.hour]]"
        aria-valuetext="[[_uses12Hours ? _clock.hour + ' ' + _clock.periods[_clock.half] : null]]"
        on-focus="_clock.show('hour')"
        on-click="_clock.show('hour')"
      >
        [[_clock.pad(_clock.hour)]]
      </div>
      <span class="colon" aria-hidden="true">:</span>
      <div
        class="unit choice"
        part="minute"
        role="spinbutton"
        tabindex="0"
        data-current="[[_clock.unit === 'minute' ? '' : null]]"
        aria-label="[[_message('minute')]]"
        aria-valuemin="0"
        aria-valuemax="59"
        aria-valuenow="[[_clock.time.minute]]"
        on-focus="_clock.show('minute')"
        on-click="_clock.show('minute')"
      >
        [[_clock.pad(_clock.time.minute)]]
      </div>
    </div>
    <template is="dom-if" if="[[_uses12Hours]]">
      <div
        class="periods"
        role="radiogroup"
        aria-label="[[_message('period')]]"
        on-keydown="_clock.onPeriodKeydown($event)"
      >
        <template is="dom-repeat" items="[[_clock.periods]]" as="period" index-as="half">
          <div
            class="choice"
            part="period"
            role="radio"
            tabindex="[[half === _clock.half ? 0 : -1]]"
            aria-checked="[[half === _clock.half]]"
            aria-disabled="[[!_clock.allowsHalf(half) || null]]"
            on-click="_clock.setHalf(half)"
          >
            [[period]]
          </div>
        </template>
      </div>
    </template>
  </div>
  <div
    class="dial"
    part="dial"
    role="listbox"
    aria-label="[[_message(_clock.unit)]]"
    on-mousedown.prevent="_holdFocus"
    on-pointerdown="_clock.onPointer($event)"
    on-pointermove="_clock.onPointer($event)"
    on-pointerup="_clock.onPointer($event)"
    on-pointercancel="_clock.onPointer($event)"
  >
    <div
      class="hand"
      aria-hidden="true"
      class:inner="[[_clock.isHandInner]]"
      class:between="[[_clock.unit === 'minute' && _clock.time.minute % 5 > 0]]"
      style:--_turn="[[_clock.handTurn]]"
    ></div>
    <template is="dom-repeat" items="[[_clock.marks]]" key="key" as="mark">
      <div
        class="mark choice"
        part="mark"
        role="option"
        class:inner="[[mark.isInner]]"
        style:--_turn="[[mark.turn]]"
        aria-selected="[[mark.value === _clock.time[_clock.unit]]]"
        aria-disabled="[[mark.disabled || null]]"
        on-click="_clock.onMarkClick(mark, $event)"
      >
        [[mark.text]]
      </div>
    </template>
  </div>
`;

export const clockActions = html`
  <md-text-button type="button" on-click="_toggle">[[_message('cancel')]]</md-text-button>
  <md-text-button type="button" on-click="_acceptClock">[[_message('ok')]]</md-text-button>
`;
