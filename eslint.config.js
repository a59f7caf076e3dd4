import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import regexp from 'eslint-plugin-regexp';
import globals from 'globals';
import typescript from 'typescript-eslint';

const PURE_STAGES = [
  ...['model', 'syntax', 'conventions', 'platforms', 'formats', 'code', 'bind'],
  ...['contracts', 'judge', 'gate', 'report'],
];

export default defineConfig(
  { ignores: ['dist', '.dist-*', 'examples/shop', 'examples/parcels', 'bench/cdk/apps', '**/fixtures'] },
  { languageOptions: { globals: globals.node } },
  js.configs.recommended,
  typescript.configs.recommended,
  { rules: { curly: ['error', 'multi-line'] } },
  {
    files: ['src/**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    plugins: { regexp },
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      complexity: ['error', { max: 15, variant: 'modified' }],
      eqeqeq: 'error',
      'max-depth': ['error', 3],
      'max-lines': ['error', 300],
      'max-lines-per-function': ['error', { max: 60, skipBlankLines: true, skipComments: true }],
      'max-params': ['error', 4],
      'no-nested-ternary': 'error',
      // Patterns run on text that a pull request controls.
      'regexp/no-super-linear-backtracking': ['error', { report: 'potential' }],
      'regexp/no-super-linear-move': 'error',
    },
  },
  {
    files: PURE_STAGES.map((stage) => `src/${stage}/**/*.ts`),
    rules: {
      'no-restricted-globals': ['error', 'process', 'fetch', 'Date', 'performance', 'console'],
      'no-restricted-imports': ['error', { patterns: ['node:*', '!node:path', '!node:crypto'] }],
    },
  },
);
