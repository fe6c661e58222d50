import { isPlainObject, toAttributes } from './attributes.js';
import { isAsync, toChildren, toContent } from './children.js';
import { ElementNode, type Child, type Content } from './nodes.js';
import { recorder } from './origin.js';
import { createTag, type Tag } from './tag.js';

/** Whether a builder's first argument gives attributes, and is not a child. */
export function isAttributes(value: unknown): value is object {
  return (
    typeof value === 'object' &&
    !(value instanceof ElementNode) &&
    !Array.isArray(value) &&
    // The first test is the faster. The constructor of a built-in iterator can be `Object` too.
    ((value?.constructor === Object && !(Symbol.iterator in value)) || isPlainObject(value)) &&
    !isAsync(value!)
  );
}

/** The result fits any signature: each builder's own is declared where it is generated. */
export function createBuilder(tag: Tag): never {
  return ((...args: unknown[]) => {
    const start = isAttributes(args[0]) ? 1 : 0;
    const attributes = start ? toAttributes(tag, args[0] as object) : tag.bare;
    let content: Content;
    if (args.length > start + 1) {
      // While `args` is only indexed, engines do not make it. Most lists are fine as they are.
      const list = new Array<Child>(args.length - start);
      let isReady = !tag.restrictions;
      for (let i = 0; i < list.length; i++) {
        const child = (list[i] = args[i + start] as Child);
        isReady &&= child instanceof ElementNode || (typeof child === 'string' && child !== '');
      }
      content = isReady ? list : toChildren(tag, list);
    } else content = toContent(tag, args[start] ?? '');
    return new ElementNode(tag, attributes, content, recorder?.());
  }) as never;
}

/** `createBuilder` in the short form that generated code repeats for each element. */
export function define(...tag: Parameters<typeof createTag>): never {
  return createBuilder(createTag(...tag));
}
