import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-nav-bar.js';
import { captioned, fixed } from '../../support/layout.js';
import { destinations } from '../../support/shell-samples.js';

interface Args {
  label: string;
}

const meta: Meta<Args> = {
  title: 'Navigation/Navigation bar',
  component: 'md-nav-bar',
  args: { label: 'Mail' },
  render: ({ label }) => html`
    <md-nav-bar label=${label} style="max-width: 412px">${destinations}</md-nav-bar>
  `,
};
export default meta;

export const Bar: StoryObj<Args> = {};

export const Variants: StoryObj<Args> = {
  parameters: fixed,
  render: () =>
    captioned('19rem', {
      'Three destinations': html`<md-nav-bar label="Three"
        ><md-nav-item href="#map" icon="map" active>Map</md-nav-item
        ><md-nav-item href="#saved" icon="star">Saved</md-nav-item
        ><md-nav-item href="#rides" icon="train">Rides</md-nav-item></md-nav-bar
      >`,
      'One disabled': html`<md-nav-bar label="One disabled"
        ><md-nav-item href="#map" icon="map" active>Map</md-nav-item
        ><md-nav-item href="#saved" icon="star">Saved</md-nav-item
        ><md-nav-item href="#rides" icon="train" disabled>Rides</md-nav-item></md-nav-bar
      >`,
      'With badges': html`<md-nav-bar label="With badges">${destinations}</md-nav-bar>`,
    }),
};
