import type { Finding } from '../validate/index.js';
import { codeFrame, splitLines } from './code-frame.js';
import { count, printable, type Paint } from './terminal.js';

export interface Totals {
  files: number;
  filesWithFindings: number;
  unread: number;
  error: number;
  warning: number;
}

/** Turns findings into output piece by piece, so that none of it has to be held. */
export interface Reporter {
  file(name: string, text: string, findings: readonly Finding[]): Iterable<string>;
  end(totals: Totals): string;
}

export function textReporter(paint: Paint): Reporter {
  return {
    *file(name, text, findings) {
      const lines = splitLines(text);
      for (const { line = 1, column = 1, severity, message, code } of findings) {
        const place = paint('bold', `${printable(name)}:${line}:${column}`);
        const label = paint(severity === 'error' ? 'red' : 'yellow', severity);
        yield `${place}: ${label}: ${printable(message)} ${paint('dim', `[${code}]`)}\n`;
        yield `${codeFrame(lines, { line, column }, paint)}\n`;
      }
    },
    end({ files, filesWithFindings, unread, error, warning }) {
      const skipped = unread ? ` ${count(unread, 'input')} could not be checked.` : '';
      if (!files) return `${paint('red', skipped.trim())}\n`;
      if (!filesWithFindings) {
        return `${paint(unread ? 'red' : 'green', `No problems in ${count(files, 'file')}.${skipped}`)}\n`;
      }
      const found = `${count(error, 'error')} and ${count(warning, 'warning')}`;
      const share = files > 1 ? `${filesWithFindings.toLocaleString('en-US')} of ` : '';
      const summary = `${found} in ${share}${count(files, 'file')}.${skipped}`;
      return `${paint(error || unread ? 'red' : 'yellow', summary)}\n`;
    },
  };
}

export function jsonReporter(): Reporter {
  let started = false;
  return {
    *file(file, _, findings) {
      for (const { line, column, severity, code, message } of findings) {
        const entry = JSON.stringify({ file, line, column, severity, code, message });
        yield `${started ? ',' : '['}\n  ${entry}`;
        started = true;
      }
    },
    end: () => (started ? '\n]\n' : '[]\n'),
  };
}
