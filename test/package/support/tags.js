import { tagFiles } from '../../../scripts/project.js';

/** The tags that have a module of their own. */
export const elementTags = [...tagFiles().keys()];

export const routerTags = ['route-list', 'spa-route', 'spa-router'];

export const allTags = [...elementTags, ...routerTags].sort();

export const entryPoints = [
  'golymer',
  'golymer/spa',
  'golymer/elements',
  ...elementTags.map((tag) => `golymer/elements/${tag}.js`),
];
