import type { Config } from './config.js';
import type { Placed } from './disable.js';

/** Drops the findings whose code is off, and gives the others the severity that the config asks for. */
export function applyRules<Found extends Placed>(
  findings: readonly Found[],
  rules: Config['rules'],
): Found[] {
  return findings.flatMap((finding) => {
    const level = rules[finding.code];
    return level === 'off' ? [] : level ? { ...finding, severity: level } : finding;
  });
}
