import eslint from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { importMap } from './scripts/import-map.js';

export default defineConfig(
  globalIgnores(['dist', 'out', '.tmp']),
  eslint.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      // Escaping and URL checks are about control characters.
      'no-control-regex': 'off',
      // Empty interfaces are what module augmentation extends.
      '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'always' }],
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['*/**/*.{ts,js}'],
    ignores: ['tests/**'],
    plugins: { project: { rules: { 'import-map': importMap } } },
    rules: { 'project/import-map': 'error' },
  },
);
