import type { Finding, ValidateOptions } from './finding.js';
import { parseHtml } from './html/parse-html.js';

export type { Finding, ValidateOptions } from './finding.js';

export function validateHtml(text: string, options?: ValidateOptions): Finding[] {
  return parseHtml(text)
    .problems.map((problem): Finding => ({ ...problem, code: 'parse-error', severity: 'error' }))
    .filter((finding) => !options?.ignore?.includes(finding.code));
}
