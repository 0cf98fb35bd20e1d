import { css, html } from '../../core/index.js';
import { color, font, shape } from '../shared/tokens.js';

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
    on-mousedown.prevent="_focusInPopup"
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
  <div class="actions" part="actions">
    <md-text-button type="button" on-click="_toggle">[[_message('cancel')]]</md-text-button>
    <md-text-button type="button" on-click="_acceptClock">[[_message('ok')]]</md-text-button>
  </div>
`;

export const clockStyles = css`
  .header {
    display: flex;
    justify-content: center;
    gap: 12px;
    padding: 24px 24px 0;
  }
  /* Clocks read from left to right in every language. */
  .digits {
    display: flex;
    flex: 0 1 216px;
    min-inline-size: 0;
    direction: ltr;
    font: ${font('display-large')};
  }
  .unit {
    display: grid;
    flex: 1;
    place-content: center;
    min-inline-size: 0;
    min-block-size: 80px;
    border-radius: ${shape('small')};
    background-color: ${color('surface-container-highest')};
    font-variant-numeric: tabular-nums;
  }
  .unit[data-current] {
    background-color: ${color('primary-container')};
    color: ${color('on-primary-container')};
  }
  .colon {
    flex: 0 0 24px;
    align-self: center;
    margin-block-start: -8px;
    text-align: center;
  }

  .periods {
    display: grid;
    flex: none;
    min-inline-size: 52px;
    color: ${color('on-surface-variant')};
    font: ${font('title-medium')};
  }
  .periods .choice {
    display: grid;
    place-content: center;
    padding-inline: 6px;
    border: 1px solid ${color('outline')};
    border-radius: ${shape('small')} ${shape('small')} 0 0;
  }
  .periods .choice + .choice {
    border-block-start: none;
    border-radius: 0 0 ${shape('small')} ${shape('small')};
  }
  .periods [aria-checked='true'] {
    background-color: ${color('tertiary-container')};
    color: ${color('on-tertiary-container')};
  }

  .dial {
    position: relative;
    inline-size: 256px;
    block-size: 256px;
    margin: 24px auto 12px;
    border-radius: 50%;
    background: var(--md-time-picker-dial-color, ${color('surface-container-highest')});
    font: ${font('body-large')};
    cursor: pointer;
    touch-action: none;
  }
  .mark,
  .hand {
    --_radius: 102px;
    --_size: 48px;
    position: absolute;
    top: 50%;
    left: 50%;
  }
  .inner {
    --_radius: 64px;
    --_size: 36px;
  }
  .mark {
    display: grid;
    place-content: center;
    inline-size: var(--_size);
    block-size: var(--_size);
    border-radius: 50%;
    transform: translate(-50%, -50%) rotate(calc(var(--_turn) * 1turn)) translateY(calc(var(--_radius) * -1))
      rotate(calc(var(--_turn) * -1turn));
  }
  .mark.inner {
    color: ${color('on-surface-variant')};
    font: ${font('body-medium')};
  }
  .mark[aria-selected='true'] {
    background-color: var(--_accent);
    color: var(--_on-accent);
    forced-color-adjust: none;
  }
  .hand {
    width: 2px;
    height: calc(var(--_radius) - var(--_size) / 2 + 1px);
    background: var(--_accent);
    transform: translateX(-50%) rotate(calc((var(--_turn) + 0.5) * 1turn));
    transform-origin: top;
    forced-color-adjust: none;
  }
  .hand.between {
    height: var(--_radius);
  }
  .hand::before,
  .hand.between::after {
    content: '';
    position: absolute;
    left: 50%;
    width: 8px;
    aspect-ratio: 1;
    border-radius: 50%;
    background: inherit;
    translate: -50% -50%;
  }
  /* A minute with no number ends in a knob small enough to leave its neighbours readable. */
  .hand.between::after {
    top: 100%;
    width: 14px;
  }

  @media (forced-colors: active) {
    .dial,
    .unit {
      border: 1px solid;
    }
    .unit[data-current],
    .periods [aria-checked='true'] {
      background-color: Highlight;
      color: HighlightText;
      forced-color-adjust: none;
    }
  }
`;
