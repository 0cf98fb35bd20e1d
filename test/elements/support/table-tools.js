import { sendMouse } from '@web/test-runner-commands';
import { until } from '../../support/fixture.js';
import { click } from '../../support/user.js';
import { headersOf, nextFrame, part, textOf } from './table.js';

export function orders() {
  return [
    { id: 1, customer: 'Zoë Müller', state: 'open', amount: 120.5, placed: new Date(2027, 0, 31, 23, 30) },
    { id: 2, customer: 'Ana Núñez', state: 'paid', amount: -20, placed: new Date(2027, 1, 1) },
    { id: 3, customer: 'Bo Miller', state: 'open', amount: 0, placed: new Date(2027, 2, 5) },
    { id: 4, customer: 'Cy Muller', state: null, amount: null, placed: null },
    { id: 5, customer: 'Ana Berg', state: 'paid', amount: 1000, placed: new Date(2027, 1, 28, 12) },
  ];
}

/** Columns from their attributes: `columnsWith('name', 'stock numeric')`. */
export function columnsWith(...descriptions) {
  return descriptions.map((text) => `<md-data-column field=${text}></md-data-column>`).join('');
}

export const headingsOf = (table) => headersOf(table).map(textOf);
export const widthsOf = (table) =>
  headersOf(table).map((cell) => Math.round(cell.getBoundingClientRect().width));
export const named = (table, name) =>
  table.shadowRoot.querySelector(`:not([role=dialog])[aria-label="${name}"]`);
export const totalsOf = (table) => [...part(table, 'totals').cells].map(textOf);
export const byText = (root, selector, text) =>
  [...root.querySelectorAll(selector)].find((element) => element.textContent.trim() === text);

/** Clicks a button of the table, and gives the panel that opens. */
export async function openPanel(table, name) {
  await click(named(table, name));
  return until(() => part(table, 'panel')?.dataset.side && part(table, 'panel'));
}

/** Drags from the middle of an element. `whileHeld` runs before the release. */
export async function drag(element, distance, whileHeld) {
  const { left, top, width, height } = element.getBoundingClientRect();
  const [x, y] = [Math.round(left + width / 2), Math.round(top + height / 2)];
  await sendMouse({ type: 'move', position: [x, y] });
  await sendMouse({ type: 'down' });
  for (const share of [0.5, 1])
    await sendMouse({ type: 'move', position: [Math.round(x + distance * share), y] });
  await nextFrame();
  await whileHeld?.();
  await sendMouse({ type: 'up' });
}

/** The numbers of the rows that show between the header and the bottom edge, from 0, or none if they leave a gap. */
export function positionsInView(table) {
  const top = headersOf(table)[0].getBoundingClientRect().bottom;
  const scroller = part(table, 'scroller');
  const bottom = scroller.getBoundingClientRect().top + scroller.clientHeight;
  const rows = [...table.shadowRoot.querySelectorAll('tbody [aria-rowindex]')]
    .map((row) => ({ box: row.getBoundingClientRect(), position: row.getAttribute('aria-rowindex') - 2 }))
    .filter(({ box }) => box.bottom > top + 2 && box.top < bottom - 2);
  const isFull = rows.length && rows[0].box.top <= top + 2 && rows.at(-1).box.bottom >= bottom - 3;
  return isFull ? [...new Set(rows.map(({ position }) => position))] : [];
}
