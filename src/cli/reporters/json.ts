import type { Reporter } from './reporter.js';

export function jsonReporter(): Reporter {
  return {
    *file(file, _, findings, isFirst) {
      let started = !isFirst;
      for (const { line, column, severity, code, message, related } of findings) {
        const entry = JSON.stringify({ file, line, column, severity, code, message, related });
        yield `${started ? ',' : '['}\n  ${entry}`;
        started = true;
      }
    },
    end: ({ filesWithFindings }) => (filesWithFindings ? '\n]\n' : '[]\n'),
  };
}
