import { validateHtml, type Finding, type ValidateOptions } from '../validate/index.js';
import { isBlank } from '../validate/text.js';
import { readArguments } from './arguments.js';
import { examine, settingsFrom, SHARED_OPTIONS } from './examine.js';
import { findInputs } from './inputs.js';
import type { Terminal } from './terminal.js';

/** `tagwright check`. Returns the exit code. */
export async function check(args: string[], terminal: Terminal): Promise<number> {
  const { values, paths } = readArguments(args, SHARED_OPTIONS);
  const settings = settingsFrom(values);
  return examine(findInputs(paths), settings, terminal, ({ text, transcoded }) => {
    const found = isBlank(text) ? emptyFile(settings) : validateHtml(text, settings);
    return (transcoded ? found.map(excuseEncoding) : found).map((each) => ({
      line: 1,
      column: 1,
      ...each,
    }));
  });
}

/** As a fragment it is valid, but it is more likely what a failed build has left. */
function emptyFile({ ignore }: ValidateOptions): Finding[] {
  const code = 'missing-child';
  if (ignore?.includes(code)) return [];
  return [{ code, severity: 'warning', message: 'The file is empty.', line: 1, column: 1 }];
}

/** The standard wants UTF-8, but a file that is saved in another encoding is right to say so. */
function excuseEncoding(finding: Finding): Finding {
  const { code, message } = finding;
  return code === 'invalid-value' && / on <meta> must be .*utf-8/.test(message)
    ? { ...finding, severity: 'warning' }
    : finding;
}
