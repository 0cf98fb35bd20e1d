/** A story file, which has a page in the catalog. */
export interface Component {
  /** The id of its page. */
  id: string;
  group: string;
  name: string;
  /** The path of the Markdown file that guides its use. */
  guide?: string;
}

/** The catalog's id for a Markdown file. It comes from the path, so a new heading breaks no link. */
export function pageId(path: string): string {
  const name = path.replace(/^docs\/|\.md$/g, '').toLowerCase();
  return `manual-${name.replace(/[^a-z0-9]+/g, '-')}`;
}

/** The catalog's address for a page. */
export function pageHref(id: string): string {
  return `?path=/docs/${id}--docs`;
}

/** Where a relative link in the file at `from` leads, as a path from the project's root. */
export function resolveLink(href: string, from: string): { path: string; hash: string } | undefined {
  if (/^([a-z][a-z0-9+.-]*:|\/\/|#|\?)/i.test(href)) return undefined;
  const { pathname, hash } = new URL(href, `file:///${from}`);
  return { path: decodeURI(pathname.slice(1)), hash };
}

/** The id that Git hosts give a heading. */
export function headingId(text: string): string {
  return text
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
}
