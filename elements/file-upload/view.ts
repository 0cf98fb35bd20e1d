import { css, html, type HtmlLiteral } from '../../core/index.js';
import { announcerStyles } from '../shared/announcer-styles.js';
import '../material-web/md-icon-button.js';
import '../material-web/md-linear-progress.js';
import { color, font, shape } from '../shared/tokens.js';
import '../structural/dom-if.js';
import '../structural/dom-repeat.js';

function icon(path: HtmlLiteral): HtmlLiteral {
  return html`<svg viewBox="0 0 24 24" aria-hidden="true"><path d="${path}" /></svg>`;
}

const close = icon(html`m6 6 12 12M18 6 6 18`);
const warning = html`M12 7v6m0 2v2m9-5a9 9 0 1 1-18 0 9 9 0 0 1 18 0Z`;

const fileRow = html`<li class="file" part="file" class:failed="[[_isWrong(file)]]">
  <svg viewBox="0 0 24 24" aria-hidden="true">
    <path class="paper" class:done="[[_statusOf(file) === 'done']]" d="M14 3H5v18h14V8l-5-5v5h5" />
    <path class="tick" d="m8.5 14 2.5 2.5 4.5-4.5" />
    <path class="warning" d="${warning}" />
  </svg>
  <div class="texts">
    <bdi class="name">[[file.name]]</bdi>
    <span class="detail" part="detail"
      ><bdi>[[_sizeOf(file)]]</bdi>[[_stateOf(file) && ' · ']]<bdi>[[_stateOf(file)]]</bdi></span
    >
    <template is="dom-if" if="[[_statusOf(file) === 'uploading']]">
      <md-linear-progress
        part="progress"
        aria-label="[[file.name]]"
        value="[[_uploads.get(file).progress ?? 0]]"
        indeterminate="[[_uploads.get(file).progress === null]]"
      ></md-linear-progress>
    </template>
  </div>
  <template is="dom-if" if="[[_canRetry(file) && _isEditable]]">
    <md-icon-button
      part="retry"
      type="button"
      aria-label="[[_about('retry', file)]]"
      on-click="_retry(file, $event)"
      >${icon(html`M18.9 14A7.2 7.2 0 1 1 18 8l1 2m0-6v6h-6`)}</md-icon-button
    >
  </template>
  <md-icon-button
    class="end"
    part$="[[_statusOf(file) === 'uploading' ? 'cancel' : 'remove']]"
    type="button"
    aria-label="[[_about(_statusOf(file) === 'uploading' ? 'cancel' : 'remove', file)]]"
    hidden="[[!_isEditable]]"
    on-click="_cancelOrRemove(file, $event)"
    >${close}</md-icon-button
  >
</li>`;

const refusalRow = html`<li class="file failed" part="refusal">
  ${icon(warning)}
  <div class="texts">
    <bdi class="name">[[refusal.file.name]]</bdi>
    <span class="detail" part="detail"><bdi>[[_explain(refusal.reason)]]</bdi></span>
  </div>
  <md-icon-button
    class="end"
    type="button"
    aria-label="[[_about('dismiss', refusal.file)]]"
    hidden="[[!_isEditable]]"
    on-click="_dismiss(refusal, $event)"
    >${close}</md-icon-button
  >
</li>`;

export const template = html`<div
  role="group"
  aria-disabled="[[_isDisabled || null]]"
  aria-label="[[_aria.ariaLabel || label || _labelText || null]]"
>
  <div id="label" class="label" part="label" hidden="[[!label]]">
    [[label]]<span aria-hidden="true">[[required && !noAsterisk ? '*' : '']]</span>
  </div>
  <button
    id="zone"
    class="zone"
    class:dragging="[[_isDragging]]"
    class:invalid="[[_hasError]]"
    part$="drop-zone[[_isDragging ? ' dragging' : '']]"
    type="button"
    aria-describedby="support"
    aria-disabled="[[readonly || null]]"
    disabled="[[_isDisabled]]"
    on-click="showPicker"
  >
    <slot name="icon">${icon(html`M12 16V5m-5 5 5-5 5 5M5 15v4h14v-4`)}</slot>
    <span>
      <span class="action">[[_message(multiple ? 'browseMultiple' : 'browse')]]</span>
      <span class="hint">[[_message(multiple ? 'dropMultiple' : 'drop')]]</span>
    </span>
  </button>
  <input
    id="input"
    type="file"
    hidden
    accept="[[accept]]"
    multiple="[[multiple]]"
    disabled="[[!_isEditable]]"
    on-input="$event.stopPropagation()"
    on-change="_onPick"
  />
  <div id="support" class="support" part="supporting-text" class:invalid="[[_hasError]]">
    <span role="alert">[[_errorShown]]</span>[[_errorShown ? '' : supportingText]]
  </div>
  <ul id="list" part="list" hidden="[[!_files.length && !_refusals.length]]">
    <template is="dom-repeat" items="[[_refusals]]" as="refusal">${refusalRow}</template>
    <template is="dom-repeat" items="[[_files]]" as="file">${fileRow}</template>
  </ul>
  <div class="announcer" role="status">[[_news]]</div>
</div>`;

export const styles = css`
  ${announcerStyles}

  :host {
    position: relative;
    display: block;
    outline: none;
    color: ${color('on-surface')};
    font: ${font('body-medium')};
    text-align: start;
    -webkit-tap-highlight-color: transparent;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  :host(:disabled) {
    opacity: 0.38;
  }
  svg {
    flex: none;
    inline-size: 24px;
    fill: none;
    stroke: currentColor;
    stroke-width: 2;
    stroke-linejoin: round;
  }
  .label {
    margin-block-end: 8px;
    font: ${font('title-small')};
  }
  .zone {
    display: flex;
    flex-direction: column;
    align-items: center;
    justify-content: center;
    gap: 8px;
    box-sizing: border-box;
    inline-size: 100%;
    padding: calc(20px + var(--md-density, 0) * 2px) 16px;
    border: 1px dashed var(--md-file-upload-outline-color, ${color('outline')});
    border-radius: var(--md-file-upload-container-shape, ${shape('medium')});
    background: var(--md-file-upload-container-color, transparent);
    color: ${color('primary')};
    font: inherit;
    cursor: pointer;
  }
  .zone:is(:disabled, [aria-disabled]) {
    color: ${color('on-surface-variant')};
    cursor: default;
  }
  @media (hover: hover) {
    .zone:enabled:not([aria-disabled]):hover {
      background-image: linear-gradient(${color('primary', 0.08)} 0 0);
    }
  }
  .zone.invalid {
    border-color: ${color('error')};
  }
  .zone.dragging {
    border: 1px solid ${color('primary')};
    outline: 1px solid ${color('primary')};
    background: ${color('primary', 0.1)};
  }
  .zone:focus-visible {
    outline: var(--md-focus-ring-width, 3px) solid var(--md-focus-ring-color, ${color('secondary')});
    outline-offset: 2px;
  }
  .action {
    font: ${font('label-large')};
  }
  .hint,
  .support,
  .file {
    color: ${color('on-surface-variant')};
  }
  /* There is nothing to drag with on a phone. */
  @media (pointer: coarse) and (hover: none) {
    .hint {
      display: none;
    }
  }
  .support {
    margin-block-start: 4px;
    padding-inline: 16px;
    font: ${font('body-small')};
    overflow-wrap: anywhere;
  }
  .support.invalid,
  .failed > svg,
  .failed .detail {
    color: ${color('error')};
  }

  ul {
    display: grid;
    gap: 4px;
    margin: 8px 0 0;
    padding: 0;
  }
  .file {
    display: flex;
    align-items: center;
    box-sizing: border-box;
    min-block-size: calc(56px + var(--md-density, 0) * 4px);
    padding-inline: 16px 8px;
    border: 1px solid transparent;
    border-radius: ${shape('small')};
    background: var(--md-file-upload-file-color, ${color('surface-container')});
  }
  .file md-icon-button {
    flex: none;
  }
  .file md-icon-button svg {
    fill: none;
  }
  .failed .paper,
  .paper:not(.done) + .tick,
  .file:not(.failed) .warning {
    display: none;
  }
  .done,
  .tick {
    color: ${color('primary')};
    stroke: currentColor;
  }
  .texts {
    display: grid;
    flex: 1;
    justify-items: start;
    padding-block: 4px;
    padding-inline: 16px 8px;
    overflow-wrap: anywhere;
  }
  .name {
    color: ${color('on-surface')};
  }
  .detail {
    font: ${font('body-small')};
  }
  md-linear-progress {
    inline-size: 100%;
    min-inline-size: 0;
    margin-block: 4px;
  }
`;
