import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const STAGES = ['predicates', 'triangle-edge', 'cdt', 'carver', 'queue', 'refiner'];

/** Imports point one way: each package, and the packages of ours that its source may import. */
const MAY_IMPORT = {
  predicates: [],
  'triangle-edge': [],
  queue: [],
  cdt: ['predicates', 'triangle-edge'],
  carver: ['predicates', 'triangle-edge', 'cdt'],
  refiner: ['predicates', 'triangle-edge', 'cdt', 'queue'],
  analysis: ['predicates', 'triangle-edge'],
  formats: ['predicates', 'triangle-edge', 'analysis'],
  meshwright: [...STAGES, 'analysis', 'formats'],
};

const importDirection = Object.entries(MAY_IMPORT).map(([name, allowed]) => ({
  files: [`packages/${name}/src/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(meshwright$|@meshwright/(?!(${allowed.join('|')})(/internal)?$))`,
            message: `${name} may import only these of our packages: ${allowed.join(', ') || 'none'}.`,
          },
          { regex: '^node:', message: 'Only the cli package may depend on Node.' },
          { regex: '^\\.\\./.*/(src|dist)/', message: 'Import another package by its name.' },
        ],
      },
    ],
  },
}));

export default defineConfig(
  globalIgnores(['**/dist/', '**/.turbo/', '**/out/']),
  js.configs.recommended,
  typescript.configs.strict,
  { files: ['**/*.{js,mjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.ts'],
    ignores: ['**/test/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  importDirection,
);
