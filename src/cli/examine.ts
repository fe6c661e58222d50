// What `check` and `lint` share: their options, and the way from files to a report and an exit code.
import { adviceOnCode, isCode } from '../config/codes.js';
import { asPrefix, loadConfig, type Config } from '../config/config.js';
import { applyRules } from '../config/rules.js';
import { listOf } from './arguments.js';
import type { Decoded } from './decode.js';
import { describeFailure, EXIT, UsageError } from './errors.js';
import type { Input } from './inputs.js';
import { githubReporter } from './reporters/github.js';
import { jsonReporter } from './reporters/json.js';
import type { Entry, Reporter, Totals } from './reporters/reporter.js';
import { sarifReporter } from './reporters/sarif.js';
import { textReporter } from './reporters/text.js';
import { count, painterFor, type Paint, type Terminal } from './terminal.js';

const REPORTERS: Readonly<Record<string, (paint: Paint) => Reporter>> = {
  text: textReporter,
  json: jsonReporter,
  github: githubReporter,
  sarif: sarifReporter,
};

export const SHARED_OPTIONS = {
  config: { type: 'string' },
  format: { type: 'string' },
  ignore: { type: 'string', multiple: true },
  'allow-attributes': { type: 'string', multiple: true },
  'max-warnings': { type: 'string' },
} as const;

interface Flags {
  readonly config?: string;
  readonly format?: string;
  readonly ignore?: string[];
  readonly 'allow-attributes'?: string[];
  readonly 'max-warnings'?: string;
}

/** The config, with the flags added to it. */
export interface Settings extends Config {
  readonly format: string;
  readonly maxWarnings: number;
}

export function settingsFrom(flags: Flags): Settings {
  const { format = 'text', 'max-warnings': most } = flags;
  if (!Object.hasOwn(REPORTERS, format)) {
    throw new UsageError(
      `--format takes text or json, not ${format}; for CI, also github or sarif`,
    );
  }
  if (most !== undefined && !/^\d+$/.test(most)) {
    throw new UsageError(`--max-warnings takes a whole number, not ${most}`);
  }
  const ignore = listOf(flags.ignore);
  const unknown = ignore.find((code) => !isCode(code));
  if (unknown)
    throw new UsageError(`--ignore does not know the code ${unknown}${adviceOnCode(unknown)}`);
  const config = loadConfig(process.cwd(), flags.config);
  return {
    ...config,
    format,
    maxWarnings: Number(most ?? Infinity),
    rules: { ...config.rules, ...Object.fromEntries(ignore.map((code) => [code, 'off' as const])) },
    allowAttributes: [...config.allowAttributes, ...listOf(flags['allow-attributes'])].map(
      asPrefix,
    ),
  };
}

/** Reports what `find` finds in each input. Returns the exit code. */
export async function examine(
  inputs: readonly Input[],
  { format, maxWarnings, rules }: Settings,
  terminal: Terminal,
  find: (decoded: Decoded, input: Input) => readonly Entry[],
): Promise<number> {
  const reporter = REPORTERS[format]!(painterFor(terminal.stdout, process.env));
  const totals: Totals = { files: 0, filesWithFindings: 0, unread: 0, error: 0, warning: 0 };
  for (const [index, input] of inputs.entries()) {
    terminal.progress('Checked', index, inputs.length);
    try {
      const decoded = await input.read();
      const findings = applyRules(find(decoded, input), rules);
      totals.files++;
      if (!findings.length) continue;
      totals.filesWithFindings++;
      for (const { severity } of findings) totals[severity]++;
      for (const piece of reporter.file(input.name, decoded.text, findings))
        await terminal.print(piece);
    } catch (error) {
      totals.unread++;
      terminal.say(describeFailure(input.name, error));
    }
  }
  await terminal.print(reporter.end(totals));
  const hasTooMany = totals.warning > maxWarnings;
  if (hasTooMany) {
    await terminal.flush();
    terminal.say(
      `Found ${count(totals.warning, 'warning')}, and --max-warnings allows ${maxWarnings}.`,
    );
  }
  if (totals.unread) return EXIT.trouble;
  return totals.error || hasTooMany ? EXIT.findings : EXIT.clean;
}
