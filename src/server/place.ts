import { integrationPointsByEncoding } from '../generated/lists.js';
import { elementKey } from '../model/lookup.js';
import { holdsHtml } from '../model/parsing.js';
import { NO_PARENT } from '../tree/children.js';
import { tagOf, type ElementNode } from '../tree/nodes.js';
import { SCRIPT, STYLE, TEXT_ONLY, type Parent } from '../tree/tag.js';

/** Where in the document a run of children stands. */
export interface Place {
  readonly element: ElementNode | undefined;
  readonly parent: Parent;
  readonly depth: number;
  /** Whether a script in the page can find a comment written here. */
  readonly live: boolean;
}

export const ROOT: Place = { element: undefined, parent: NO_PARENT, depth: 0, live: true };

export function placeIn(element: ElementNode, outer: Place): Place {
  const tag = tagOf(element);
  const inert = tag.flags & (SCRIPT | STYLE | TEXT_ONLY) || /^(template|noscript)$/.test(tag.name);
  return { element, parent: tag, depth: outer.depth + 1, live: outer.live && !inert };
}

/** Whether a placeholder can stand here. The parser would not let `head` or `body` come late. */
export function takesPlaceholder({ live, parent }: Place): boolean {
  return live && parent.name !== 'html';
}

// A `template` and a `script` are valid at any position in these, and do not show.
const TAKES_PATCH =
  /^(body|main|div|section|article|aside|nav|header|footer|form|blockquote|p|[uod]l|menu|li|dd|table|t(head|body|foot|r|d))$/;

/** Whether deferred content can be sent from here, while the page waits for something else. */
export function takesPatch({ live, element }: Place): boolean {
  return live && (!element || (element.namespace === 'html' && TAKES_PATCH.test(element.tag)));
}

/** The elements to put around markup so that, in a `template`, it is parsed as it would be here. */
export function wrappersFor({ element }: Place): string[] {
  if (!element || element.namespace === 'html') return [];
  const key = elementKey(element.tag, element.namespace);
  if (holdsHtml(key, element.attributes['encoding'])) return [];
  if (element.namespace === 'svg') return ['svg'];
  return integrationPointsByEncoding.has(key) ? ['math', element.tag] : ['math'];
}
