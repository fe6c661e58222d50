import { applyComments } from '../config/disable.js';
import { validateHtml, type Finding } from '../validate/index.js';
import { isBlank } from '../validate/text.js';
import { readArguments } from './arguments.js';
import { examine, settingsFrom, SHARED_OPTIONS } from './examine.js';
import { extensionsOf } from './extensions.js';
import { commentsIn } from './html-comments.js';
import { findInputs } from './inputs.js';
import type { Terminal } from './terminal.js';

/** `tagwright check`. Returns the exit code. */
export async function check(args: string[], terminal: Terminal): Promise<number> {
  const { values, paths } = readArguments(args, SHARED_OPTIONS);
  const settings = settingsFrom(values);
  const options = {
    allowAttributes: settings.allowAttributes,
    extensions: await extensionsOf(settings),
  };
  return examine(findInputs(paths, settings), settings, terminal, ({ text, transcoded }) => {
    const found = isBlank(text) ? [EMPTY_FILE] : validateHtml(text, options);
    const findings = (transcoded ? found.map(excuseEncoding) : found).map((each) => ({
      line: 1,
      column: 1,
      ...each,
    }));
    return applyComments(findings, commentsIn(text));
  });
}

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
