// Takes out of a parsed tree the white space that cannot show.
import { boxless, notLaidOut, spaceless, unindentedBlocks } from '../generated/lists.js';
import { BLOCK, DROPS_NEWLINE, HIDDEN, SCRIPT, STYLE, TEXT_ONLY } from '../tree/tag.js';
import { isDocumentation } from '../validate/toolkit.js';
import {
  getAttribute,
  childrenOf,
  isBlankText,
  isElement,
  isText,
  keyOf,
  tagOf,
  type Child,
  type Element,
  type Parent,
} from './nodes.js';
import { ABSENT, INLINE, PRESERVES, StyleHints } from './style-hints.js';
import { contentModelOf, refusedBlanks, type Content } from './text-slots.js';

/** How a child bears on the white space beside it. A ghost lets what is around it meet. */
type Presence = 'block' | 'inline' | 'ghost';

interface Context {
  readonly content: Content | undefined;
  /** Whether lines start and end at the parent's tags. */
  readonly isBlock: boolean;
  readonly preserves: boolean;
}

/**
 * Changes the tree. Returns the white space that shows in a place where builders take no text, as
 * between list items that are styled to sit in a line.
 */
export function tidyWhitespace(root: Parent, keepAll: boolean): Set<Child> {
  const styles = new StyleHints(root);
  const misplaced = new Set<Child>();

  function visit(parent: Parent, { content, isBlock, preserves }: Context): void {
    const children = childrenOf(parent);
    if (!preserves) movePicturePadding(children);
    const presences: Presence[] = [];
    for (const child of children) {
      const hints = isElement(child) ? styles.of(child) : 0;
      presences.push(presenceOf(child, hints));
      if (!isElement(child) || !childrenOf(child).length) continue;
      const context = {
        content: contentModelOf(child, content),
        isBlock: isBlockElement(child, hints) || notLaidOut.has(keyOf(child)),
        preserves: keepAll || preserves || (hints & PRESERVES) !== 0 || isVerbatim(child),
      };
      styles.inside(child, () => visit(child, context));
    }
    if (!preserves) collapse(children, presences, isBlock);
    removeFrom(children, (child) => isText(child) && !child.value);
    if (!content || !isElement(parent)) return;
    if (content.key === 'script') {
      // Beside `src`, HTML allows comments and white space, and the types nothing.
      const [code] = children.filter(isText);
      const hasSource = getAttribute(parent, 'src') !== undefined;
      if (!code || !hasSource) return;
      if (isBlankText(code)) removeFrom(children, isBlankText);
      else if (isDocumentation(code.value)) misplaced.add(code);
      return;
    }
    const refused = refusedBlanks(content, children);
    if (discardsSpace(content)) removeFrom(children, (child) => refused.has(child));
    else for (const child of refused) misplaced.add(child);
  }

  visit(root, { content: undefined, isBlock: true, preserves: false });
  return misplaced;
}

function isBlockElement(element: Element, hints: number): boolean {
  return (
    !(hints & INLINE) &&
    ((tagOf(element).flags & BLOCK) !== 0 || unindentedBlocks.has(keyOf(element)))
  );
}

function presenceOf(child: Child, hints: number): Presence {
  if (!isElement(child)) return isText(child) && /[^ \t\n]/.test(child.value) ? 'inline' : 'ghost';
  if (tagOf(child).flags & HIDDEN || boxless.has(keyOf(child))) return 'ghost';
  if (!isBlockElement(child, hints)) return 'inline';
  const isAbsent =
    hints & ABSENT || child.attrs.some(({ name }) => /^(hidden|popover)$/.test(name));
  return isAbsent ? 'ghost' : 'block';
}

function isVerbatim(element: Element): boolean {
  const { tagName, childNodes } = element;
  return (
    (tagName !== 'title' &&
      (tagOf(element).flags & (DROPS_NEWLINE | SCRIPT | STYLE | TEXT_ONLY)) !== 0) ||
    getAttribute(element, 'xml:space') === 'preserve' ||
    getAttribute(element, 'contenteditable') === 'plaintext-only' ||
    // A custom element may read its text as source, as one that renders Markdown does.
    (tagName.includes('-') && childNodes.every(isText) && !childNodes.every(isBlankText))
  );
}

/** Whether white space that it does not take as text stays unseen under any style. */
function discardsSpace({ key }: Content): boolean {
  return notLaidOut.has(key) || spaceless.has(key) || key.includes(':');
}

/** Makes each run of white space one space, and drops those at the start or the end of a line. */
function collapse(children: readonly Child[], presences: readonly Presence[], isBlock: boolean) {
  function trim(indices: Iterable<number>, space: RegExp): void {
    let atEdge = isBlock;
    for (const index of indices) {
      const child = children[index]!;
      if (atEdge && isText(child)) child.value = child.value.replace(space, '');
      if (presences[index] !== 'ghost') atEdge = presences[index] === 'block';
    }
  }

  for (const child of children) {
    if (isText(child)) child.value = child.value.replace(/[ \t\n]{2,}|[\t\n]/g, shortest);
  }
  trim(children.keys(), /^ /);
  trim([...children.keys()].reverse(), / $/);
}

/** Between two Chinese or Japanese characters a line break gives nothing, but a space shows. */
function shortest(run: string, at: number, text: string): string {
  const around = `${text[at - 1]}${text[at + run.length]}`;
  return /^[\u3001-\u9fff\uff01-\uff60]{2}$/.test(around) && run.includes('\n') ? '\n' : ' ';
}

/** A `picture` takes no text, and a space before or after its image shows the same outside it. */
function movePicturePadding(children: Child[]): void {
  if (!children.some(({ nodeName }) => nodeName === 'picture')) return;
  const add = (child: Child): void => {
    const last = children.at(-1);
    if (last && isText(last) && isText(child)) last.value += child.value;
    else children.push(child);
  };
  for (const child of children.splice(0)) {
    const isPlain = (node: Child) =>
      isBlankText(node) || /^(#comment|source|img)$/.test(node.nodeName);
    const isPicture = isElement(child) && keyOf(child) === 'picture';
    const inner = isPicture && child.childNodes.every(isPlain) ? child.childNodes : [];
    const image = inner.findIndex(({ nodeName }) => nodeName === 'img');
    const [before, after] = [inner.slice(0, image), inner.slice(image)];
    removeFrom(inner, isBlankText);
    for (const each of [before.find(isBlankText), child, after.find(isBlankText)])
      if (each) add(each);
  }
}

function removeFrom(children: Child[], isUnwanted: (child: Child) => boolean): void {
  let kept = 0;
  for (const child of children) if (!isUnwanted(child)) children[kept++] = child;
  children.length = kept;
}
