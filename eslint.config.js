import { builtinModules } from 'node:module';
import js from '@eslint/js';
import prettier from 'eslint-config-prettier';
import vue from 'eslint-plugin-vue';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.ts', '**/testing/**', 'e2e/**'];
const KERNELS = ['engine/kernels/assembly/**'];

const folders = (...names) => `^(\\.\\./)+(${names.join('|')})/`;
const packages = (...names) => `^(${names.join('|')})(/|$)`;
const WINDOW_PACKAGES = ['vue', 'pinia', 'naive-ui', 'echarts', '@kitware', '@vueuse'];
const NODE = `^node:|${packages(...builtinModules, 'electron', 'better-sqlite3', 'ws')}`;

/** Forbids `files` the imports that match any of `regexes`, and says why. */
function layer(files, message, regexes) {
  const patterns = regexes.map((regex) => ({ regex, message }));
  return { files, ignores: TESTS, rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

const layers = [
  layer(['engine/**'], 'The engine is numerics only.', [
    folders('projects', 'cli', 'electron', 'renderer'),
    packages('electron', 'better-sqlite3', 'ws', 'birpc', ...WINDOW_PACKAGES),
  ]),
  layer(['projects/**'], 'The workbench knows nothing of its hosts or its window.', [
    folders('cli', 'electron', 'renderer'),
    packages('electron', 'ws', ...WINDOW_PACKAGES),
  ]),
  layer(['cli/**'], 'The command reaches neither the desktop shell nor the window.', [
    folders('electron', 'renderer'),
    packages('electron', ...WINDOW_PACKAGES),
  ]),
  layer(['electron/**'], 'The shell is thin: behaviour belongs in projects/.', [
    folders('cli', 'renderer', 'engine'),
    packages('better-sqlite3', ...WINDOW_PACKAGES),
  ]),
  layer(
    ['renderer/**'],
    "The window has the workbench API and the engine's pure modules, and nothing of Node's.",
    [
      NODE,
      folders('cli', 'electron', 'engine/kernels', 'engine/linear'),
      '/engine/flow/(?!results\\.ts)',
      '^(\\.\\./)+projects/(?!api\\.ts|rpc/connect\\.ts|formats/tables/|display/)',
    ],
  ),
  layer(
    ['projects/display/**'],
    'The window and the report share this, so it has only what both have.',
    [
      NODE,
      packages(...WINDOW_PACKAGES),
      folders('cli', 'electron', 'renderer', 'engine/kernels', 'engine/linear'),
      '/engine/flow/(?!results\\.ts)',
      '^\\.\\./(?!\\.\\./|api\\.ts)',
    ],
  ),
  layer(['projects/formats/{tables/**,encoding.ts}'], 'This runs in a browser.', [NODE]),
  layer(
    ['projects/**/api.ts', 'projects/rpc/{client,codec,connect}.ts'],
    'This runs in a browser.',
    [NODE],
  ),
];

export default defineConfig(
  globalIgnores(['out', 'dist', 'test-results', 'playwright-report', '**/*.generated.ts']),
  js.configs.recommended,
  typescript.configs.strictTypeChecked,
  typescript.configs.stylisticTypeChecked,
  vue.configs['flat/recommended'],
  {
    languageOptions: {
      parserOptions: {
        parser: typescript.parser,
        projectService: {
          allowDefaultProject: ['engine/kernels/compile.ts'],
          defaultProject: 'tsconfig.kernels.json',
        },
        tsconfigRootDir: import.meta.dirname,
        extraFileExtensions: ['.vue'],
      },
    },
    linterOptions: { noInlineConfig: true },
    rules: {
      eqeqeq: 'error',
      'no-warning-comments': 'error',
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
      'vue/block-lang': ['error', { script: { lang: 'ts' } }],
      'vue/no-v-html': 'error',
    },
  },
  { files: ['**/*.vue'], languageOptions: { globals: globals.browser } },
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  {
    // Tests carry no annotations, and AssemblyScript's machine types are all `number` to TypeScript.
    files: [...TESTS, ...KERNELS, '*.config.js'],
    extends: [typescript.configs.disableTypeChecked],
  },
  {
    files: [...TESTS, '**/*.js'],
    rules: { '@typescript-eslint/explicit-function-return-type': 'off' },
  },
  {
    // AssemblyScript has one equality and no type imports, and an annotation picks a machine type.
    files: KERNELS,
    rules: {
      eqeqeq: 'off',
      '@typescript-eslint/consistent-type-imports': 'off',
      '@typescript-eslint/no-inferrable-types': 'off',
    },
  },
  layers,
  prettier,
);
