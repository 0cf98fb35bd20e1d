// The ESLint rules on imports. They read imports from the text, so they need no type information.
import { readFileSync, statSync } from 'node:fs';
import { join, posix, relative, sep } from 'node:path';
import ts from 'typescript';
import { root } from '../project.js';
import { objectionToFile, objectionToPackage } from './direction.js';

/** A proxy's handlers wrap what they hand out in further proxies, so they and this file need each other. */
const PROXY = 'core/reactive/proxy.ts';

/** Each import in the text, of types too. `target` is a path from the root, unless it is of a package. */
function importsIn(path, text) {
  return ts.preProcessFile(text).importedFiles.map(({ fileName: specifier, pos }) => ({
    specifier,
    offset: pos,
    target:
      specifier.startsWith('.') && posix.join(posix.dirname(path), specifier).replace(/\.(c?)js$/, '.$1ts'),
  }));
}

/** The plugin, for the project in `folder`. */
export function importRules(folder = root) {
  const known = new Map();

  function targetsOf(path) {
    const changed = statSync(join(folder, path), { throwIfNoEntry: false })?.mtimeMs;
    if (!changed || path === PROXY) return [];
    if (known.get(path)?.changed !== changed) {
      const imports = importsIn(path, readFileSync(join(folder, path), 'utf8'));
      known.set(path, { changed, targets: imports.flatMap(({ target }) => target || []) });
    }
    return known.get(path).targets;
  }

  /** The shortest chain of imports from one file to another. */
  function chain(from, to) {
    const chains = new Map([[from, [from]]]);
    for (const [path, steps] of chains) {
      if (path === to) return steps;
      for (const next of targetsOf(path)) if (!chains.has(next)) chains.set(next, [...steps, next]);
    }
  }

  const rule = (objectionTo) => ({
    create: ({ filename, sourceCode, report }) => ({
      Program() {
        const path = relative(folder, filename).replaceAll(sep, '/');
        for (const { offset, ...imported } of importsIn(path, sourceCode.text)) {
          const message = objectionTo(path, imported);
          if (message) report({ loc: sourceCode.getLocFromIndex(offset), message });
        }
      },
    }),
  });

  return {
    rules: {
      direction: rule((path, { specifier, target }) =>
        target ? objectionToFile(path, target) : objectionToPackage(path, specifier),
      ),
      'no-circle': rule((path, { target }) => {
        const back = target && path !== PROXY && chain(target, path);
        return back && `These files import each other in a circle: ${[path, ...back].join(' → ')}`;
      }),
    },
  };
}
