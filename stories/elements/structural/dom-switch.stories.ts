import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { showSource } from '../../support/source.js';
import './demos/payment-method.js';
import source from './demos/payment-method.ts?raw';

const meta: Meta = { title: 'Structure/Switch', component: 'dom-switch' };
export default meta;

/** Type in each field and switch away: a hidden child keeps its state, and a `<template case>` starts afresh. */
export const Cases: StoryObj = {
  render: () => html`<payment-method></payment-method>`,
  parameters: showSource(source),
};

/** Every child with a matching case is shown. With no match, the default is. */
export const PlainPage: StoryObj<{ expr: string }> = {
  name: 'In a plain page',
  args: { expr: 'sent' },
  argTypes: { expr: { control: 'inline-radio', options: ['packed', 'sent', 'unknown'] } },
  render: ({ expr }) => html`
    <dom-switch expr=${expr}>
      <p case="packed">Your order is packed.</p>
      <p case="sent">Your order is on its way.</p>
      <p case="sent">It should arrive tomorrow.</p>
      <p default>We have no news of your order.</p>
    </dom-switch>
  `,
};
