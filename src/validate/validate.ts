import { parseHtml } from '../html/parse-html.js';
import { kindOf } from '../tree/errors.js';
import type { Anything } from '../types/content.js';
import type { Finding, ValidateOptions } from './finding.js';
import { Report } from './report.js';
import { checkTree } from './rules/check-tree.js';
import { checkParsing } from './rules/parsing.js';
import { addParsed, plant, type Forest } from './tree/from-html.js';
import { addNodes } from './tree/from-nodes.js';

/**
 * Checks a tree as it was built: every rule that the types enforce, on the real values, and what
 * types cannot see, such as ids, references and URL syntax. Findings come in document order.
 *
 * @example
 * validate(form(input({ id: 'q' }), input({ id: 'q' })));
 * // [{ code: 'duplicate-id', severity: 'error', message: '…', path: 'form > input:nth-of-type(2)' }]
 */
export function validate(node: Anything, options?: ValidateOptions): Finding[] {
  const { trees, report } = run(options, (forest) => addNodes(forest, node));
  if (!report.hasErrors) for (const tree of trees) checkParsing(tree, report);
  return report.findings();
}

/**
 * Checks the text of a page or a fragment, for parse errors and for all that `validate` checks.
 * Throws a `RangeError` if elements nest past 1,024 levels.
 *
 * @example
 * validateHtml('<ul><div></div></ul>');
 * // [{ code: 'invalid-child', severity: 'error', message: '…', line: 1, column: 5, path: 'ul > div' }]
 */
export function validateHtml(text: string, options?: ValidateOptions): Finding[] {
  if (typeof text !== 'string') {
    throw new TypeError(`validateHtml() takes a string, not ${kindOf(text)}`);
  }
  return run(options, (forest) => {
    const parsed = parseHtml(text);
    addParsed(forest, parsed, plant(forest, parsed.kind));
  }).report.findings();
}

function run(options: ValidateOptions | undefined, read: (forest: Forest) => void): Forest {
  const forest: Forest = { trees: [], report: new Report(options) };
  read(forest);
  for (const tree of forest.trees) checkTree(tree, forest.report);
  return forest;
}
