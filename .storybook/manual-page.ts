/// <reference types="vite/client" />
import { AnchorMdx, CodeOrSourceMdx, HeadersMdx, Markdown } from '@storybook/addon-docs/blocks';
import { createElement, type ComponentProps, type ReactElement } from 'react';
import { pageId, resolveLink } from './manual-links.ts';

const images = import.meta.glob<string>('../docs/**/*.{png,jpg,jpeg,gif,svg,webp}', {
  eager: true,
  query: '?url',
  import: 'default',
});

/** Shows a Markdown file, with its links and images pointed at their places in the catalog. */
export function ManualPage({ path, text }: { path: string; text: string }): ReactElement {
  function Link({ href = '', children }: ComponentProps<'a'>): ReactElement {
    const link = resolveLink(href, path);
    if (!link)
      return createElement(AnchorMdx, { href, target: href.startsWith('#') ? '_self' : '_blank' }, children);
    // The catalog does not hold the project's other files.
    if (!/^(docs\/.+|README)\.md$/.test(link.path)) return createElement('span', {}, children);
    return createElement(
      AnchorMdx,
      { href: `?path=/docs/${pageId(link.path)}--docs${link.hash}`, target: '_self' },
      children,
    );
  }

  function Image({ src = '', ...rest }: ComponentProps<'img'>): ReactElement {
    return createElement('img', { ...rest, src: images[`../${resolveLink(src, path)?.path}`] ?? src });
  }

  // Our overrides replace Storybook's own, so those for code and headings are named again.
  const overrides = { ...HeadersMdx, code: CodeOrSourceMdx, a: Link, img: Image };
  return createElement(Markdown, { options: { forceBlock: true, overrides }, children: text });
}
