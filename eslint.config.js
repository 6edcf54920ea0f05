import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { noCycles } from './scripts/no-cycles.js';

// Imports point one way: a folder of src may import only from those listed for it.
const ENGINE = ['base', 'diagnostics', 'parsers', 'template'];
const MAY_IMPORT = {
  base: [],
  diagnostics: ['base'],
  parsers: ['base'],
  template: ['base', 'diagnostics'],
  escaping: ENGINE,
  formats: [...ENGINE, 'escaping'],
  set: [...ENGINE, 'escaping', 'formats'],
  variables: ENGINE,
  files: ['base', 'diagnostics', 'parsers'],
  report: [...ENGINE, 'formats'],
  options: [...ENGINE, 'set', 'formats', 'variables', 'files', 'report'],
  checks: [...ENGINE, 'formats', 'variables', 'report', 'options'],
  pipeline: [
    ...ENGINE,
    'escaping',
    'formats',
    'set',
    'variables',
    'files',
    'report',
    'options',
    'checks',
  ],
};
const ENTRIES = ['action', 'cli', 'library'];
const FOLDERS = [...Object.keys(MAY_IMPORT), ...ENTRIES];

const layers = FOLDERS.map((folder) => {
  const allowed = [folder, ...(MAY_IMPORT[folder] ?? Object.keys(MAY_IMPORT))];
  const barred = FOLDERS.filter((other) => !allowed.includes(other));
  const patterns = [{ regex: `^(\\.\\./)+(${barred.join('|')})/` }];
  if (folder !== 'action') patterns.push({ regex: '^@actions/' });
  if (!['files', 'pipeline', ...ENTRIES].includes(folder)) {
    patterns.push({ regex: '^node:fs' });
  }
  return {
    files: [`src/${folder}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
});

export default defineConfig(
  { ignores: ['dist', 'build'] },
  js.configs.recommended,
  // Control characters are what the escapes and the log's guards are about.
  { languageOptions: { globals: globals.node }, rules: { 'no-control-regex': 'off' } },
  { files: ['__tests__/**'], languageOptions: { globals: globals.jest } },
  {
    files: ['src/**/*.{ts,cts}'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { 'no-cycles': noCycles } } },
    rules: {
      'local/no-cycles': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  layers,
  { files: ['src/**/*.cts'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    // scripts/aliases leaves out what these two need.
    files: ['src/action/**'],
    rules: {
      'no-restricted-properties': [
        'error',
        ...['getIDToken', 'platform'].map((property) => ({ object: 'core', property })),
      ],
    },
  },
);
