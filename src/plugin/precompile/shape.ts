// What the plugin writes down of the calls that it folds. Both it and its run time read this.
import { tagFor } from '../../extend/tag-for.js';
import {
  ElementNode,
  GivenAttributes,
  listOf,
  type Child,
  type Content,
} from '../../tree/nodes.js';
import type { Origin } from '../../tree/origin.js';
import type { AttributeList, AttributeValue, Namespace } from '../../tree/tag.js';

/** A number among attribute values or children is a hole: the index of a value to come. */
export type Shape = readonly [
  name: string,
  namespace: Namespace,
  /** Lines below the outermost call. */
  lines: number,
  /** On the line of the outermost call, the columns after it. On any other, the column. */
  column: number,
  /** Names and values in turn. Or the hole of a first argument, which may be attributes or not. */
  attributes: readonly (string | true | number)[] | number,
  children: readonly (string | number | Shape)[],
];

/** What a hole holds once it is checked. */
export type Value = Content | AttributeValue | GivenAttributes | undefined;

/** Where an element's call stands, if the outermost one is at `source`. */
export function originIn([, , lines, column]: Shape, source: string): Origin {
  return {
    source: source.replace(
      /(\d+):(\d+)$/,
      (_, line: string, start: string) => `${+line + lines}:${lines ? column : +start + column}`,
    ),
  };
}

/** The nodes that the builders would have made. */
export function expand(shape: Shape, values: readonly Value[], source?: string): ElementNode {
  const [name, namespace, , , attributes, parts] = shape;
  const children: Child[] = [];
  for (const part of parts) {
    if (typeof part === 'string') children.push(part);
    else if (typeof part !== 'number') children.push(expand(part, values, source));
    else if (!(values[part] instanceof GivenAttributes)) {
      for (const child of listOf(values[part] as Content)) children.push(child);
    }
  }
  const origin = source === undefined ? undefined : originIn(shape, source);
  return new ElementNode(tagFor(name, namespace), fillIn(attributes, values), children, origin);
}

function fillIn(attributes: Shape[4], values: readonly Value[]): AttributeList {
  if (typeof attributes === 'number') {
    const first = values[attributes];
    return first instanceof GivenAttributes ? first.list : [];
  }
  const list: AttributeValue[] = [];
  for (let i = 0; i < attributes.length; i += 2) {
    const part = attributes[i + 1]!;
    const value = typeof part === 'number' ? values[part] : part;
    if (value === undefined) continue;
    list.push(
      attributes[i] as string,
      typeof value === 'number' ? `${value}` : (value as AttributeValue),
    );
  }
  return list;
}
