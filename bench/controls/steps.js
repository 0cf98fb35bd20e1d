import { check, time } from '../timing.js';

const COUNT = 200;

/** The native control, however deep in shadow roots. It exists once everything round it has rendered. */
function nativeControl(element) {
  if (element.matches('input, button')) return element;
  const children = [...(element.shadowRoot?.children ?? []), ...element.children];
  return children.map(nativeControl).find(Boolean);
}

/** Material Web renders in a chain of microtasks, all of which run before the next task. */
function nextTask() {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(null);
  });
}

/** Runs in the page. */
export function createSteps({ pairs }) {
  const container = document.body.appendChild(document.createElement('div'));
  container.lang = 'en-US';

  async function create(markup, text) {
    // Hidden, the controls give a frame that comes before the next task nothing to lay out.
    container.hidden = true;
    const { script } = await time(() => (container.innerHTML = markup.repeat(COUNT)), nextTask);
    const start = performance.now();
    container.hidden = false;
    container.getBoundingClientRect();
    const layout = script + performance.now() - start;
    const shown = [...container.children].map((element) => {
      const control = nativeControl(element);
      return control && (control.localName === 'input' ? control.value : element.textContent);
    });
    check(markup, shown, Array(COUNT).fill(text));
    container.textContent = '';
    return { script, layout };
  }

  return {
    async round(turn) {
      // Each goes first in every other round.
      const sides = turn % 2 ? ['control', 'baseline'] : ['baseline', 'control'];
      const times = {};
      for (const [name, pair] of Object.entries(pairs)) {
        times[name] = {};
        for (const side of sides) times[name][side] = await create(pair[side], pair.text);
      }
      return times;
    },
  };
}
