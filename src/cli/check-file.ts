import { applyComments } from '../config/disable.js';
import { isBlank } from '../html/text.js';
import { validateHtml, type Finding } from '../validate/index.js';
import type { ReportOptions } from '../validate/toolkit.js';
import { commentsIn } from './html-comments.js';
import type { Job } from './jobs.js';
import { reportOn, type Layout, type Tally } from './report.js';

export interface Order {
  readonly options: ReportOptions;
  readonly layout: Layout;
}

export const checkFile: Job<Order, Tally> = ({ text, transcoded }, { options, layout }) => {
  const found = isBlank(text) ? [EMPTY_FILE] : validateHtml(text, options);
  const findings = (transcoded ? found.map(excuseEncoding) : found).map((each) => ({
    line: 1,
    column: 1,
    ...each,
  }));
  return reportOn(text, applyComments(findings, commentsIn(text)), layout);
};

/** As a fragment it is valid, but it is more likely what a failed build has left. */
const EMPTY_FILE: Finding = {
  code: 'missing-child',
  severity: 'warning',
  message: 'The file is empty.',
};

/** The standard wants UTF-8, but a file that is saved in another encoding is right to say so. */
function excuseEncoding(finding: Finding): Finding {
  const { code, message } = finding;
  return code === 'invalid-value' && / on <meta> must be .*utf-8/.test(message)
    ? { ...finding, severity: 'warning' }
    : finding;
}
