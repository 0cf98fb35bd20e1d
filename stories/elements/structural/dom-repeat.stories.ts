import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { showSource } from '../../support/source.js';
import './demos/folder-tree.js';
import folderTree from './demos/folder-tree.ts?raw';
import './demos/rainfall-chart.js';
import rainfallChart from './demos/rainfall-chart.ts?raw';
import './demos/reading-queue.js';
import readingQueue from './demos/reading-queue.ts?raw';
import './demos/todo-list.js';
import todoList from './demos/todo-list.ts?raw';

const meta: Meta = { title: 'Structure/Repeat', component: 'dom-repeat' };
export default meta;

/** Change the array with `push` or `splice`, and the rows follow. A row that moves keeps its nodes. */
export const List: StoryObj = {
  render: () => html`<todo-list></todo-list>`,
  parameters: showSource(todoList),
};

/** With `transition="slide"`, rows get the classes `slide-enter` and `slide-leave`, and those that move glide. */
export const Transition: StoryObj = {
  render: () => html`<reading-queue></reading-queue>`,
  parameters: showSource(readingQueue),
};

/** The HTML parser allows no custom tag among table rows, so write `<template is="dom-repeat">`. It works in SVG too. */
export const TableAndSvg: StoryObj = {
  name: 'Table and SVG',
  render: () => html`<rainfall-chart></rainfall-chart>`,
  parameters: showSource(rainfallChart),
};

/** A `delegate` makes one element for each item, and sets the property that `item-as` names. This one repeats itself. */
export const Delegate: StoryObj = {
  render: () => html`<folder-tree></folder-tree>`,
  parameters: showSource(folderTree),
};

/** Outside a golymer template, give `items` as JSON or set the property. */
export const PlainPage: StoryObj = {
  name: 'In a plain page',
  render: () => html`
    <div>
      <dom-repeat items='["Sow", "Water", "Harvest"]' as="step">
        <template><p>[[index + 1]]. [[step]]</p></template>
      </dom-repeat>
    </div>
  `,
};
