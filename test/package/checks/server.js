import assert from 'node:assert/strict';
import { it } from 'node:test';
import { readme } from '../support/documents.js';
import { entryPoints } from '../support/tags.js';

export function serverChecks(project) {
  /** Runs a module in plain Node, which must have nothing to warn of, and gives what it printed. */
  async function node(code) {
    const { stdout, stderr } = await project.run(process.execPath, '--input-type=module', '--eval', code);
    assert.equal(stderr, '');
    return stdout.trim();
  }

  it('imports each entry point by itself', async () => {
    // A worker starts with no module loaded, so no import can lean on an earlier one.
    project.write({
      'import-one.js': "await import((await import('node:worker_threads')).workerData);",
    });
    const printed = await node(`
      import { once } from 'node:events';
      import { Worker } from 'node:worker_threads';
      for (const entry of ${JSON.stringify(entryPoints)}) {
        const [code] = await once(new Worker('./import-one.js', { workerData: entry, execArgv: [] }), 'exit');
        if (code === 0) console.log(entry);
      }`);
    assert.deepEqual(printed.split('\n'), entryPoints);
  });

  it('does not make the server look like a browser', async () => {
    const code = `import 'golymer/elements'; import 'golymer/spa'; console.log(typeof window, typeof document);`;
    assert.equal(await node(code), 'undefined undefined');
  });

  it("imports a user's element, as in the README", async () => {
    const code = `${readme.script}; console.log(customElements.get('my-awesome-element').name);`;
    assert.equal(await node(code), 'MyAwesomeElement');
  });

  it('runs stores', async () => {
    const printed = await node(`
      import { computed, reactive, watch } from 'golymer';
      const cart = reactive({ prices: [2] });
      const total = computed(() => cart.prices.reduce((sum, price) => sum + price));
      watch(() => total.value, (now, before) => console.log(before, 'to', now));
      cart.prices.push(3);`);
    assert.equal(printed, '2 to 5');
  });

  it('keeps its inner modules private', async () => {
    for (const path of ['elements/shared/popup.js', 'dist/core/index.js', 'core/index.ts']) {
      await assert.rejects(node(`import 'golymer/${path}';`), /ERR_PACKAGE_PATH_NOT_EXPORTED/);
    }
  });
}
