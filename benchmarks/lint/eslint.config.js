// The rival: one rule, and the parser that it needs for TypeScript.
import nesting from 'eslint-plugin-validate-jsx-nesting';
import typescript from 'typescript-eslint';

export default [
  {
    files: ['**/*.{ts,tsx,js,jsx}'],
    linterOptions: { noInlineConfig: true },
    languageOptions: {
      parser: typescript.parser,
      parserOptions: { tsconfigRootDir: process.cwd() },
    },
    plugins: { nesting },
    rules: { 'nesting/no-invalid-jsx-nesting': 'error' },
  },
];
