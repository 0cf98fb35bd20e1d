import type { Decorator, Preview, StoryContext } from '@storybook/web-components-vite';
import { html } from 'lit';
import 'golymer/elements/md-theme.js';
import 'golymer/fonts.css';
import { withActions } from './actions.ts';
import { extractArgTypes, hideIdleControls } from './controls.ts';
import { container, page } from './pages/lazy.ts';
import './preview.css';
import { sourceOf } from './source/story-source.ts';
import { followLink } from './stand-in-router.ts';

const withTheme: Decorator = (story, { globals, parameters, viewMode }) => html`
  <md-theme
    class="catalog-stage ${viewMode} ${parameters.layout ?? 'padded'}"
    seed=${globals.seed}
    scheme=${globals.scheme}
    density=${globals.density}
    dir=${globals.direction}
    @click=${followLink}
  >
    ${story()}
  </md-theme>
`;

const preview: Preview = {
  tags: ['autodocs'],
  decorators: [withActions, withTheme],
  argTypesEnhancers: [hideIdleControls],
  initialGlobals: { scheme: 'light', seed: '#6750a4', density: '0', direction: 'ltr' },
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
    density: {
      description: 'Density',
      toolbar: {
        icon: 'collapse',
        items: [
          { value: '0', title: 'Density 0' },
          { value: '-1', title: 'Density -1' },
          { value: '-2', title: 'Density -2' },
          { value: '-3', title: 'Density -3' },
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
      container,
      page,
      extractArgTypes,
      codePanel: true,
      toc: { headingSelector: 'h2' },
      source: { excludeDecorators: true, transform: (_: string, context: StoryContext) => sourceOf(context) },
    },
    options: {
      // Storybook reads this list without running the file, so it has to stand here.
      storySort: {
        method: 'alphabetical',
        order: [
          'Welcome',
          'Playground',
          'Manual',
          [
            'Overview',
            'Getting started',
            'Elements',
            'Templates',
            'Reactive data',
            'Lists and conditions',
            'Forms',
            'Dates and times',
            'Material Web elements',
            'Theming',
            'App shell',
            'Routing',
            'Checking templates',
            'Warnings',
            'Testing',
            'The Vite plugin',
            'Security',
            'Using the package',
            'Browsers',
            'Performance',
            'Coming from Polymer or Lit',
            'Coming from the Go golymer',
            '*',
            'Extending',
            'How the core works',
            'How a navigation runs',
            'Contributing',
          ],
          'Foundations',
          ['Theme', 'Colour', 'Type', 'Shape', 'Elevation', 'Density', 'Icons'],
          'Actions',
          'Inputs',
          'Navigation',
          'Containment',
          'Data',
          'Feedback',
          'Core',
          ['Opening example'],
          'Structure',
          'Routing',
        ],
      },
    },
  },
};

export default preview;
