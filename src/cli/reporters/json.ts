import type { Reporter } from './reporter.js';

export function jsonReporter(): Reporter {
  let started = false;
  return {
    *file(file, _, findings) {
      for (const { line, column, severity, code, message, related } of findings) {
        const entry = JSON.stringify({ file, line, column, severity, code, message, related });
        yield `${started ? ',' : '['}\n  ${entry}`;
        started = true;
      }
    },
    end: () => (started ? '\n]\n' : '[]\n'),
  };
}
