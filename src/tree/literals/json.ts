import type { Json } from '../../types/values.js';
import { fail, isAnyNode, kindOf } from '../errors.js';
import { Leaf } from '../leaf.js';

/**
 * Data for a `script`, such as JSON-LD or an import map, or for a `data-*` attribute.
 *
 * @example
 * script({ type: 'application/json', id: 'state' }, json({ user: 'ada' }));
 */
export function json(value: unknown): Json {
  return new Leaf('json', toJson('json()', value)) as never;
}

/** JSON with nothing in it that an HTML parser, or an old script engine, would stumble on. */
export function toJson(caller: string, value: unknown): string {
  let text: string | undefined;
  let node: unknown;
  // A node would pass for the string that its `toJSON` gives.
  function noteNodes(this: Record<string, unknown>, key: string, each: unknown): unknown {
    if (typeof each === 'string' && isAnyNode(this[key])) node = this[key];
    return each;
  }
  try {
    text = JSON.stringify(value ?? null, noteNodes);
  } catch (error) {
    fail(`${caller} cannot write this value as JSON: ${(error as Error).message}`);
  }
  if (node || text === undefined) fail(`${caller} cannot write ${kindOf(node ?? value)} as JSON`);
  return text.replace(/[<>\x7f-\x9f\u2028\u2029\p{Noncharacter_Code_Point}]/gu, unicodeEscape);
}

export function unicodeEscape(text: string): string {
  return text.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
