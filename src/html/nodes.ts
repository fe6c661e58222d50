// Reads parse5's nodes in this project's terms.
import { html, type DefaultTreeAdapterTypes as Parsed, type Token } from 'parse5';
import { MAX_DEPTH } from '../tree/errors.js';
import type { Namespace } from '../tree/tag.js';
import { TooDeepError } from './too-deep.js';

export function namespaceOf({ namespaceURI }: Parsed.Element): Namespace {
  if (namespaceURI === html.NS.HTML) return 'html';
  return namespaceURI === html.NS.SVG ? 'svg' : 'mathml';
}

export const qualifiedName = ({ prefix, name }: Token.Attribute): string =>
  prefix ? `${prefix}:${name}` : name;

export const contentOf = (element: Parsed.Element): Parsed.ChildNode[] =>
  'content' in element ? (element as Parsed.Template).content.childNodes : element.childNodes;

/** A repair can leave the tree deeper than the parser's stack ever was. */
export function checkDepth(
  { tagName, sourceCodeLocation: at }: Parsed.Element,
  depth: number,
): void {
  if (depth >= MAX_DEPTH) throw new TooDeepError(tagName, at?.startLine ?? 1, at?.startCol ?? 1);
}
