// What `check` and `lint` share: their options, and the way from files to a report and an exit code.
import { adviceOnCode, isCode } from '../config/codes.js';
import { asPrefix, loadConfig, type Config } from '../config/config.js';
import { listOf } from './arguments.js';
import { causeOf, describeFailure, EXIT, UsageError } from './errors.js';
import type { Input } from './inputs.js';
import type { Outcome } from './jobs.js';
import { reporterFor, REPORTERS, type Layout, type Tally } from './report.js';
import type { Totals } from './reporters/reporter.js';
import { count, type Terminal } from './terminal.js';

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

/** Prints the report that `inspect` makes of each input. Returns the exit code. */
export async function examine(
  inputs: readonly Input[],
  { format, maxWarnings, rules }: Settings,
  terminal: Terminal,
  inspect: (input: Input, layout: Layout) => Promise<Outcome<Tally>>,
): Promise<number> {
  const isTTY = terminal.stdout.isTTY === true;
  const totals: Totals = {
    files: 0,
    filesWithFindings: 0,
    unread: [],
    error: 0,
    warning: 0,
    byCode: new Map(),
  };
  for (const [index, input] of inputs.entries()) {
    terminal.progress('Checked', index, inputs.length);
    const { name } = input;
    try {
      const isFirst = !totals.filesWithFindings;
      const { output, summary } = await inspect(input, { name, format, rules, isTTY, isFirst });
      addTo(totals, summary);
      for (const piece of output) await terminal.print(piece);
    } catch (error) {
      totals.unread.push({ name, cause: causeOf(error) });
      terminal.say(describeFailure(name, error));
    }
  }
  await terminal.print(reporterFor({ format, isTTY }).end(totals));
  const hasTooMany = totals.warning > maxWarnings;
  if (hasTooMany) {
    await terminal.flush();
    terminal.say(
      `Found ${count(totals.warning, 'warning')}, and --max-warnings allows ${maxWarnings}.`,
    );
  }
  if (totals.unread.length) return EXIT.trouble;
  return totals.error || hasTooMany ? EXIT.findings : EXIT.clean;
}

function addTo(totals: Totals, { error, warning, byCode }: Tally): void {
  totals.files++;
  if (byCode.size) totals.filesWithFindings++;
  totals.error += error;
  totals.warning += warning;
  for (const [code, amount] of byCode)
    totals.byCode.set(code, (totals.byCode.get(code) ?? 0) + amount);
}
