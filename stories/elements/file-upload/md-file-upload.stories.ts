import type { Meta, StoryObj } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-file-upload.js';
import { fixed } from '../../support/layout.js';
import { showSource } from '../../support/source.js';
import './demos/receipt-upload.js';
import receiptSource from './demos/receipt-upload.ts?raw';

interface Args {
  label: string;
  accept: string;
  maxSize: number;
  supportingText: string;
  multiple: boolean;
  disabled: boolean;
}

const meta: Meta<Args> = {
  title: 'Inputs/File upload',
  component: 'md-file-upload',
  args: {
    label: 'Attachments',
    accept: '.pdf,image/*',
    maxSize: 5_000_000,
    supportingText: 'PDF files or images, up to 5 MB each',
    multiple: true,
    disabled: false,
  },
  render: (args) => html`
    <md-file-upload
      label=${args.label}
      accept=${args.accept}
      max-size=${args.maxSize}
      supporting-text=${args.supportingText}
      ?multiple=${args.multiple}
      ?disabled=${args.disabled}
    ></md-file-upload>
  `,
};
export default meta;
type Story = StoryObj<Args>;

export const Basic: Story = {};

/** An `upload` function with progress, which can be cancelled, made to fail and retried. */
export const Uploading: Story = {
  render: () => html`<receipt-upload></receipt-upload>`,
  parameters: { ...fixed, ...showSource(receiptSource) },
};

export const Variants: Story = {
  parameters: fixed,
  render: () => html`
    <div
      style="display: grid; grid-template-columns: repeat(auto-fill, minmax(min(16rem, 100%), 1fr)); gap: 24px"
    >
      <md-file-upload label="One file" required></md-file-upload>
      <md-file-upload label="Several files" multiple supporting-text="Any type"></md-file-upload>
      <md-file-upload label="With an error" custom-error="The storage is full"></md-file-upload>
      <md-file-upload label="Disabled" disabled></md-file-upload>
    </div>
  `,
};
