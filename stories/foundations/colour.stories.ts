import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

/**
 * A theme derives 49 colour roles from one seed. Each is a custom property, `--md-sys-color-<role>`, and an `on-` role
 * is for what lies on its partner. Change the seed and the scheme in the toolbar, and see
 * [Theming](docs/theming.md#using-and-overriding-tokens) to set a role yourself.
 */
const meta: Meta = { title: 'Foundations/Colour', tags: ['!dev'] };
export default meta;

/** A column of swatches. Each pair is a role, and the role to write its name in. */
type Column = [role: string, ink: string][];

const both = (role: string, partner = `on-${role}`): Column => [
  [role, partner],
  [partner, role],
];

function swatches(...columns: Column[]): StoryObj['render'] {
  return () => html`
    <div
      style="display: grid; grid-template-columns: repeat(auto-fit, minmax(10rem, 1fr)); gap: 12px; font-size: 0.875rem"
    >
      ${columns.map(
        (column) => html`
          <div style="align-self: start; border: 1px solid var(--md-sys-color-outline-variant)">
            ${column.map(
              ([role, ink]) =>
                html`<div
                  style="padding: 20px 12px; background: var(--md-sys-color-${role}); color: ${ink === 'white' ? ink : `var(--md-sys-color-${ink})`}"
                >
                  ${role}
                </div>`,
            )}
          </div>
        `,
      )}
    </div>
  `;
}

/** For actions and emphasis, from the strongest to the quietest, and for errors. */
export const Accents: StoryObj = {
  render: swatches(
    ...['primary', 'secondary', 'tertiary', 'error'].map((role) => [
      ...both(role),
      ...both(`${role}-container`),
    ]),
  ),
};

const onSurface = (...roles: string[]): Column => roles.map((role) => [role, 'on-surface']);

/** For backgrounds, text and lines. A higher container stands out more. */
export const Surfaces: StoryObj = {
  render: swatches(
    onSurface('surface-dim', 'surface', 'surface-bright', 'surface-variant', 'background'),
    onSurface(...['-lowest', '-low', '', '-high', '-highest'].map((level) => `surface-container${level}`)),
    [
      ['on-surface', 'surface'],
      ['on-surface-variant', 'surface'],
      ['on-background', 'background'],
      ['outline', 'shadow'],
      ['outline-variant', 'on-surface'],
    ],
    [
      ...both('inverse-surface', 'inverse-on-surface'),
      ['inverse-primary', 'inverse-surface'],
      ['surface-tint', 'on-primary'],
      ['shadow', 'white'],
      ['scrim', 'white'],
    ],
  ),
};

/** These are the same in the light and the dark scheme. */
export const Fixed: StoryObj = {
  render: swatches(
    ...['primary', 'secondary', 'tertiary'].map((role): Column => [
      [`${role}-fixed`, `on-${role}-fixed`],
      [`${role}-fixed-dim`, `on-${role}-fixed`],
      [`on-${role}-fixed`, `${role}-fixed`],
      [`on-${role}-fixed-variant`, `${role}-fixed`],
    ]),
  ),
};
