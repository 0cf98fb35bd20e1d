import assert from 'node:assert/strict';
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { it } from 'node:test';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { root } from '../../../scripts/project.js';
import { packedTarball } from '../../support/packed.js';

export function publishingChecks(project) {
  const folder = project.path('node_modules/golymer');
  const files = () => readdirSync(folder, { recursive: true });

  it('gets no message from publint', async () => {
    const tarball = new Uint8Array(readFileSync(await packedTarball())).buffer;
    const { messages, pkg } = await publint({ pack: { tarball }, strict: true });
    assert.deepEqual(
      messages.map((message) => formatMessage(message, pkg)),
      [],
    );
  });

  it('has the right types, by @arethetypeswrong/cli', async () => {
    // It does not look behind a wildcard, so one file stands for each. A style sheet has no types.
    const { stdout } = await project.run(
      join(root, 'node_modules/.bin/attw'),
      await packedTarball(),
      ...['--profile', 'esm-only', '--no-definitely-typed', '--no-color', '--format', 'ascii'],
      ...['--include-entrypoints', 'elements/dom-if.js', 'elements/md-input.js'],
      ...['--exclude-entrypoints', 'fonts.css'],
    );
    assert.match(stdout, /golymer\/elements\/md-input\.js/);
  });

  it('holds no tests, stories or tools', () => {
    const stray = /^(test|stories|bench|scripts|\.storybook|\.ci)\b|node_modules|\.tgz$/;
    assert.deepEqual(
      files().filter((path) => stray.test(path)),
      [],
    );
  });

  it('holds the sources that its maps point to', () => {
    const maps = files().filter((path) => path.endsWith('.map'));
    const sources = maps.flatMap((path) =>
      JSON.parse(readFileSync(join(folder, path), 'utf8'))
        .sources.filter((source) => !/node_modules|<stdin>/.test(source))
        .map((source) => join(folder, dirname(path), source)),
    );
    assert.ok(sources.includes(join(folder, 'core/index.ts')));
    assert.deepEqual(
      sources.filter((source) => !existsSync(source)),
      [],
    );
  });
}
