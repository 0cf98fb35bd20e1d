// Runs a story's source as it is shown, in an empty page that has nothing of the catalog's.
import { transform } from 'esbuild';
import { settle } from './tab.js';

/** Runs in the page, beside the story: a frame starts faster than a tab. */
async function runInFrame(source, compiled, settleText) {
  const frame = Object.assign(document.createElement('iframe'), { src: 'runner/page.html' });
  frame.style.cssText = 'position: fixed; inset: 0; width: 100%; height: 100%';
  await new Promise((resolve) => {
    frame.onload = resolve;
    document.body.append(frame);
  });
  try {
    const { runner } = frame.contentWindow;
    await runner.run(source, { compile: () => compiled });
    await frame.contentWindow.eval(`(${settleText})()`);
    return runner.undefinedTags().map((tag) => `<${tag}> is not imported`);
  } catch (error) {
    return [String(error)];
  } finally {
    frame.remove();
  }
}

/** Adds what goes wrong to the tab's problems. */
export async function runPasted({ page, problems }, source) {
  const options = { loader: 'ts', target: 'es2022' };
  const compiled = source.startsWith('<') ? '' : (await transform(source, options)).code;
  problems.push(...(await page.evaluate(runInFrame, source, compiled, String(settle))));
}
