/** Times one step in the page: until its DOM is written, and until that is laid out too. */
export async function time(action, settled) {
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  globalThis.gc();
  const start = performance.now();
  action();
  await settled?.();
  const script = performance.now() - start;
  document.body.getBoundingClientRect();
  return { script, layout: performance.now() - start };
}

export function check(step, actual, expected) {
  if (actual.length !== expected.length)
    throw new Error(`${step}: ${actual.length} nodes, not ${expected.length}`);
  const index = actual.findIndex((text, i) => text !== expected[i]);
  if (index >= 0)
    throw new Error(`${step}: node ${index} shows "${actual[index]}", not "${expected[index]}"`);
}
