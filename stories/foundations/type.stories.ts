import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';

/**
 * Fifteen styles, in rem so that they follow the reader's font size. `--md-sys-typescale-<style>-font`, `-size`,
 * `-line-height` and `-weight` change one style in every element, and `--md-ref-typeface-brand` and `-plain` change the
 * [typefaces](docs/theming.md#using-and-overriding-tokens).
 */
const meta: Meta = { title: 'Foundations/Type', tags: ['!dev'] };
export default meta;

/** The size and the line height in pixels, and the weight. */
const styles = {
  'display-large': [57, 64, 400],
  'display-medium': [45, 52, 400],
  'display-small': [36, 44, 400],
  'headline-large': [32, 40, 400],
  'headline-medium': [28, 36, 400],
  'headline-small': [24, 32, 400],
  'title-large': [22, 28, 400],
  'title-medium': [16, 24, 500],
  'title-small': [14, 20, 500],
  'body-large': [16, 24, 400],
  'body-medium': [14, 20, 400],
  'body-small': [12, 16, 400],
  'label-large': [14, 20, 500],
  'label-medium': [12, 16, 500],
  'label-small': [11, 16, 500],
};

export const Scale: StoryObj = {
  render: () =>
    html`${Object.entries(styles).map(
      ([style, [size, lineHeight, weight]]) => html`
        <div
          style="display: flex; flex-wrap: wrap; align-items: baseline; justify-content: space-between; gap: 0 16px; padding: 8px 0"
        >
          <span style="font-size: ${size / 16}rem; line-height: ${lineHeight / 16}rem; font-weight: ${weight}"
            >${style}</span
          >
          <small>${size}px on ${lineHeight}px, weight ${weight}</small>
        </div>
      `,
    )}`,
};
