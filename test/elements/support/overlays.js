import { sendMouse } from '@web/test-runner-commands';
import { until } from '../../support/fixture.js';
import { deepElements, rendered } from './rendering.js';

export const nativeOf = (element) => element.shadowRoot.querySelector('dialog');

export const isModal = (element) => nativeOf(element).matches(':modal');

/** Whether anything in the page is a modal dialog, and so blocks the rest. */
export const isPageBlocked = () => deepElements(document.body).some((element) => element.matches(':modal'));

/** A point that is on the scrim of any dialog or sheet in these tests. */
export const scrimPoint = [12, 12];

export const clickScrim = () => sendMouse({ type: 'click', position: scrimPoint });

export function centreOf(element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return [Math.round(left + width / 2), Math.round(top + height / 2)];
}

/** Presses the mouse at the first point, moves it through the others, and lets go. */
export async function drag(from, ...points) {
  await sendMouse({ type: 'move', position: from });
  await sendMouse({ type: 'down' });
  for (const position of points) await sendMouse({ type: 'move', position });
  await sendMouse({ type: 'up' });
}

/** Waits until nothing in the page renders or moves. */
export async function still() {
  const isMoving = (element) => element.getAnimations().some(({ playState }) => playState === 'running');
  await rendered();
  await until(() => !deepElements(document.body).some(isMoving));
  await rendered();
}

/** Collects the types of these events at a target. */
export function record(target, ...types) {
  const heard = [];
  for (const type of types) target.addEventListener(type, () => heard.push(type));
  return heard;
}

/** Each way in which a page hides what it holds: its markup around `content`, given the field `shown`. */
export const hidingPlaces = {
  'a dom-switch page': (content) =>
    `<dom-switch expr="[[shown]]"><section case="true">${content}</section><p default>Other</p></dom-switch>`,
  'a dom-if': (content) => `<dom-if if="[[shown]]"><template>${content}</template></dom-if>`,
  'a hidden ancestor': (content) => `<div hidden="[[!shown]]">${content}</div>`,
  'a details element': (content) => `<details open="[[shown]]"><summary>More</summary>${content}</details>`,
};
