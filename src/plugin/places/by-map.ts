import {
  AnyMap,
  originalPositionFor,
  sourceContentFor,
  type SectionedSourceMapInput,
} from '@jridgewell/trace-mapping';
import type { Node } from 'oxc-parser';
import { Lines, withPlainLines, type Position } from '../../dev/lines.js';

const NAME = /[\p{ID_Start}$_][\p{ID_Continue}$]*/gu;
const FIRST_NAME = new RegExp(`\\(*(${NAME.source})`, 'yu');

/**
 * Follows the map of the steps before ours. Each answer is held against the file, since a bundler
 * makes up a map for a step that gave none, and some maps know only lines.
 */
export function byMap(
  code: Lines,
  written: string,
  given: unknown,
): ((call: Node) => Position | undefined) | undefined {
  // A step says with empty mappings that it has no map.
  if (!given || (given as { mappings?: unknown }).mappings === '') return undefined;
  const map = new AnyMap(given as SectionedSourceMapInput);
  const file = new Lines(written);
  const plain = withPlainLines(written);
  const sources = map.resolvedSources.filter((source) => {
    const content = sourceContentFor(map, source);
    return content ? withPlainLines(content) === plain : map.sources.length === 1;
  });
  return (call) => {
    const { line, column } = code.positionOf(call.start);
    const found = originalPositionFor(map, { line, column: column - 1 });
    if (found.source === null || !sources.includes(found.source)) return undefined;
    const position = { line: found.line, column: found.column + 1 };
    FIRST_NAME.lastIndex = file.offsetOf(position) ?? Infinity;
    const name = FIRST_NAME.exec(written)?.[1];
    const callee = 'callee' in call ? call.callee : 'tag' in call ? call.tag : call;
    const names: string[] = code.text.slice(callee.start, callee.end).match(NAME) ?? [];
    return name && names.includes(name) ? position : undefined;
  };
}
