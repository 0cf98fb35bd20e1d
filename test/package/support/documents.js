import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../../scripts/project.js';

/** The first block of code in this language in a Markdown file, after a heading if one is given. */
export function codeBlock(path, language, heading) {
  const text = readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n');
  const start = heading ? text.indexOf(`# ${heading}\n`) : 0;
  const code = text.slice(start).match(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\`$`, 'm'))?.[1];
  assert.ok(code, `${path} has no ${language} block${heading ? ` under "${heading}"` : ''}.`);
  return code;
}

export const readme = { script: codeBlock('README.md', 'js'), markup: codeBlock('README.md', 'html') };

export function manualExample(heading, language) {
  return codeBlock('docs/using-the-package.md', language, heading);
}
