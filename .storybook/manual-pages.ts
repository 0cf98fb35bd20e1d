import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { pageId } from './manual-links.ts';

export const root = fileURLToPath(new URL('..', import.meta.url)).replaceAll('\\', '/');

function titleOf(path: string): string {
  if (path === 'README.md') return 'Manual/Overview';
  const heading = readFileSync(root + path, 'utf8').match(/^# (.+)$/m)?.[1] ?? path;
  // A slash would open a folder in the sidebar.
  return `Manual/${heading.replace(/[`<>]/g, '').replaceAll('/', '∕').trim()}`;
}

/** Storybook lists only MDX files as pages, so this writes a small one that shows each Markdown file. */
export function writeManualPages(): void {
  const folder = `${root}.storybook/manual`;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  const paths = [
    ...readdirSync(root).filter((name) => name === 'README.md'),
    ...readdirSync(`${root}docs`, { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name.replaceAll('\\', '/')}`),
  ];
  for (const path of paths) {
    const page = `import { Meta } from '@storybook/addon-docs/blocks';
import { ManualPage } from '../manual-page.ts';
import text from ${JSON.stringify(`../../${path}?raw`)};

<Meta id="${pageId(path)}" title=${JSON.stringify(titleOf(path).replaceAll('"', "'"))} />

<ManualPage path="${path}" text={text} />
`;
    writeFileSync(`${folder}/${pageId(path)}.mdx`, page);
  }
}
