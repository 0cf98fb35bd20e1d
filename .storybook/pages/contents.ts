// Runs in Node: finds the components and the manual's pages.
import { existsSync, mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { fileURLToPath } from 'node:url';
import { sanitize } from 'storybook/internal/csf';
import type { Plugin } from 'vite';
import { pageId, type Component } from './links.ts';

const root = fileURLToPath(new URL('../..', import.meta.url)).replaceAll('\\', '/');

function filesIn(folder: string, ending: string): string[] {
  return readdirSync(root + folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`);
}

/** The guide of an `md-*` story file is named after its title, its tag or its folder. */
function components(): Component[] {
  return filesIn('stories', '.stories.ts').map((path) => {
    const [, group, name] = readFileSync(root + path, 'utf8').match(/\btitle: '([\w ]+)\/(.+?)'/) ?? [];
    if (!name) throw new Error(`${path} needs a title such as 'Inputs/Date picker'.`);
    const names = [
      sanitize(name),
      basename(path, '.stories.ts').replace(/^md-/, ''),
      basename(dirname(path)),
    ];
    const guide = names.map((file) => `docs/components/${file}.md`).find((file) => existsSync(root + file));
    return {
      id: sanitize(`${group}/${name}`),
      group,
      name,
      guide: basename(path).startsWith('md-') ? guide : undefined,
    };
  });
}

/** Gives the pages `virtual:components`. */
export const componentList: Plugin = {
  name: 'component-list',
  resolveId: (id) => (id === 'virtual:components' ? `\0${id}` : undefined),
  load: (id) =>
    id === '\0virtual:components' ? `export default ${JSON.stringify(components())}` : undefined,
};

function titleOf(path: string): string {
  if (path === 'README.md') return 'Manual/Overview';
  const heading = readFileSync(root + path, 'utf8').match(/^# (.+)$/m)?.[1] ?? path;
  // A slash would open a folder in the sidebar.
  return `Manual/${heading.replace(/[`<>]/g, '').replaceAll('/', '∕').trim()}`;
}

/**
 * Storybook lists only MDX files as pages, so this writes a small one that shows each Markdown file. A
 * component's guide is left out: it is on the component's page.
 */
export function writeManualPages(): void {
  const folder = `${root}.storybook/manual`;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder);
  const guides = new Set(components().map(({ guide }) => guide));
  for (const path of ['README.md', ...filesIn('docs', '.md')].filter((path) => !guides.has(path))) {
    const page = `import { Meta } from '@storybook/addon-docs/blocks';
import { ManualText } from '../pages/markdown.ts';
import text from ${JSON.stringify(`../../${path}?raw`)};

<Meta id="${pageId(path)}" title=${JSON.stringify(titleOf(path).replaceAll('"', "'"))} />

<ManualText path="${path}" text={text} />
`;
    writeFileSync(`${folder}/${pageId(path)}.mdx`, page);
  }
}
