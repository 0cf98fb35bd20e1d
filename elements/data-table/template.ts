import { html } from '../../core/index.js';

export const template = html`
  <div id="bar"><slot name="toolbar"></slot></div>
  <div id="scroller" part="scroller" tabindex="-1">
    <table
      id="grid"
      part="table"
      role="grid"
      aria-label="[[label || _aria.ariaLabel]]"
      aria-rowcount="[[_page.total < 0 ? -1 : _page.total + (_progress.hasTotals ? 2 : 1)]]"
      aria-multiselectable="[[_mode === 'multiple' || null]]"
      aria-busy="[[_isBusy ? 'true' : null]]"
    >
      <thead>
        <tr id="header" part="header" role="row" aria-rowindex="1"></tr>
        <tr id="sizers" aria-hidden="true"></tr>
      </thead>
      <tbody id="body"></tbody>
    </table>
    <div id="message" class="message" part="message" role="status" class:shown="[[!_page.count]]">
      <slot name="loading" hidden="[[_page.count || !_isBusy]]">[[loadingText]]</slot>
      <slot name="empty" hidden="[[_page.count || _isBusy]]">[[_emptyText]]</slot>
    </div>
  </div>
  <div
    id="progress"
    part="progress"
    role="progressbar"
    aria-label="[[loadingText]]"
    hidden="[[!_isBusy]]"
  ></div>
  <div class="footer" part="footer" hidden="[[!_page.size]]">
    <span class="count" role="status"><bdi>[[_selectedText]]</bdi></span>
    <md-paginator
      id="paginator"
      page="[[_page.number]]"
      page-size="[[_page.size]]"
      total="[[_page.total]]"
      item-count="[[_page.count]]"
      page-sizes="[[pageSizes]]"
      messages="[[_pagingMessages]]"
      locale="[[_locale]]"
      on-change="_turnPage"
    ></md-paginator>
  </div>
`;
