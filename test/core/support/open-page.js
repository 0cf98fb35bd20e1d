import { mount } from '../../support/fixture.js';

/** Loads `pages/<name>.ts` in a frame under the strict script policy, and returns the frame's window. */
export async function openPage(name, flags = []) {
  const frame = document.createElement('iframe');
  frame.src = new URL(`pages/${name}.page?${flags.join('&')}`, import.meta.url);
  const loaded = new Promise((resolve) => frame.addEventListener('load', resolve));
  mount(frame);
  await loaded;
  return frame.contentWindow;
}
