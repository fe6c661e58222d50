import type { DefaultTreeAdapterTypes as Parsed } from 'parse5';
import { attributesFrom } from '../../html/attributes.js';
import { markerName } from '../../html/instructions.js';
import { Element, Tree, type Place, type Text } from '../../html/items.js';
import type { Start } from '../../html/lean-nodes.js';
import { checkDepth, contentOf, namespaceOf } from '../../html/nodes.js';
import { parseHtml, type ParsedHtml } from '../../html/parse-html.js';
import { TooDeepError } from '../../html/too-deep.js';
import { placeOf, type Report } from '../report.js';
import { markersOf } from './markers.js';

/** What one run has read so far. */
export interface Forest {
  readonly trees: Tree[];
  readonly report: Report;
}

const START: Place = { startOffset: 0, startLine: 1, startCol: 1 };
/** Each level parses all the levels inside it again. */
const MAX_SRCDOC_DEPTH = 16;

/** It is its own place, which saves an object for each. */
class ParsedText implements Text, Start {
  constructor(
    readonly text: string,
    readonly startLine: number,
    readonly startCol: number,
    readonly startOffset: number,
  ) {}

  get kind(): 'text' {
    return 'text';
  }

  get place(): Place {
    return this;
  }
}

export function plant(forest: Forest, kind: Tree['kind'], host?: Element): Tree {
  const tree = new Tree(kind, host);
  forest.trees.push(tree);
  return tree;
}

/** Where the children of an element go. */
export const holderFor = (forest: Forest, element: Element): Element | Tree =>
  element.model?.apart ? plant(forest, 'template', element) : element;

/** Adds parsed text to `holder`. Markup that is embedded in a value is all at one `fixed` place. */
export function addParsed(
  forest: Forest,
  { root, problems }: ParsedHtml,
  holder: Element | Tree,
  fixed?: Place,
  startDepth = 0,
): void {
  const owner = holder instanceof Element ? holder : holder.host;
  for (const { code, message, line, column, offset, isWarning } of problems) {
    if (code === 'missing-doctype' && holder.kind === 'srcdoc') continue;
    const place = fixed
      ? { ...fixed, inside: `${fixed.inside}, at ${line}:${column}` }
      : { startOffset: offset, startLine: line, startCol: column };
    forest.report.add(isWarning ? 'warning' : 'error', code, message, place, owner);
  }

  function add(
    nodes: Parsed.ChildNode[],
    into: Element | Tree,
    around: Place,
    depth: number,
  ): void {
    // Emptied as it is read, so that a large page is not held twice.
    nodes.reverse();
    for (let node; (node = nodes.pop());) {
      const start = fixed ? undefined : startOf(node);
      if ('value' in node) {
        into.children.push(
          start
            ? new ParsedText(node.value, start.startLine, start.startCol, start.startOffset)
            : { kind: 'text', text: node.value, place: fixed ?? around },
        );
      }
      const marker = 'data' in node && markerName(node);
      if (marker) markersOf(into instanceof Element ? into.tree : into).add(marker);
      if (!('tagName' in node)) continue;
      checkDepth(node, depth);
      const place = start ? copyOf(start) : (fixed ?? around);
      const attributes = attributesFrom(node.attrs);
      const element = new Element(node.tagName, namespaceOf(node), attributes, place, into);
      if (element.key === 'iframe' && element.has('srcdoc')) addSrcdoc(forest, element);
      add(contentOf(node), holderFor(forest, element), place, depth + 1);
      // Gives back the room that the array grew by.
      element.children = element.children.slice();
    }
  }
  add(root.childNodes, holder, START, startDepth);
}

/** An element with no tag of its own stands where its content starts. */
function startOf(node: Parsed.ChildNode): Start | undefined {
  if (node.sourceCodeLocation) return node.sourceCodeLocation;
  const first = 'childNodes' in node ? node.childNodes[0] : undefined;
  return first && startOf(first);
}

/** A parsed node is its own start, and must not be kept for that. */
function copyOf({ startLine, startCol, startOffset }: Start): Place {
  return { startOffset, startLine, startCol };
}

export function addSrcdoc(forest: Forest, iframe: Element, text = iframe.get('srcdoc')!): void {
  const place = placeOf(iframe, 'srcdoc');
  let depth = 0;
  for (let { tree } = iframe; tree.host; tree = tree.host.tree) {
    if (tree.kind === 'srcdoc' && ++depth >= MAX_SRCDOC_DEPTH) {
      const reason = `the limit is ${MAX_SRCDOC_DEPTH} levels of srcdoc`;
      throw new TooDeepError('iframe', place.startLine ?? 1, place.startCol ?? 1, reason);
    }
  }
  const tree = plant(forest, 'srcdoc', iframe);
  addParsed(forest, parseHtml(text, 'page'), tree, { ...place, inside: 'srcdoc' });
}
