import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-elevation.js';
import { captioned } from '../../support/layout.js';

const meta: Meta = { title: 'Foundations/Elevation', component: 'md-elevation' };
export default meta;

export const Levels: StoryObj = {
  render: () =>
    captioned(
      '7rem',
      Object.fromEntries(
        [0, 1, 2, 3, 4, 5].map((level) => [
          `Level ${level}`,
          html`<div
            style="--md-elevation-level: ${level}; position: relative; height: 80px; border-radius: 12px; background: var(--md-sys-color-surface-container)"
          >
            <md-elevation></md-elevation>
          </div>`,
        ]),
      ),
    ),
};
