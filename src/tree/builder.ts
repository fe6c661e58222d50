import { isPlainObject, toAttributes } from './attributes.js';
import { isAsync, toChildren } from './children.js';
import { ElementNode, type AttributeList } from './nodes.js';
import { recorder } from './origin.js';
import type { Namespace, Tag } from './tag.js';

const NO_ATTRIBUTES: AttributeList = [];

/** Makes an element from a builder's arguments: attributes if there are any, then children. */
export function createElement(tag: Tag, args: readonly unknown[]): ElementNode {
  const first = args[0];
  const hasAttributes = isPlainObject(first) && !isAsync(first);
  return new ElementNode(
    tag,
    hasAttributes ? toAttributes(tag, first) : NO_ATTRIBUTES,
    toChildren(tag, args, hasAttributes ? 1 : 0),
    recorder?.(),
  );
}

/** The result fits any signature: each builder's own is declared where it is generated. */
export function createBuilder(tag: Tag): never {
  return ((...args: unknown[]) => createElement(tag, args)) as never;
}

/** `createBuilder` in the short form that generated code repeats for each element. */
export function define(
  name: string,
  namespace: Namespace,
  flags: number,
  syntax: Tag['syntax'],
): never {
  return createBuilder({ name, namespace, flags, syntax });
}
