import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-assist-chip.js';
import 'golymer/elements/md-chip-set.js';
import 'golymer/elements/md-filter-chip.js';
import 'golymer/elements/md-icon.js';
import 'golymer/elements/md-input-chip.js';
import 'golymer/elements/md-suggestion-chip.js';
import { showSource } from '../../support/source.js';
import './demos/tag-editor.js';
import source from './demos/tag-editor.ts?raw';

interface Args {
  selected: boolean;
  elevated: boolean;
  disabled: boolean;
}

const meta: Meta<Args> = {
  title: 'Material Web/Chips',
  component: 'md-filter-chip',
  subcomponents: {
    'md-chip-set': 'md-chip-set',
    'md-assist-chip': 'md-assist-chip',
    'md-input-chip': 'md-input-chip',
    'md-suggestion-chip': 'md-suggestion-chip',
  },
  args: { selected: true, elevated: false, disabled: false },
  render: ({ selected, elevated, disabled }) =>
    html`<md-chip-set aria-label="Kinds of chip">
      <md-filter-chip
        label="Filter"
        .selected=${selected}
        ?elevated=${elevated}
        ?disabled=${disabled}
      ></md-filter-chip>
      <md-assist-chip label="Assist" ?elevated=${elevated} ?disabled=${disabled}
        ><md-icon slot="icon">event</md-icon></md-assist-chip
      >
      <md-input-chip label="Input" ?disabled=${disabled}></md-input-chip>
      <md-suggestion-chip label="Suggestion" ?elevated=${elevated} ?disabled=${disabled}></md-suggestion-chip>
    </md-chip-set>`,
};
export default meta;

export const Chips: StoryObj<Args> = {};

/** A stamped chip stays until its item leaves the array. */
export const FromData: StoryObj<Args> = {
  parameters: { ...showSource(source), controls: { disable: true } },
  render: () => html`<tag-editor></tag-editor>`,
};
