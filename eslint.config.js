import js from '@eslint/js';
import svelte from 'eslint-plugin-svelte';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import { builtinModules } from 'node:module';
import ts from 'typescript-eslint';

const node = { regex: `^(node:.*|${builtinModules.join('|')})$`, message: 'Only src-main/ may use Node.' };
const electron = { regex: '^electron(/|$)', message: 'Only src-main/hosts/electron/ may import Electron.' };
const main = { regex: '(^|/)src-main/', message: 'Reach the main process through the API.' };
const renderer = { regex: '(^|/)src-renderer/', message: 'Only the window may use its own code.' };
/** What the window may run of shared/: whole folders, and single files. */
const folders = ['numbers', 'units', 'wording', 'project', 'api', 'time', 'map', 'plan/editing'];
const files = [
  'errors',
  'notes',
  'earth/(constants|geodesic|ellipsoid)',
  'plan/(pending|stop)-heights',
  'places/(box|labels|named-place)',
  'trip/track',
];
const science = {
  regex: `(^|/)shared/(?!(${folders.join('|')})/|(${files.join('|')})$)`,
  allowTypeImports: true,
  message: 'The window takes types, units, geometry and edits from shared/. It computes through the API.',
};
const forbid = (...patterns) => ({ '@typescript-eslint/no-restricted-imports': ['error', { patterns }] });

export default defineConfig(
  { ignores: ['out', 'dist', 'test/fixtures'] },
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  { rules: { eqeqeq: 'error', 'max-lines': ['error', 400] } },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  { files: ['src-renderer/**'], languageOptions: { globals: globals.browser } },
  { ignores: ['shared/**', 'src-renderer/**'], languageOptions: { globals: globals.node } },
  {
    files: ['{shared,src-main,src-renderer}/**/*.{ts,svelte}'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['shared/**'], rules: forbid(node, electron, main, renderer) },
  { files: ['src-main/**'], rules: forbid(electron, renderer) },
  { files: ['src-main/hosts/electron/**'], rules: forbid(renderer) },
  { files: ['src-renderer/**'], rules: forbid(node, electron, main, science) },
);
