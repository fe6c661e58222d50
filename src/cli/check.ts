import { CODES } from '../validate/codes.js';
import { validateHtml, type Finding, type ValidateOptions } from '../validate/index.js';
import { isBlank } from '../validate/text.js';
import { listOf, readArguments, suggestion } from './arguments.js';
import { describeFailure, EXIT, UsageError } from './errors.js';
import { findInputs } from './inputs.js';
import { jsonReporter, textReporter, type Totals } from './reporters.js';
import { painterFor, type Terminal } from './terminal.js';

/** `tagwright check`. Returns the exit code. */
export async function check(args: string[], terminal: Terminal): Promise<number> {
  const { format, options, paths } = readCall(args);
  const reporter =
    format === 'json' ? jsonReporter() : textReporter(painterFor(terminal.stdout, process.env));
  const totals: Totals = { files: 0, filesWithFindings: 0, unread: 0, error: 0, warning: 0 };
  const inputs = findInputs(paths);
  for (const [index, input] of inputs.entries()) {
    terminal.progress('Checked', index, inputs.length);
    try {
      const { text, transcoded } = await input.read();
      const found = isBlank(text) ? emptyFile(options) : validateHtml(text, options);
      const findings = transcoded ? found.map(excuseEncoding) : found;
      totals.files++;
      if (!findings.length) continue;
      totals.filesWithFindings++;
      for (const { severity } of findings) totals[severity]++;
      for (const piece of reporter.file(input.name, text, findings)) await terminal.print(piece);
    } catch (error) {
      totals.unread++;
      terminal.say(describeFailure(input.name, error));
    }
  }
  await terminal.print(reporter.end(totals));
  if (totals.unread) return EXIT.trouble;
  return totals.error ? EXIT.findings : EXIT.clean;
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

function readCall(args: string[]) {
  const { values, paths } = readArguments(args, {
    format: { type: 'string' },
    ignore: { type: 'string', multiple: true },
    'allow-attributes': { type: 'string', multiple: true },
  });
  const { format = 'text' } = values;
  if (format !== 'text' && format !== 'json') {
    throw new UsageError(`--format takes text or json, not ${format}`);
  }
  const ignore = listOf(values.ignore);
  const unknown = ignore.find((code) => !Object.hasOwn(CODES, code));
  if (unknown) {
    const codes = Object.keys(CODES);
    const advice = suggestion(unknown, codes) || `; the codes are ${codes.sort().join(', ')}`;
    throw new UsageError(`--ignore does not know the code ${unknown}${advice}`);
  }
  // People write `hx-*` as often as `hx-`.
  const allowAttributes = listOf(values['allow-attributes']).map((prefix) =>
    prefix.toLowerCase().replace(/\*$/, ''),
  );
  return { format, options: { ignore, allowAttributes }, paths };
}
