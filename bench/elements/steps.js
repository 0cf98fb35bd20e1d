import { check, time } from '../timing.js';

const COUNT = 1000;

/** Runs in the page, on a `<small-badge>` with the reflected fields `label` and `count`. */
export function createSteps({ settled }) {
  const container = document.body.appendChild(document.createElement('div'));

  async function step(name, badges, offset, action) {
    const times = await time(action, () => settled?.(badges));
    check(
      name,
      badges.map(
        (badge) =>
          `${badge.getAttribute('label')}: ${badge.getAttribute('count')} = ${badge.shadowRoot.lastElementChild.textContent}`,
      ),
      Array.from({ length: COUNT }, (_, i) => `item ${i + offset}: ${i + offset}`).map(
        (text) => `${text} = ${text}`,
      ),
    );
    return [name, times];
  }

  function fill(badge, number) {
    badge.label = `item ${number}`;
    badge.count = number;
    return badge;
  }

  return {
    async round() {
      const badges = [];
      const created = await step('create 1,000', badges, 0, () => {
        for (let i = 0; i < COUNT; i++)
          badges.push(container.appendChild(fill(document.createElement('small-badge'), i)));
      });
      const updated = await step('update each', badges, 1, () =>
        badges.forEach((badge, i) => fill(badge, i + 1)),
      );
      container.textContent = '';
      return Object.fromEntries([created, updated]);
    },
  };
}
