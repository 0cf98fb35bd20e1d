// Drives Storybook's preview, the frame that shows a story or a page.
import { settle } from './tab.js';

export const screens = {
  desktop: { width: 1280, height: 800 },
  phone: { width: 360, height: 720 },
  landscape: { width: 740, height: 340 },
};

/** Runs in the page: whether the entry has been drawn, or has failed to be. */
function isDrawn({ id, type }) {
  if (document.body.matches('.sb-show-errordisplay, .sb-show-nopreview')) return true;
  const { currentRender, storyRenders = [] } = window.__STORYBOOK_PREVIEW__ ?? {};
  const isDone = (render) => ['finished', 'errored'].includes(render?.phase);
  if ((currentRender?.id ?? id) !== id) return false;
  if (type === 'story') return isDone(currentRender);
  return !!document.querySelector('.sbdocs-content > :not([data-previous])') && storyRenders.every(isDone);
}

/** Runs in the page: applies the toolbar's settings and moves to the entry. False if it takes a load. */
async function switchInPlace({ id, type }, globals) {
  const preview = window.__STORYBOOK_PREVIEW__;
  if (!preview?.onSetCurrentStory || !document.body.matches('.sb-show-main')) return false;
  if (preview.currentRender.id === id) {
    await preview.onUpdateGlobals({ globals });
  } else {
    for (const block of document.querySelectorAll('.sbdocs-content > *')) block.dataset.previous = '';
    preview.storyStoreValue.userGlobals.update(globals);
    await preview.onSetCurrentStory({ storyId: id, viewMode: type });
  }
  return true;
}

/** Shows an entry of the catalog's index. Loading the preview is slow, so it is reused until the tab `isStale`. */
export async function show(tab, entry, { scheme = 'light', direction = 'ltr' }) {
  const { page, problems, origin } = tab;
  if (tab.isStale || !(await page.evaluate(switchInPlace, entry, { scheme, direction }))) {
    tab.isStale = false;
    // The accessibility addon would run axe at the same time as we do.
    const globals = `scheme:${scheme};direction:${direction};a11y.manual:!true`;
    await page.goto(
      `${origin}/iframe.html?${new URLSearchParams({ id: entry.id, viewMode: entry.type, globals })}`,
    );
  }
  await page.waitForFunction(isDrawn, {}, entry);
  await page.evaluate(settle);
  const failure = await page.evaluate(
    () =>
      document.body.matches('.sb-show-errordisplay, .sb-show-nopreview') &&
      (document.querySelector('#error-message')?.textContent || 'no preview'),
  );
  if (failure) problems.push(`Did not render: ${failure}`);
}

/** Runs in the page: the tags whose page the current story is on. */
export function documentedTags() {
  const { component, subcomponents = {} } = window.__STORYBOOK_PREVIEW__.currentRender?.story ?? {};
  return [component, ...Object.values(subcomponents)].filter((tag) => typeof tag === 'string');
}

/** Runs in the page: the source that Storybook shows for the current story. */
export function shownSource(storyId) {
  const [snippet] = window.__STORYBOOK_ADDONS_CHANNEL__.last('storybook/docs/snippet-rendered') ?? [];
  return snippet?.id === storyId && snippet.source;
}

/** Runs in the page: the story's tags that its file does not import. */
export function undefinedTags() {
  return [...document.querySelectorAll('#storybook-root :not(:defined)')].map(({ localName }) => localName);
}
