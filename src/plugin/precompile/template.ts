// The run time of folded calls. rewrite.ts shows the code that calls it.
import { tagFor } from '../../extend/tag-for.js';
import { addContent, addElement, attributeText, openTag } from '../../render/serialize.js';
import { toValue } from '../../tree/attribute-values.js';
import { toAttributes } from '../../tree/attributes.js';
import { isAttributes } from '../../tree/builder.js';
import { toContent } from '../../tree/children.js';
import { MAX_DEPTH } from '../../tree/errors.js';
import { escapeAttribute, escapeText } from '../../tree/escape.js';
import { fieldOf } from '../../tree/fields.js';
import {
  attributesOf,
  contentOf,
  ElementNode,
  GivenAttributes,
  type Content,
  type Template,
} from '../../tree/nodes.js';
import { recorder, setRecorder, type Origin } from '../../tree/origin.js';
import type { AttributeList, AttributeValue, Field, Tag } from '../../tree/tag.js';
import { expand, originIn, type Shape, type Value } from './shape.js';

interface Hole {
  /** The markup since the hole before. It has the quotes of an attribute on either side. */
  readonly lead: string;
  readonly tag: Tag;
  /** Given for an attribute's value. */
  readonly field: Field | undefined;
  /** Whether it is a first argument. */
  readonly first: boolean;
  /** An empty element that stands for the hole's own, in messages. */
  readonly owner: ElementNode;
  /** How many of the template's elements are around it. */
  readonly depth: number;
  readonly origin: Origin | undefined;
}

export class Folded implements Template {
  readonly tag: Tag;
  readonly holes: Hole[] = [];
  readonly length: number;
  readonly #tail: string;
  readonly #height: number;

  /** `source` is where the outermost call stands, while call sites are recorded. */
  constructor(
    readonly strings: readonly string[],
    readonly shape: Shape,
    readonly source?: string,
  ) {
    this.tag = tagFor(shape[0], shape[1]);
    this.length = strings.join('').length;
    this.#tail = strings.at(-1)!;
    this.#height = this.#findHoles(shape, 1);
  }

  /** Returns the depth of the deepest element. */
  #findHoles(shape: Shape, depth: number): number {
    const [name, namespace, , , attributes, children] = shape;
    const tag = tagFor(name, namespace);
    const add = (index: number, field?: Field) =>
      this.holes.push({
        lead: this.strings[index]!,
        tag,
        field,
        first: index === attributes,
        owner: new ElementNode(tag, [], ''),
        depth,
        origin: this.source === undefined ? undefined : originIn(shape, this.source),
      });
    if (typeof attributes !== 'number') {
      attributes.forEach((part, i) => {
        if (typeof part === 'number') add(part, fieldOf(tag, attributes[i - 1] as string));
      });
    }
    let height = depth;
    for (const child of children) {
      if (typeof child === 'number') add(child);
      else if (typeof child !== 'string')
        height = Math.max(height, this.#findHoles(child, depth + 1));
    }
    return height;
  }

  expand(values: Content): [AttributeList, Content] {
    const node = expand(this.shape, values as Value[]);
    return [attributesOf(node), contentOf(node)];
  }

  write(html: string, values: Content, depth: number): string {
    if (depth + this.#height > MAX_DEPTH)
      return addElement(html, expand(this.shape, values as Value[]), false, depth);
    const { holes } = this;
    // After an attribute with no value, the quote that would have closed it is dropped.
    let unquoted = false;
    for (let i = 0; i < holes.length; i++) {
      const hole = holes[i]!;
      const value = (values as Value[])[i];
      const lead: string = unquoted ? hole.lead.slice(1) : hole.lead;
      unquoted = false;
      if (typeof value === 'string') {
        html = html + lead + (hole.field ? escapeAttribute(value) : escapeText(value));
      } else if (typeof value === 'number') {
        html = html + lead + value;
      } else if (hole.field) {
        unquoted = value === undefined || value === true;
        html += attributeMarkup(hole, lead, value as AttributeValue | undefined, depth);
      } else if (value instanceof ElementNode) {
        html = addElement(html + lead, value, false, depth + hole.depth);
      } else if (value instanceof GivenAttributes) {
        const start = openTag(
          new ElementNode(hole.tag, value.list, ''),
          false,
          depth + hole.depth - 1,
        );
        html = `${html}${lead.slice(0, -hole.tag.name.length - 2)}${start}>`;
      } else {
        html = addContent(html + lead, value as Content, hole.owner, false, depth + hole.depth);
      }
    }
    return html + (unquoted ? this.#tail.slice(1) : this.#tail);
  }
}

/** `lead` ends in ` name="`. */
function attributeMarkup(
  hole: Hole,
  lead: string,
  value: AttributeValue | undefined,
  depth: number,
): string {
  const { name } = hole.field!;
  if (value === undefined) return lead.slice(0, -name.length - 3);
  if (value === true) return lead.slice(0, -2);
  return lead + escapeAttribute(attributeText(hole.owner, name, value, depth + hole.depth - 1));
}

/** @internal `strings` is the markup around the holes, and `shape` a `Shape` as JSON. */
export function template(strings: readonly string[], shape: string): Folded {
  return new Folded(strings, JSON.parse(shape) as Shape);
}

/** @internal Stands where the outermost call stood, so that `tagwright/dev` finds that place. */
export function begin(folded: Folded): Folded {
  const source = recorder?.()?.source;
  return source === undefined ? folded : new Folded(folded.strings, folded.shape, source);
}

/** @internal `check` for a child of an element with no restrictions, where most need nothing. */
export function child(folded: Folded, index: number, value: unknown): Value {
  if (typeof value === 'string' || typeof value === 'number' || value instanceof ElementNode) {
    return value;
  }
  return value === false || value === undefined || value === null
    ? ''
    : check(folded, index, value);
}

/** @internal Checks and copies the value of any hole, as its builder would have. */
export function check(folded: Folded, index: number, value: unknown): Value {
  const hole = folded.holes[index]!;
  return hole.origin ? checkAt(hole, value) : checkValue(hole, value);
}

function checkValue({ tag, field, first }: Hole, value: unknown): Value {
  // For speed: a number stays one, and so is not searched for what to escape.
  if (field)
    return typeof value === 'number' && field.syntax === 'text'
      ? value
      : toValue(tag, field, value);
  // An element that refuses text has no holes.
  if (typeof value === 'string') return value;
  return first && isAttributes(value)
    ? new GivenAttributes(toAttributes(tag, value))
    : toContent(tag, value);
}

function checkAt(hole: Hole, value: unknown): Value {
  const outer = recorder;
  setRecorder(() => hole.origin);
  try {
    return checkValue(hole, value);
  } finally {
    setRecorder(outer);
  }
}

/** @internal Makes the node from the checked values. */
export function fill(folded: Folded, values: Value[]): ElementNode {
  return folded.source === undefined
    ? new ElementNode(folded.tag, folded, values as Content)
    : expand(folded.shape, values, folded.source);
}
