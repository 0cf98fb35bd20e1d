import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-app-bar.js';
import 'golymer/elements/md-icon-button.js';
import 'golymer/elements/md-icon.js';
import { captioned, fixed } from '../../support/layout.js';
import { frame, paragraphs } from '../../support/shell-samples.js';

interface Args {
  title: string;
  variant: string;
}

const meta: Meta<Args> = {
  title: 'Navigation/App bar',
  component: 'md-app-bar',
  args: { title: 'Coast walk', variant: 'small' },
  argTypes: { variant: { control: 'inline-radio', options: ['small', 'centered', 'medium', 'large'] } },
  render: ({ title, variant }) => html`
    <div tabindex="0" style="height: 300px; max-width: 600px; ${frame}">
      <md-app-bar title=${title} variant=${variant}>
        <md-icon-button slot="nav-icon" aria-label="Menu"><md-icon>menu</md-icon></md-icon-button>
        <md-icon-button slot="icons" aria-label="Search"><md-icon>search</md-icon></md-icon-button>
        <md-icon-button slot="icons" aria-label="More"><md-icon>more_vert</md-icon></md-icon-button>
      </md-app-bar>
      <div style="padding: 0 16px; line-height: 1.5">${paragraphs(9)}</div>
    </div>
  `,
};
export default meta;

/** Scroll the text: the bar changes colour while content is under it. */
export const Small: StoryObj<Args> = {};

export const Centered: StoryObj<Args> = { args: { variant: 'centered' } };

/** The tall bars collapse as the text scrolls. */
export const Medium: StoryObj<Args> = { args: { variant: 'medium' } };

export const Large: StoryObj<Args> = { args: { variant: 'large' } };

export const Variants: StoryObj<Args> = {
  parameters: fixed,
  render: () =>
    captioned('20rem', {
      Small: html`<section aria-label="Small" style=${frame}>
        <md-app-bar title="Coast walk" variant="small"
          ><md-icon-button slot="nav-icon" aria-label="Menu"
            ><md-icon>menu</md-icon></md-icon-button
          ></md-app-bar
        >
      </section>`,
      Centered: html`<section aria-label="Centered" style=${frame}>
        <md-app-bar title="Coast walk" variant="centered"
          ><md-icon-button slot="nav-icon" aria-label="Menu"
            ><md-icon>menu</md-icon></md-icon-button
          ></md-app-bar
        >
      </section>`,
      Medium: html`<section aria-label="Medium" style=${frame}>
        <md-app-bar title="Coast walk" variant="medium"
          ><md-icon-button slot="nav-icon" aria-label="Menu"
            ><md-icon>menu</md-icon></md-icon-button
          ></md-app-bar
        >
      </section>`,
      Large: html`<section aria-label="Large" style=${frame}>
        <md-app-bar title="Coast walk" variant="large"
          ><md-icon-button slot="nav-icon" aria-label="Menu"
            ><md-icon>menu</md-icon></md-icon-button
          ></md-app-bar
        >
      </section>`,
    }),
};
