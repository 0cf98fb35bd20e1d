import { DocsContext, Heading, Source, Title, useOf } from '@storybook/addon-docs/blocks';
import { Fragment, createElement as h, useContext, type ReactElement, type ReactNode } from 'react';
import components from 'virtual:components';
import { importLines, tagsOf } from '../manifest.ts';
import { Api } from './api.ts';
import { Example } from './example.ts';
import { readGuide } from './guides.ts';
import { ManualText } from './markdown.ts';

/** The page of a story file: what it is for, its import, its examples, its guide from the manual, and its API. */
export function ComponentPage(): ReactElement {
  const { preparedMeta: meta } = useOf('meta', ['meta']);
  const stories = useContext(DocsContext)
    .componentStories()
    .filter(({ tags }) => tags.includes('autodocs'));
  const tags = tagsOf(meta);
  const path = components.find(({ id }) => id === meta.id)?.guide;
  const guide = path ? readGuide(path) : undefined;
  const fromGuide = (text?: string): ReactNode => path && text && h(ManualText, { path, text });
  const imports = importLines(tags).join('\n');
  // Without a guide, the comment on the file's `meta` introduces it. Its links start from the project's root.
  const comment = meta.parameters.docs?.description?.component;

  return h(
    Fragment,
    {},
    h(Title),
    h(
      'div',
      { className: 'catalog-summary' },
      fromGuide(guide?.summary) || (comment && h(ManualText, { path: '', text: comment })),
    ),
    fromGuide(guide?.opening) || (imports && h(Source, { code: imports, language: 'typescript' })),
    tags.length > 0 && h(Heading, { children: 'Examples' }),
    ...stories.map((story, index) => h(Example, { story, isFirst: index === 0 })),
    fromGuide(guide?.sections),
    tags.length > 0 && h(Heading, { children: 'API' }),
    ...tags.map((tag, index) => h(Api, { tag, isMain: index === 0 })),
  );
}
