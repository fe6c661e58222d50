// Workflow commands, which GitHub Actions shows beside the lines of a pull request.
import { relative, sep } from 'node:path';
import { printable } from '../terminal.js';
import type { Reporter } from './reporter.js';
import { summaryOf } from './text.js';

const asData = (text: string): string => text.replace(/[%\r\n]/g, encodeURIComponent);
const asProperty = (text: string): string => text.replace(/[%\r\n:,]/g, encodeURIComponent);

/** From the working directory, with forward slashes. */
export const portablePath = (name: string): string => relative('', name).replaceAll(sep, '/');

export function githubReporter(): Reporter {
  return {
    *file(name, _, findings) {
      const file = asProperty(portablePath(name));
      for (const { line, column, severity, code, message, related = [] } of findings) {
        const trail = related.map(
          (step) => `${portablePath(step.file)}:${step.line}: ${step.message}`,
        );
        const text = asData([message, ...trail].map(printable).join('\n'));
        yield `::${severity} file=${file},line=${line},col=${column},title=${code}::${text}\n`;
      }
    },
    end(totals) {
      const failures = totals.unread.map(({ name, cause }) => {
        const file = asProperty(portablePath(name));
        return `::error file=${file},title=not checked::${asData(printable(cause))}\n`;
      });
      return `${failures.join('')}${summaryOf(totals)}\n`;
    },
  };
}
