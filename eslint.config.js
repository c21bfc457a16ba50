import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

/** The folders of `src`, bottom row first. A folder imports only from rows below its own. */
const ROWS = [
  ['geometry'],
  ['model'],
  ['codec', 'typeset'],
  ['scene'],
  ['edit', 'export', 'import'],
  ['store', 'storage'],
  ['tools', 'commands'],
  ['canvas'],
  ['ui', 'cli'],
];

/** Rows up to this one run in the browser, in workers and in Node alike. */
const LAST_PORTABLE_ROW = 4;
const HOST_GLOBALS = ['window', 'document', 'navigator', 'localStorage', 'fetch', 'process', 'Buffer'];
const HOST_MODULES = { regex: '^(node:|react|konva|zustand)', message: 'This folder must run on any host.' };

function rulesFor(folder, row) {
  const barred = ROWS.slice(row)
    .flat()
    .filter((other) => other !== folder);
  const layering = { regex: `^(\\.\\./)+(${barred.join('|')})/`, message: 'Import only from lower rows.' };
  const portable = row <= LAST_PORTABLE_ROW;
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns: portable ? [layering, HOST_MODULES] : [layering] }],
      'no-restricted-globals': ['error', ...(portable ? HOST_GLOBALS : [])],
      'no-restricted-syntax': [
        'error',
        {
          selector: `ImportExpression[source.value=/${layering.regex.replaceAll('/', '\\u002F')}/]`,
          message: layering.message,
        },
      ],
    },
  };
}

export default defineConfig(
  { ignores: ['**/dist', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  ts.configs.recommended,
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }], eqeqeq: 'error' } },
  {
    files: ['scripts/**'],
    languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly' } },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    plugins: { 'react-hooks': reactHooks },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      'react-hooks/rules-of-hooks': 'error',
      'react-hooks/exhaustive-deps': 'error',
    },
  },
  ROWS.flatMap((folders, row) => folders.map((folder) => rulesFor(folder, row))),
);
