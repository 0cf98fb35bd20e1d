import { sendKeys, sendMouse } from '@web/test-runner-commands';

function centreOf(element) {
  element.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  const { left, top, width, height } = element.getBoundingClientRect();
  return [Math.round(left + width / 2), Math.round(top + height / 2)];
}

export function click(element) {
  return sendMouse({ type: 'click', position: centreOf(element) });
}

export function hover(element) {
  return sendMouse({ type: 'move', position: centreOf(element) });
}

export function type(text) {
  return sendKeys({ type: text });
}

/** Presses each key in turn. A key may be a chord, such as `Shift+Tab`. */
export async function press(...chords) {
  for (const chord of chords) {
    const held = chord.split(/\+(?!$)/);
    const key = held.pop();
    for (const down of held) await sendKeys({ down });
    await sendKeys({ press: key });
    for (const up of held) await sendKeys({ up });
  }
}

/** The focused element, however deep in shadow roots. */
export function focused() {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}
