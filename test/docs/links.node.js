import assert from 'node:assert/strict';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, it } from 'node:test';
import { filesIn, root } from '../../scripts/project.js';

const pages = ['README.md', ...filesIn('docs', /\.md$/)];

const prose = (file) => readFileSync(file, 'utf8').replace(/^ *```[^]*?^ *```/gm, '');

/** The ids that a Git host gives a page's headings. */
function anchorsOf(file) {
  return [...prose(file).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-'),
  );
}

function relativeLinksOf(file) {
  const text = prose(file).replace(/`[^`\n]*`/g, '');
  return [...text.matchAll(/\]\(([^)\s]+)\)/g)].map(([, href]) => href).filter((href) => !/^\w+:/.test(href));
}

function resolves(href, from) {
  const [path, anchor] = href.split('#');
  const target = path ? join(dirname(from), path) : from;
  return existsSync(target) && (!anchor || anchorsOf(target).includes(anchor));
}

describe('the manual', () => {
  it('has a file for each relative link, and a heading for each anchor', () => {
    const links = pages.flatMap((page) => relativeLinksOf(join(root, page)).map((href) => ({ page, href })));
    assert.ok(links.length > 0);
    assert.deepEqual(
      links.filter(({ page, href }) => !resolves(href, join(root, page))),
      [],
    );
  });

  it('gives each component the sections that the catalog shows', () => {
    const lacking = filesIn('docs/components', /\.md$/).filter((page) => {
      const anchors = anchorsOf(join(root, page));
      return !['usage', 'accessibility', 'theming'].every((section) => anchors.includes(section));
    });
    assert.deepEqual(lacking, []);
  });
});
