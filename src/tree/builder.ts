import { isPlainObject, toAttributes } from './attributes.js';
import { isAsync, toChildren, toContent } from './children.js';
import { ElementNode } from './nodes.js';
import { recorder } from './origin.js';
import { createTag, type Tag } from './tag.js';

/** Whether a builder's first argument gives attributes, and is not a child. */
export function isAttributes(value: unknown): value is object {
  return (
    typeof value === 'object' &&
    !(value instanceof ElementNode) &&
    !Array.isArray(value) &&
    isPlainObject(value) &&
    !isAsync(value)
  );
}

/** The result fits any signature: each builder's own is declared where it is generated. */
export function createBuilder(tag: Tag): never {
  return ((...args: unknown[]) => {
    const start = isAttributes(args[0]) ? 1 : 0;
    return new ElementNode(
      tag,
      start ? toAttributes(tag, args[0] as object) : tag.bare,
      args.length > start + 1 ? toChildren(tag, args, start) : toContent(tag, args[start] ?? ''),
      recorder?.(),
    );
  }) as never;
}

/** `createBuilder` in the short form that generated code repeats for each element. */
export function define(...tag: Parameters<typeof createTag>): never {
  return createBuilder(createTag(...tag));
}
