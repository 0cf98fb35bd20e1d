import assert from 'node:assert/strict';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { root } from '../../scripts/project.js';
import { folderWith, run } from './support.js';

/** Checks a stand-in for a built catalog. Each story is the text of a function that returns markup. */
function check(test, stories, ...options) {
  const entries = Object.fromEntries(Object.keys(stories).map((id) => [id, { id, type: 'story' }]));
  const catalog = folderWith(test, {
    'index.json': { entries },
    'iframe.html': `<!doctype html><div id="storybook-root"></div><script>
      const stories = { ${Object.entries(stories).map(([id, story]) => `'${id}': ${story}`)} };
      const query = new URLSearchParams(location.search);
      document.querySelector('div').innerHTML = stories[query.get('id')](query.get('globals'));
      __STORYBOOK_PREVIEW__ = { currentRender: { phase: 'finished', story: { component: 'dom-if' } } };
    </script>`,
  });
  return run(process.execPath, [join(root, 'scripts/catalog/run.js'), '--catalog', catalog, ...options]);
}

describe('the catalog check', () => {
  it('passes a sound story, and saves it in two schemes at two widths', async (test) => {
    const folder = folderWith(test, {});
    const stories = { good: `() => '<p>Fine</p>'`, bad: `() => '<input>'` };
    const result = await check(test, stories, '--filter', 'good', '--screenshots', folder);
    assert.deepEqual(result, { status: 0, output: 'Catalog: 2 passed, 0 failed\n' });
    const shots = ['dark.desktop', 'dark.phone', 'light.desktop', 'light.phone'];
    assert.deepEqual(
      readdirSync(folder).sort(),
      shots.map((shot) => `good.${shot}.png`),
    );
  });

  it('fails on each kind of fault, naming the story and the scheme', async (test) => {
    const other = createServer((_, response) => response.end()).listen(0, '127.0.0.1');
    test.after(() => other.close());
    await once(other, 'listening');
    const { status, output } = await check(test, {
      logs: `(globals) => (globals.includes('dark') && console.error('Oops'), '')`,
      unlabelled: `() => '<input>'`,
      fetches: `() => '<img alt="" src="http://127.0.0.1:${other.address().port}/a.png">'`,
    });
    assert.equal(status, 1);
    assert.match(output, /logs \(dark\)\s+Console error: Oops/);
    assert.doesNotMatch(output, /logs \(light\)/);
    assert.match(output, /unlabelled \(light\)\s+axe label/);
    assert.match(output, /fetches \(light\)\s+Third-party request/);
    assert.match(output, /<md-checkbox>\s+No story/);
    assert.doesNotMatch(output, /<dom-if>/);
  });

  it('fails on a warning, and on text that a layout cuts off or spills', async (test) => {
    const box = (style, text = 'Some words') => `() => '<p style="${style}">${text}</p>'`;
    const stories = {
      'x-warns': `() => (console.warn('Careful'), '')`,
      'x-short': box('height: 20px; overflow: hidden'),
      'x-narrow': box('width: 90px; white-space: nowrap; background: #eee'),
      'x-wide': box('width: 800px'),
      'x-low': box('position: fixed; top: 400px'),
      'x-sided': `(globals) => '<p style="width: 200px; overflow: clip; text-indent: ' + (globals.includes('rtl') ? -30 : 0) + 'px">Some words</p>'`,
      'x-ellipsis': box('width: 40px; overflow: hidden; white-space: nowrap; text-overflow: ellipsis'),
      'x-unseen': box('position: absolute; width: 1px; height: 1px; overflow: hidden'),
      'x-scroller': `() => '<p tabindex="0" style="height: 20px; width: 40px; overflow: auto">Some words</p>'`,
    };
    const { output } = await check(test, stories, '--filter', 'x-');
    assert.match(output, /x-warns \(light\)\s+Console warning: Careful/);
    assert.match(output, /x-short \(light\)\s+At 200% text: "Some words" is cut off by p/);
    assert.match(output, /x-narrow \(light\)\s+At 200% text: "Some words" overflows p/);
    assert.match(output, /On a landscape phone: the page scrolls sideways/);
    assert.match(output, /x-low \(light\)\s+On a landscape phone: "Some words" is off the screen/);
    assert.match(output, /x-sided \(light\)\s+Right to left: "Some words" is cut off/);
    assert.doesNotMatch(output, /x-ellipsis|x-unseen|x-scroller/);
  });

  it('refuses a filter that matches nothing', async (test) => {
    const { status, output } = await check(test, { good: `() => ''` }, '--filter', 'typo');
    assert.equal(status, 1);
    assert.match(output, /No story's id contains "typo"/);
  });
});
