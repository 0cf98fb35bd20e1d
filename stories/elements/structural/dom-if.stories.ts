import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import { showSource } from '../../support/source.js';
import './demos/delivery-choice.js';
import source from './demos/delivery-choice.ts?raw';

const meta: Meta = { title: 'Structure/If', component: 'dom-if' };
export default meta;

/** Only one branch exists at a time, so keep in a field whatever must outlast it. */
export const IfAndElse: StoryObj = {
  name: 'If and else',
  render: () => html`<delivery-choice></delivery-choice>`,
  parameters: showSource(source),
};

/** Outside a golymer template, set the `if` attribute or property. */
export const PlainPage: StoryObj<{ if: boolean }> = {
  name: 'In a plain page',
  args: { if: true },
  render: (args) => html`
    <div>
      <dom-if ?if=${args.if}>
        <template><p>The shop is open.</p></template>
        <template else><p>The shop is closed.</p></template>
      </dom-if>
    </div>
  `,
};
