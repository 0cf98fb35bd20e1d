import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-button.js';
import 'golymer/elements/md-divider.js';
import 'golymer/elements/md-nav-drawer.js';
import { showSource } from '../../support/source.js';
import './demos/drawer-demo.js';
import source from './demos/drawer-demo.ts?raw';
import { choose, destinations, frame } from '../../support/shell-samples.js';

interface Args {
  variant: string;
  visible: boolean;
  headline: string;
}

function toggle(event: Event): void {
  const drawer = (event.currentTarget as Element).parentElement!.querySelector('md-nav-drawer')!;
  drawer.visible = !drawer.visible;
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
        @click=${choose}
      >
        ${destinations}
        <md-divider></md-divider>
        <h2>Labels</h2>
        <md-nav-item href="#family" icon="label">Family</md-nav-item>
        <md-nav-item href="#travel" icon="label" badge="2">Travel</md-nav-item>
      </md-nav-drawer>
      <md-button variant="tonal" style="flex: none; align-self: start; margin: 16px" @click=${toggle}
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
