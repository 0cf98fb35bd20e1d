import assert from 'node:assert/strict';
import { join } from 'node:path';
import { describe, it } from 'node:test';
import { readJson, root } from '../../scripts/project.js';
import { exportedNames } from '../../scripts/released/surface.js';
import { folderWith, run } from './support.js';

const list = {
  golymer: { value: ['define', 'Computed', 'vanished'] },
  'golymer/vanished': {},
  '<md-card>': { attribute: ['href', 'vanished'], slot: ['', 'vanished'] },
  '<md-vanished>': { part: ['frame'] },
};

async function released(test, ...args) {
  const file = join(folderWith(test, { 'list.json': list }), 'list.json');
  const result = await run('node', [join(root, 'scripts/released/run.js'), '--list', file, ...args]);
  return { ...result, after: readJson(file) };
}

describe('npm run released', () => {
  it('with --check names all that has gone, and writes nothing', async (test) => {
    const { status, output, after } = await released(test, '--check');
    assert.equal(status, 1);
    assert.deepEqual(output.split('\n').slice(0, -2), [
      'golymer has lost the value "Computed".',
      'golymer has lost the value "vanished".',
      'golymer/vanished is gone.',
      '<md-card> has lost the attribute "vanished".',
      '<md-card> has lost the slot "vanished".',
      '<md-vanished> is gone.',
    ]);
    assert.deepEqual(after, list);
  });

  it('adds what is new, and never takes a name away', async (test) => {
    const { after } = await released(test);
    assert.ok(after['golymer/elements/md-card.js'].value.includes('MdCard'));
    assert.ok(after['<md-card>'].event.includes('href-changed'));
    assert.ok(after['<md-card>'].attribute.includes('vanished'));
    assert.deepEqual(after['<md-vanished>'], list['<md-vanished>']);
  });

  it('tells a value from a type', (test) => {
    const folder = folderWith(test, {
      'inner.ts': 'export class A {} export class B {} export const c = 1; export interface D {}',
      'index.ts': "export { A, type B, c, type D } from './inner.js';",
    });
    assert.deepEqual(exportedNames([['kit', 'index.ts']], folder), {
      kit: { value: ['A', 'c'], type: ['A', 'B', 'D'] },
    });
  });
});
