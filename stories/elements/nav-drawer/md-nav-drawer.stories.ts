import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-button.js';
import 'golymer/elements/md-divider.js';
import 'golymer/elements/md-nav-drawer.js';
import { captioned, fixed } from '../../support/layout.js';
import { showSource } from '../../support/source.js';
import './demos/drawer-demo.js';
import source from './demos/drawer-demo.ts?raw';
import { destinations, frame } from '../../support/shell-samples.js';

interface Args {
  variant: string;
  visible: boolean;
  headline: string;
}

const meta: Meta<Args> = {
  title: 'Navigation/Navigation drawer',
  component: 'md-nav-drawer',
  args: { variant: 'standard', visible: true, headline: 'Mail' },
  argTypes: { variant: { control: 'inline-radio', options: ['modal', 'standard'] } },
  render: ({ variant, visible, headline }) => html`
    <div style="display: flex; height: 500px; ${frame}">
      <md-nav-drawer
        variant=${variant}
        ?visible=${visible}
        headline=${headline}
        style="--md-nav-drawer-width: min(360px, 100vw - 180px)"
      >
        ${destinations}
        <md-divider></md-divider>
        <h2>Labels</h2>
        <md-nav-item href="#family" icon="label">Family</md-nav-item>
        <md-nav-item href="#travel" icon="label" badge="2">Travel</md-nav-item>
      </md-nav-drawer>
      <md-button
        variant="tonal"
        style="flex: none; align-self: start; margin: 16px"
        onclick="this.previousElementSibling.visible = !this.previousElementSibling.visible"
        >Menu</md-button
      >
    </div>
  `,
};
export default meta;

export const Standard: StoryObj<Args> = {};

/** The default kind. Escape, the scrim and a chosen destination close it, and `{{menuOpen}}` follows. */
export const Modal: StoryObj<Args> = {
  parameters: { ...showSource(source), controls: { disable: true } },
  render: () => html`<drawer-demo></drawer-demo>`,
};

export const Variants: StoryObj<Args> = {
  parameters: fixed,
  render: () =>
    captioned('18rem', {
      Plain: html`<md-nav-drawer variant="standard" visible label="Plain" style="--md-nav-drawer-width: 18rem"
        >${destinations}</md-nav-drawer
      >`,
      'With a headline and a footer': html`<md-nav-drawer
        variant="standard"
        visible
        label="With a headline"
        headline="Mail"
        style="--md-nav-drawer-width: 18rem"
        ><md-nav-item href="#map" icon="map" active>Map</md-nav-item
        ><md-nav-item href="#saved" icon="star">Saved</md-nav-item
        ><md-nav-item href="#rides" icon="train" disabled>Rides</md-nav-item
        ><small slot="footer">2 of 15 GB used</small></md-nav-drawer
      >`,
    }),
};
