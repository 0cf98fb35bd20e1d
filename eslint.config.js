import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { importRules } from './scripts/lint/imports.js';

const domGlobals = Object.keys(globals.browser).filter((name) => !(name in globals.builtin));

export default defineConfig(
  globalIgnores(['**/dist/', 'storybook-static/', '.storybook/manual/', 'test/tools/check/fixtures/']),
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: { ...globals.browser, ...globals.node } } },
  {
    files: ['{core,elements,spa,starter,tools}/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['{core/bindings,core/element,elements,spa}/**/*.ts'],
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: 'CallExpression > MemberExpression.callee[property.name=/^(matches|closest)$/]',
          message: "A field of an app's element can hide this method. Use the one in core/support/dom.ts.",
        },
      ],
    },
  },
  {
    files: ['{core,elements,spa,tools}/**/*.{ts,cts}'],
    plugins: { imports: importRules() },
    rules: { 'imports/direction': 'error', 'imports/no-circle': 'error' },
  },
  {
    files: ['core/syntax/**'],
    rules: {
      'no-restricted-globals': [
        'error',
        ...domGlobals.map((name) => ({ name, message: 'The checker runs core/syntax/ in Node.' })),
      ],
    },
  },
  {
    files: ['test/**'],
    languageOptions: { globals: globals.mocha },
    // Chai states some assertions as property reads.
    rules: { '@typescript-eslint/no-unused-expressions': 'off' },
  },
);
