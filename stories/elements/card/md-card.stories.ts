import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-button.js';
import 'golymer/elements/md-card.js';

interface Args {
  variant: string;
  clickable: boolean;
  disabled: boolean;
}

const grid =
  'display: grid; grid-template-columns: repeat(auto-fit, minmax(min(14rem, 100%), 1fr)); gap: 16px';

const meta: Meta<Args> = {
  title: 'Containment/Card',
  component: 'md-card',
  args: { variant: 'elevated', clickable: false, disabled: false },
  argTypes: { variant: { control: 'inline-radio', options: ['elevated', 'filled', 'outlined'] } },
  render: ({ variant, clickable, disabled }) => html`
    <md-card variant=${variant} ?clickable=${clickable} ?disabled=${disabled} style="max-width: 360px">
      <svg slot="media" viewBox="0 0 360 160" aria-hidden="true">
        <rect width="360" height="160" fill="var(--md-sys-color-primary-container, #eaddff)" />
        <circle cx="280" cy="52" r="24" fill="var(--md-sys-color-tertiary, #7d5260)" />
        <path d="M0 160V110Q80 40 170 110T360 120V160Z" fill="var(--md-sys-color-primary, #6750a4)" />
      </svg>
      <h2 slot="headline">Coast walk</h2>
      <span slot="subhead">11 km, about three hours</span>
      <p>From the harbour to the lighthouse along the cliffs, and back by the lanes.</p>
      <md-button slot="actions" variant="outlined" ?disabled=${disabled}>Save</md-button>
      <md-button slot="actions" variant="filled" ?disabled=${disabled}>Start</md-button>
    </md-card>
  `,
};
export default meta;

export const Card: StoryObj<Args> = {};

/** With `href`, the whole card is one link. */
export const Variants: StoryObj<Args> = {
  parameters: { controls: { disable: true } },
  render: () => html`
    <div style=${grid}>
      <md-card href="#elevated">
        <h2 slot="headline">Elevated</h2>
        <p>A shadow lifts it from the page.</p>
      </md-card>
      <md-card variant="filled" href="#filled">
        <h2 slot="headline">Filled</h2>
        <p>A quiet change of colour sets it apart.</p>
      </md-card>
      <md-card variant="outlined" href="#outlined">
        <h2 slot="headline">Outlined</h2>
        <p>A line marks its edge.</p>
      </md-card>
      <md-card href="#disabled" disabled>
        <h2 slot="headline">Disabled</h2>
        <p>It leads nowhere for now.</p>
      </md-card>
    </div>
  `,
};
