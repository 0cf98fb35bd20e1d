import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-nav-bar.js';
import 'golymer/elements/md-nav-item.js';
import { captioned, fixed } from '../../support/layout.js';

interface Args {
  label: string;
  icon: string;
  badge: string;
  active: boolean;
  disabled: boolean;
}

const meta: Meta<Args> = {
  title: 'Navigation/Navigation item',
  component: 'md-nav-item',
  args: { label: 'Inbox', icon: 'inbox', badge: '24', active: true, disabled: false },
  argTypes: { badge: { control: 'text' } },
  render: ({ label, icon, badge, active, disabled }) => html`
    <md-nav-item
      href="#inbox"
      label=${label}
      icon=${icon}
      badge=${badge}
      ?active=${active}
      ?disabled=${disabled}
      style="max-width: 336px"
    ></md-nav-item>
  `,
};
export default meta;

/** On its own and in a drawer an item is a row. In a bar or rail its label goes under its icon. */
export const Item: StoryObj<Args> = {};

export const Badges: StoryObj<Args> = {
  parameters: { controls: { disable: true } },
  render: () => html`
    <md-nav-bar style="max-width: 412px">
      <md-nav-item href="#dot" icon="notifications" badge active>Dot</md-nav-item>
      <md-nav-item href="#count" icon="mail" badge="3" badge-label="3 unread">Count</md-nav-item>
      <md-nav-item href="#many" icon="forum" badge="4200">Many</md-nav-item>
      <md-nav-item href="#off" icon="videocam" disabled>Disabled</md-nav-item>
    </md-nav-bar>
  `,
};

export const Variants: StoryObj<Args> = {
  parameters: fixed,
  render: () =>
    captioned('14rem', {
      'At rest': html`<md-nav-item icon="inbox">Inbox</md-nav-item>`,
      Active: html`<md-nav-item icon="inbox" active>Inbox</md-nav-item>`,
      'With a count': html`<md-nav-item icon="inbox" badge="24">Inbox</md-nav-item>`,
      Disabled: html`<md-nav-item icon="inbox" disabled>Inbox</md-nav-item>`,
    }),
};
