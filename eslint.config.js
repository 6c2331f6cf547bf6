import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const CORE = ['mesh-data', 'predicates', 'triangle-edge', 'cdt'];
const STAGES = [...CORE, 'carver', 'queue', 'refiner', 'smoother', 'curves', 'cleaner'];
const LIGHT = [...STAGES, 'analysis', 'formats', 'terrain'];

/** Imports point one way: each package, and the packages of ours that its source may import. */
const MAY_IMPORT = {
  'mesh-data': [],
  predicates: [],
  queue: [],
  'triangle-edge': ['mesh-data'],
  curves: ['mesh-data', 'predicates'],
  cdt: ['mesh-data', 'predicates', 'triangle-edge', 'curves'],
  cleaner: [...CORE, 'curves'],
  carver: CORE,
  refiner: [...CORE, 'queue'],
  smoother: [...CORE, 'queue', 'refiner'],
  analysis: ['mesh-data', 'predicates', 'curves'],
  formats: ['mesh-data', 'predicates', 'curves', 'analysis'],
  terrain: [...STAGES, 'analysis'],
  'formats-cad': LIGHT,
  'formats-gis': LIGHT,
  parallel: LIGHT,
  meshwright: [...LIGHT, 'formats-cad', 'formats-gis', 'parallel'],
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
  { files: ['**/*.{js,mjs,cjs}'], languageOptions: { globals: globals.node } },
  {
    files: ['**/*.ts'],
    ignores: ['**/test/**'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { rules: { curly: ['error', 'multi-line'] } },
  importDirection,
  // It counts the cores. Browsers get an entry without it.
  { files: ['packages/meshwright/src/parallel/mesh-in-parallel.ts'], rules: { 'no-restricted-imports': 'off' } },
);
