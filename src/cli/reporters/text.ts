import { codeFrame, splitLines } from '../code-frame.js';
import { count, printable, type Paint } from '../terminal.js';
import type { Entry, Reporter, Totals } from './reporter.js';

/** A message is shown with its code frame this many times in a file, and then only by its lines. */
const MOST_REPEATS = 3;
const MOST_LINES_LISTED = 8;

export function textReporter(paint: Paint): Reporter {
  return {
    *file(name, text, findings) {
      const lines = splitLines(text);
      const groups = new Map<string, Entry[]>();
      const keyOf = ({ severity, code, message }: Entry): string =>
        `${severity} ${code} ${message}`;
      for (const finding of findings) {
        const key = keyOf(finding);
        if (!groups.get(key)?.push(finding)) groups.set(key, [finding]);
      }
      for (const finding of findings) {
        const group = groups.get(keyOf(finding))!;
        const isFolded = group.length > MOST_REPEATS;
        if (isFolded && finding !== group[0]) continue;
        const { line, column, severity, message, code, related = [] } = finding;
        const place = paint('bold', `${printable(name)}:${line}:${column}`);
        const label = paint(severity === 'error' ? 'red' : 'yellow', severity);
        yield `${place}: ${label}: ${printable(message)} ${paint('dim', `[${code}]`)}\n`;
        yield codeFrame(lines, { line, column }, paint);
        for (const step of related) {
          yield `  ${paint('dim', printable(`${step.file}:${step.line}:${step.column}: ${step.message}`))}\n`;
        }
        yield `${isFolded ? `  ${repeatsOf(group)}\n` : ''}\n`;
      }
    },
    end(totals) {
      const colour =
        totals.error || totals.unread.length ? 'red' : totals.warning ? 'yellow' : 'green';
      const table = totals.error + totals.warning > 1 ? `${tableOf(totals.byCode)}\n` : '';
      return `${table}${paint(colour, summaryOf(totals))}\n`;
    },
  };
}

function repeatsOf([, ...repeats]: readonly Entry[]): string {
  const lines = [...new Set(repeats.map(({ line }) => line))];
  const listed = lines.slice(0, MOST_LINES_LISTED).join(', ');
  const more = lines.length > MOST_LINES_LISTED ? ', …' : '';
  return `The same ${count(repeats.length, 'more time')}, on line${lines.length > 1 ? 's' : ''} ${listed}${more}`;
}

/** The most frequent code first. */
function tableOf(byCode: ReadonlyMap<string, number>): string {
  const rows = [...byCode].sort(([a, m], [b, n]) => n - m || (a < b ? -1 : 1));
  const width = rows[0]![1].toLocaleString('en-US').length + 2;
  return rows
    .map(([code, total]) => `${total.toLocaleString('en-US').padStart(width)}  ${code}\n`)
    .join('');
}

export function summaryOf({ files, filesWithFindings, unread, error, warning }: Totals): string {
  const skipped = unread.length ? ` ${count(unread.length, 'input')} could not be checked.` : '';
  if (!files) return skipped.trim() || 'No files were left to check.';
  if (!filesWithFindings) return `No problems in ${count(files, 'file')}.${skipped}`;
  const found = `${count(error, 'error')} and ${count(warning, 'warning')}`;
  const share = files > 1 ? `${filesWithFindings.toLocaleString('en-US')} of ` : '';
  return `${found} in ${share}${count(files, 'file')}.${skipped}`;
}
