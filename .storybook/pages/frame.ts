import { DocsContainer, DocsContext, Unstyled, type DocsContainerProps } from '@storybook/addon-docs/blocks';
import { createElement, useContext, type PropsWithChildren, type ReactElement } from 'react';
import { GLOBALS_UPDATED } from 'storybook/internal/core-events';
import { themeFor } from '../theme.ts';

/** The toolbar's settings. Storybook draws a page afresh when one of them changes. */
function globalsOf({ channel }: DocsContainerProps['context']): Record<string, string> {
  return channel.last(GLOBALS_UPDATED)?.[0].globals ?? {};
}

/** What surrounds each page, in the toolbar's scheme. */
export function Frame({ context, children }: PropsWithChildren<DocsContainerProps>): ReactElement {
  const theme = themeFor(globalsOf(context).scheme);
  return createElement(
    'div',
    { style: { colorScheme: theme.base, color: theme.textColor, fontFamily: theme.fontBase } },
    createElement(DocsContainer, { context, theme }, children),
  );
}

/** Live elements among a page's text, in the toolbar's theme. */
export function Themed({ children }: PropsWithChildren): ReactElement {
  const { seed, scheme } = globalsOf(useContext(DocsContext));
  const style = { background: 'none', margin: '16px 0 32px' };
  return createElement(Unstyled, {}, createElement('md-theme', { seed, scheme, style }, children));
}
