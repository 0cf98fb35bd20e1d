import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-avatar.js';
import 'golymer/elements/md-icon.js';

interface Args {
  name: string;
  shape: string;
  colorful: boolean;
}

const meta: Meta<Args> = {
  title: 'Data/Avatar',
  component: 'md-avatar',
  args: { name: 'Ada Lovelace', shape: 'circle', colorful: false },
  argTypes: { shape: { control: 'inline-radio', options: ['circle', 'square'] } },
  render: ({ name, shape, colorful }) =>
    html`<md-avatar name=${name} shape=${shape} ?colorful=${colorful}></md-avatar>`,
};
export default meta;

export const Avatar: StoryObj<Args> = {};

/** Each name keeps its own hue. */
export const Colorful: StoryObj<Args> = {
  parameters: { controls: { disable: true } },
  render: () => html`
    <div style="display: flex; flex-wrap: wrap; gap: 8px">
      <md-avatar name="Ada Lovelace" colorful></md-avatar>
      <md-avatar name="Alan Turing" colorful></md-avatar>
      <md-avatar name="Grace Hopper" colorful></md-avatar>
      <md-avatar name="Émilie du Châtelet" colorful></md-avatar>
      <md-avatar name="Софья Ковалевская" colorful></md-avatar>
      <md-avatar initials="+3" aria-label="3 more people"></md-avatar>
    </div>
  `,
};

/** A picture, initials, an icon, nobody, and sizes. */
export const Variants: StoryObj<Args> = {
  parameters: { controls: { disable: true } },
  render: () => html`
    <div style="display: flex; flex-wrap: wrap; align-items: center; gap: 16px">
      <md-avatar
        name="Hill walkers"
        src="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 8 8'%3E%3Cpath fill='skyblue' d='M0 0h8v8H0z'/%3E%3Cpath fill='seagreen' d='M0 7l3-4 2 2 1-1 2 2v2H0z'/%3E%3C/svg%3E"
      ></md-avatar>
      <md-avatar name="Ada Lovelace"></md-avatar>
      <md-avatar name="Sales" shape="square"><md-icon>groups</md-icon></md-avatar>
      <md-avatar></md-avatar>
      <md-avatar name="Alan Turing" style="--md-avatar-size: 24px"></md-avatar>
      <md-avatar name="Grace Hopper" colorful style="--md-avatar-size: 96px"></md-avatar>
    </div>
  `,
};
