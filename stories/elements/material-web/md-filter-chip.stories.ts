import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-assist-chip.js';
import 'golymer/elements/md-chip-set.js';
import 'golymer/elements/md-filter-chip.js';
import 'golymer/elements/md-icon.js';
import 'golymer/elements/md-input-chip.js';
import 'golymer/elements/md-suggestion-chip.js';
import { captioned, fixed } from '../../support/layout.js';
import { showSource } from '../../support/source.js';
import './demos/tag-editor.js';
import source from './demos/tag-editor.ts?raw';

interface Args {
  selected: boolean;
  elevated: boolean;
  disabled: boolean;
}

const meta: Meta<Args> = {
  title: 'Inputs/Chips',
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

export const Variants: StoryObj<Args> = {
  parameters: fixed,
  render: () =>
    captioned('20rem', {
      Assist: html`<md-chip-set aria-label="Assist chips"
        ><md-assist-chip label="Flat"></md-assist-chip
        ><md-assist-chip label="Elevated" elevated></md-assist-chip
        ><md-assist-chip label="Disabled" disabled></md-assist-chip
      ></md-chip-set>`,
      Filter: html`<md-chip-set aria-label="Filter chips"
        ><md-filter-chip label="Off"></md-filter-chip><md-filter-chip label="On" selected></md-filter-chip
        ><md-filter-chip label="Disabled" disabled></md-filter-chip
      ></md-chip-set>`,
      Input: html`<md-chip-set aria-label="Input chips"
        ><md-input-chip label="Plain"></md-input-chip><md-input-chip label="Selected" selected></md-input-chip
        ><md-input-chip label="Disabled" disabled></md-input-chip
      ></md-chip-set>`,
      Suggestion: html`<md-chip-set aria-label="Suggestion chips"
        ><md-suggestion-chip label="Flat"></md-suggestion-chip
        ><md-suggestion-chip label="Elevated" elevated></md-suggestion-chip
        ><md-suggestion-chip label="Disabled" disabled></md-suggestion-chip
      ></md-chip-set>`,
    }),
};
