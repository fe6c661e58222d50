import { existsSync, realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Rule } from 'eslint';
import { asPrefix, loadConfig } from '../config/config.js';
import type { Placed } from '../config/disable.js';
import { ConfigError } from '../config/error.js';
import { exclusionOf } from '../config/exclude.js';
import { applyRules } from '../config/rules.js';
import { canLint, Linter, SourceError } from '../lint/linter.js';
import { extensionsOf } from './extensions.js';

/** Both rules ask about the same text. */
const known = new WeakMap<
  object,
  { readonly findings: readonly Placed[]; readonly askers: Set<string> }
>();

/** An editor keeps ESLint running, so what has been parsed is kept for as long as the options hold. */
let current: { readonly key: string; readonly linter: Linter } | undefined;

export function findingsFor(context: Rule.RuleContext): readonly Placed[] {
  let result = known.get(context.sourceCode);
  // A rule that asks again is in a later run, and the files may have changed.
  if (!result || result.askers.has(context.id)) {
    known.set(context.sourceCode, (result = { findings: find(context), askers: new Set() }));
  }
  result.askers.add(context.id);
  return result.findings;
}

function find({ cwd, filename, sourceCode, settings }: Rule.RuleContext): readonly Placed[] {
  // A text with no name may hold any syntax.
  const name = resolve(cwd, /^<\w+>$/.test(filename) ? 'text.tsx' : filename);
  if (!canLint(name)) return [];
  try {
    const config = loadConfig(cwd);
    if (exclusionOf(config)(name)) return [];
    const strict = (settings.tagwright as { strict?: unknown } | undefined)?.strict === true;
    const key = JSON.stringify([config, strict]);
    const extensions = extensionsOf(config);
    if (current?.key !== key || current.linter.options.extensions !== extensions) {
      const allowAttributes = config.allowAttributes.map(asPrefix);
      current = {
        key,
        linter: new Linter({ strict, allowAttributes, extensions, components: config.components }),
      };
    }
    current.linter.expectChanges();
    const path = existsSync(name) ? realpathSync.native(name) : name;
    return applyRules(current.linter.lint(path, sourceCode.text), config.rules);
  } catch (error) {
    // ESLint's own parser took the text, so it is in a syntax that `lint` does not read, such as Flow.
    if (error instanceof SourceError) return [];
    if (!(error instanceof ConfigError)) throw error;
    return [{ line: 1, column: 1, severity: 'error', code: 'config', message: error.message }];
  }
}
