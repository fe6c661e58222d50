// SARIF 2.1.0, which code scanning services read.
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ALL_CODES } from '../../config/codes.js';
import { version } from '../version.js';
import { portablePath } from './github.js';
import type { Reporter } from './reporter.js';

const HEAD = `{"$schema":"https://json.schemastore.org/sarif-2.1.0.json","version":"2.1.0","runs":[{"results":[`;

function locationOf(name: string, line: number, column: number): object {
  const path = portablePath(name);
  const uri = isAbsolute(path)
    ? pathToFileURL(path).href
    : path.split('/').map(encodeURIComponent).join('/');
  return {
    physicalLocation: {
      artifactLocation: { uri },
      region: { startLine: line, startColumn: column },
    },
  };
}

export function sarifReporter(): Reporter {
  return {
    *file(name, _, findings, isFirst) {
      let started = !isFirst;
      for (const { line, column, severity, code, message, related = [] } of findings) {
        const result = {
          ruleId: code,
          level: severity,
          message: { text: message },
          locations: [locationOf(name, line, column)],
          relatedLocations: related.map((step, id) => ({
            id,
            ...locationOf(step.file, step.line, step.column),
            message: { text: step.message },
          })),
        };
        yield `${started ? ',' : HEAD}\n${JSON.stringify(result)}`;
        started = true;
      }
    },
    end({ unread, byCode }) {
      const rules = [...byCode.keys()]
        .sort()
        .map((id) => ({ id, shortDescription: { text: ALL_CODES[id as keyof typeof ALL_CODES] } }));
      const failures = unread.map(({ name, cause }) => ({
        level: 'error',
        message: { text: cause },
        locations: [locationOf(name, 1, 1)],
      }));
      const rest = {
        tool: { driver: { name: 'Tagwright', version: version(), rules } },
        invocations: [
          { executionSuccessful: !unread.length, toolExecutionNotifications: failures },
        ],
        columnKind: 'utf16CodeUnits',
      };
      return `${byCode.size ? '' : HEAD}\n],${JSON.stringify(rest).slice(1)}]}\n`;
    },
  };
}
