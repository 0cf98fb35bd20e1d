import { AnchorMdx, CodeOrSourceMdx, HeadersMdx, Markdown } from '@storybook/addon-docs/blocks';
import { createElement, type ComponentProps, type ReactElement } from 'react';
import components from 'virtual:components';
import { headingId, pageHref, pageId, resolveLink } from './links.ts';

const images = import.meta.glob<string>('../../docs/**/*.{png,jpg,jpeg,gif,svg,webp}', {
  eager: true,
  query: '?url',
  import: 'default',
});

/** The page that shows a file or a folder of the project, if the catalog has one. */
function pageOf(path: string): string | undefined {
  if (/^docs\/components\/?$/.test(path)) return `${pageHref('welcome')}#components`;
  if (!/^(docs\/.+|README)\.md$/.test(path)) return undefined;
  const owners = components.filter(({ guide }) => guide === path);
  const owner = owners.find(({ name }) => path.endsWith(`/${headingId(name)}.md`)) ?? owners[0];
  return pageHref(owner?.id ?? pageId(path));
}

/** A wide table scrolls by itself. */
export function Table(props: ComponentProps<'table'>): ReactElement {
  return createElement('div', { className: 'catalog-table' }, createElement('table', props));
}

/** Shows Markdown from the file at `path`, with its links and images pointed at their places in the catalog. */
export function ManualText({ path, text }: { path: string; text: string }): ReactElement {
  function Link({ href = '', children }: ComponentProps<'a'>): ReactElement {
    const link = resolveLink(href, path);
    if (!link)
      return createElement(AnchorMdx, { href, target: href.startsWith('#') ? '_self' : '_blank' }, children);
    const page = pageOf(link.path);
    if (!page) return createElement('span', {}, children);
    return createElement(AnchorMdx, { href: page + link.hash, target: '_self' }, children);
  }

  function Image({ src = '', ...rest }: ComponentProps<'img'>): ReactElement {
    return createElement('img', { ...rest, src: images[`../../${resolveLink(src, path)?.path}`] ?? src });
  }

  // Our overrides replace Storybook's own, so those for code and headings are named again.
  const overrides = { ...HeadersMdx, code: CodeOrSourceMdx, a: Link, img: Image, table: Table };
  return createElement(Markdown, {
    options: { forceBlock: true, slugify: headingId, overrides },
    children: text,
  });
}
