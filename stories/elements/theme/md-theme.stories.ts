import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html, type TemplateResult } from 'lit';
import 'golymer/elements/md-button.js';
import 'golymer/elements/md-card.js';
import 'golymer/elements/md-theme.js';

interface Args {
  seed: string;
  scheme: string;
  contrast: number;
}

const pairs = [
  ...['primary', 'secondary', 'tertiary', 'error'].flatMap((role) => [
    [role, `on-${role}`],
    [`${role}-container`, `on-${role}-container`],
  ]),
  ...['-lowest', '-low', '', '-high', '-highest'].map((level) => [`surface-container${level}`, 'on-surface']),
  ['surface-dim', 'on-surface'],
  ['surface-variant', 'on-surface-variant'],
  ['inverse-surface', 'inverse-on-surface'],
];

const swatch = ([role, text]: string[]): TemplateResult => html`
  <div
    style="padding: 12px; min-height: 48px; border-radius: 8px; font-size: 0.875rem; background: var(--md-sys-color-${role}); color: var(--md-sys-color-${text})"
  >
    ${role}
  </div>
`;

/** `md-theme` gives its content every colour from one seed, in light or dark. [Theming](docs/theming.md) is its guide. */
const meta: Meta<Args> = {
  title: 'Foundations/Theme',
  component: 'md-theme',
  args: { seed: '#006a6a', scheme: 'light', contrast: 0 },
  argTypes: {
    seed: { control: 'color' },
    scheme: { control: 'inline-radio', options: ['light', 'dark', 'auto'] },
    contrast: { control: { type: 'range', min: -1, max: 1, step: 0.1 } },
  },
  render: ({ seed, scheme, contrast }) => html`
    <md-theme
      seed=${seed}
      scheme=${scheme}
      contrast=${contrast}
      style="display: grid; grid-template-columns: repeat(auto-fill, minmax(max(8rem, 22%), 1fr)); gap: 8px; padding: 16px; border-radius: 16px"
    >
      ${pairs.map(swatch)}
    </md-theme>
  `,
};
export default meta;

export const ColourRoles: StoryObj<Args> = { name: 'Colour roles' };

const sample = (headline: string): TemplateResult => html`
  <md-card variant="filled">
    <h2 slot="headline">${headline}</h2>
    <md-button slot="actions">Later</md-button>
    <md-button slot="actions" variant="filled">Start</md-button>
  </md-card>
`;

/** An inner theme takes what it leaves unset from the outer one: here, from the toolbar. */
export const Nested: StoryObj<Args> = {
  parameters: { controls: { disable: true } },
  render: () => html`
    <div style="display: grid; grid-template-columns: repeat(auto-fit, minmax(240px, 1fr)); gap: 16px">
      <md-theme seed="forestgreen" style="padding: 16px; border-radius: 28px"
        >${sample('Another seed')}</md-theme
      >
      <md-theme scheme="dark" style="padding: 16px; border-radius: 28px">${sample('Always dark')}</md-theme>
      <md-theme contrast="high" style="padding: 16px; border-radius: 28px"
        >${sample('High contrast')}</md-theme
      >
    </div>
  `,
};
