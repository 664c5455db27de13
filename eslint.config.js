import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';
import { noImportCircle } from './lint/no-import-circle.js';

/** From the bottom up: a layer imports only from those before it. */
const layers = ['automata', 'formats', 'learner', 'teachers', 'engine', 'library', 'server', 'cli'];
/** No I/O, no clock and no randomness. */
const pure = layers.slice(0, 3);

const from = (folders) => `^(\\.\\./)+(${folders.join('|')})/`;
const noNode = { regex: '^node:', message: 'This layer is pure, and also runs in the browser.' };
const restrictImports = (patterns) => ({
  '@typescript-eslint/no-restricted-imports': ['error', { patterns }],
});

const layering = layers.map((layer, index) => ({
  files: [`${layer}/**`],
  rules: restrictImports([
    {
      regex: from([...layers.slice(index + 1), 'web', 'bench', 'test']),
      message: `Imports point one way: ${layers.toReversed().join(' → ')}.`,
    },
    ...(pure.includes(layer) ? [noNode] : []),
  ]),
}));

export default defineConfig(
  { ignores: ['dist', '.transpiled', 'bench/out'] },
  js.configs.recommended,
  {
    files: ['**/*.{ts,tsx}'],
    ignores: ['test/**', '**/*.config.ts'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      'max-lines': ['error', 350],
    },
  },
  {
    files: ['test/**/*.{ts,tsx}', '**/*.config.ts'],
    extends: [tseslint.configs.recommended],
  },
  {
    files: ['**/*.{js,mjs}'],
    languageOptions: {
      globals: { console: 'readonly', process: 'readonly', URL: 'readonly', fetch: 'readonly' },
    },
  },
  layering,
  {
    files: ['**/*.{ts,tsx}'],
    plugins: { residua: { rules: { 'no-import-circle': noImportCircle } } },
    rules: { 'residua/no-import-circle': 'error' },
  },
  {
    files: pure.map((layer) => `${layer}/**`),
    rules: {
      'no-restricted-globals': ['error', 'Date', 'performance', 'process', 'console'],
      'no-restricted-properties': ['error', { object: 'Math', property: 'random' }],
    },
  },
  {
    files: ['web/**'],
    ignores: ['web/vite.config.ts'],
    rules: restrictImports([
      noNode,
      {
        regex: from(layers.slice(2)),
        allowTypeImports: true,
        message: 'The page takes only types from here.',
      },
    ]),
  },
);
