// Turns the findings of one file into its part of the report.
import type { Config } from '../config/config.js';
import { applyRules } from '../config/rules.js';
import type { Outcome } from './jobs.js';
import { githubReporter } from './reporters/github.js';
import { jsonReporter } from './reporters/json.js';
import type { Entry, Reporter, Totals } from './reporters/reporter.js';
import { sarifReporter } from './reporters/sarif.js';
import { textReporter } from './reporters/text.js';
import { painterFor, type Paint } from './terminal.js';

export const REPORTERS: Readonly<Record<string, (paint: Paint) => Reporter>> = {
  text: textReporter,
  json: jsonReporter,
  github: githubReporter,
  sarif: sarifReporter,
};

/** How to report on a file. */
export interface Layout {
  readonly name: string;
  readonly format: string;
  readonly rules: Config['rules'];
  /** Whether the report goes to a terminal. */
  readonly isTTY: boolean;
  /** Whether no finding has been reported before. */
  readonly isFirst: boolean;
}

export type Tally = Pick<Totals, 'error' | 'warning' | 'byCode'>;

export function reporterFor(layout: Pick<Layout, 'format' | 'isTTY'>): Reporter {
  return REPORTERS[layout.format]!(painterFor(layout, process.env));
}

export function reportOn(text: string, found: readonly Entry[], layout: Layout): Outcome<Tally> {
  const { name, rules, isFirst } = layout;
  const findings = applyRules(found, rules);
  const summary: Tally = { error: 0, warning: 0, byCode: new Map() };
  for (const { severity, code } of findings) {
    summary[severity]++;
    summary.byCode.set(code, (summary.byCode.get(code) ?? 0) + 1);
  }
  const output = findings.length ? reporterFor(layout).file(name, text, findings, isFirst) : [];
  return { output, messages: [], summary };
}
