import 'axe-core/axe.min.js';
import { axeOptions, describeViolations, exposeInternals } from './axe-rules.js';

exposeInternals();

/** Waits for renders and finite animations, since axe would measure the contrast of a half-faded text. */
async function settle(element) {
  const elements = [];
  const visit = (node) => {
    elements.push(node);
    for (const child of [...node.children, ...(node.shadowRoot?.children ?? [])]) visit(child);
  };
  visit(element);
  await Promise.all(elements.map((node) => node.updateComplete));
  const ending = elements
    .flatMap((node) => node.getAnimations())
    .filter(
      ({ playState, effect }) => playState === 'running' && effect.getComputedTiming().endTime < Infinity,
    );
  await Promise.allSettled(ending.map((animation) => animation.finished));
}

/** Fails if axe finds a violation in `element`. `ignore` lists ids of rules to leave out. */
export async function expectAccessible(element, { ignore = [] } = {}) {
  await settle(element);
  const { violations } = await window.axe.run(element, axeOptions(ignore));
  if (violations.length) throw new Error(describeViolations(violations));
}
