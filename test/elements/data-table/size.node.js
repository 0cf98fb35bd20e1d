import assert from 'node:assert/strict';
import { it } from 'node:test';
import { measureLoads } from '../../../bench/data-table/size.js';

it('a plain table loads no virtualiser, pop-up, button or tool, and under 65 kB with the core', async () => {
  const { bytes, firstModules } = await measureLoads();
  const early = firstModules.filter((path) => /virtual-core|floating-ui|iconbutton|\/features\//.test(path));
  assert.deepEqual(early, []);
  const [first] = Object.values(bytes);
  assert.ok(first.bytes < 65_000, `${first.bytes} bytes`);
});
