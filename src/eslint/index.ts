// `tagwright/eslint`: the findings of `tagwright lint`, as two ESLint rules.
import type { ESLint, Linter, Rule } from 'eslint';
import { findingsFor } from './findings.js';

/** ESLint gives a severity to each rule, and `lint` to each finding. Hence a rule for each. */
function ruleFor(severity: 'error' | 'warning', description: string): Rule.RuleModule {
  return {
    meta: { type: 'problem', docs: { description }, schema: [] },
    create: (context) => ({
      Program() {
        for (const { line, column, message, code, ...finding } of findingsFor(context)) {
          if (finding.severity !== severity) continue;
          context.report({ loc: { line, column: column - 1 }, message: `${message} [${code}]` });
        }
      },
    }),
  };
}

const recommended: Linter.Config = {
  name: 'tagwright/recommended',
  rules: { 'tagwright/errors': 'error', 'tagwright/warnings': 'warn' },
};

/**
 * @example
 * // eslint.config.js
 * import tagwright from 'tagwright/eslint';
 * export default [tagwright.configs.recommended];
 */
const plugin: ESLint.Plugin & { readonly configs: { readonly recommended: Linter.Config } } = {
  meta: { name: 'tagwright' },
  rules: {
    errors: ruleFor('error', 'Report the errors of `tagwright lint`'),
    warnings: ruleFor('warning', 'Report the warnings of `tagwright lint`'),
  },
  configs: { recommended },
};
recommended.plugins = { tagwright: plugin };

export default plugin;
