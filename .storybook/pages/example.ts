import {
  Anchor,
  Canvas,
  Description,
  DocsContext,
  PureArgsTable,
  Subheading,
} from '@storybook/addon-docs/blocks';
import { createElement as h, useContext, useState, type ReactElement } from 'react';
import { NAVIGATE_URL, RESET_STORY_ARGS, UPDATE_STORY_ARGS } from 'storybook/internal/core-events';
import type { Args, PreparedStory } from 'storybook/internal/types';
import { saveDraft } from '../runner/draft.ts';
import { sourceOf } from '../source/story-source.ts';
import { pageHref } from './links.ts';

/** A control for each of the story's args, and nothing else: the API has a section of its own. */
function Options({ story }: { story: PreparedStory }): ReactElement {
  const docs = useContext(DocsContext);
  const [args, setArgs] = useState(docs.getStoryContext(story).args);
  const storyId = story.id;
  const rows = Object.fromEntries(
    Object.keys(story.initialArgs).map((key) => [key, { ...story.argTypes[key], table: undefined }]),
  );
  function updateArgs(updatedArgs: Args): void {
    setArgs({ ...args, ...updatedArgs });
    docs.channel.emit(UPDATE_STORY_ARGS, { storyId, updatedArgs });
  }
  function resetArgs(): void {
    setArgs(story.initialArgs);
    docs.channel.emit(RESET_STORY_ARGS, { storyId });
  }
  return h(
    'details',
    { className: 'catalog-fold' },
    h('summary', {}, 'Change this example'),
    h(PureArgsTable, { rows, args, updateArgs, resetArgs, compact: true }),
  );
}

/** One story, with its source. A page's first example can be changed in place. */
export function Example({ story, isFirst }: { story: PreparedStory; isFirst: boolean }): ReactElement {
  const docs = useContext(DocsContext);
  const { moduleExport: of, parameters, initialArgs } = story;
  function edit(): void {
    saveDraft(sourceOf({ ...story, args: docs.getStoryContext(story).args }));
    docs.channel.emit(NAVIGATE_URL, pageHref('playground'));
  }
  // A story in a frame of its own hears no change of args.
  const isInline = parameters.docs?.story?.inline !== false;
  const hasOptions =
    isFirst && isInline && !parameters.controls?.disable && Object.keys(initialArgs).length > 0;
  return h(
    Anchor,
    { storyId: story.id },
    h(
      'div',
      { className: 'catalog-example' },
      (!isFirst || !story.component) && h(Subheading, { children: story.name }),
      h(Description, { of }),
      h(Canvas, { of, additionalActions: [{ title: 'Edit in the playground', onClick: edit }] }),
      hasOptions && h(Options, { story }),
    ),
  );
}
