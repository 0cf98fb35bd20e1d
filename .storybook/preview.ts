import type { Decorator, Preview } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-theme.js';
import 'golymer/fonts.css';
import { extractArgTypes, extractComponentDescription, hideIdleControls } from './api-tables.ts';
import './preview.css';
import { theme } from './theme.ts';

const withTheme: Decorator = (story, { globals, parameters, viewMode }) => html`
  <md-theme
    class="catalog-stage ${viewMode} ${parameters.layout ?? 'padded'}"
    seed=${globals.seed}
    scheme=${globals.scheme}
    dir=${globals.direction}
  >
    ${story()}
  </md-theme>
`;

const preview: Preview = {
  tags: ['autodocs'],
  decorators: [withTheme],
  argTypesEnhancers: [hideIdleControls],
  initialGlobals: { scheme: 'light', seed: '#6750a4', direction: 'ltr' },
  globalTypes: {
    scheme: {
      description: 'Colour scheme',
      toolbar: {
        dynamicTitle: true,
        items: [
          { value: 'light', title: 'Light', icon: 'sun' },
          { value: 'dark', title: 'Dark', icon: 'moon' },
          { value: 'auto', title: 'System', icon: 'mirror' },
        ],
      },
    },
    seed: {
      description: 'Seed colour',
      toolbar: {
        icon: 'paintbrush',
        dynamicTitle: true,
        items: [
          { value: '#6750a4', title: 'Violet' },
          { value: '#0b57d0', title: 'Blue' },
          { value: '#006a6a', title: 'Teal' },
          { value: '#386a20', title: 'Green' },
          { value: '#e8a000', title: 'Amber' },
          { value: '#b3261e', title: 'Red' },
        ],
      },
    },
    direction: {
      description: 'Text direction',
      toolbar: {
        icon: 'transfer',
        dynamicTitle: true,
        items: [
          { value: 'ltr', title: 'Left to right' },
          { value: 'rtl', title: 'Right to left' },
        ],
      },
    },
  },
  parameters: {
    docs: {
      theme,
      extractArgTypes,
      extractComponentDescription,
      codePanel: true,
      canvas: { sourceState: 'shown' },
      source: { excludeDecorators: true },
    },
    options: {
      storySort: {
        method: 'alphabetical',
        order: [
          'Welcome',
          'Manual',
          [
            'Overview',
            'Getting started',
            'Elements',
            'Templates',
            'Reactive data',
            'Lists and conditions',
            'Routing',
          ],
          'Core',
          ['Opening example'],
          'Structure',
          '*',
        ],
      },
    },
  },
};

export default preview;
