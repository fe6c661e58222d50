import { toAttributes } from './attributes.js';
import { toChildren, toContent } from './children.js';
import { ElementNode, type Child, type Content } from './nodes.js';
import { isAsync, isPlainObject } from './objects.js';
import { recorder } from './origin.js';
import { createTag, type Tag } from './tag.js';

/** Whether a builder's first argument gives attributes, and is not a child. */
export function isAttributes(value: unknown): value is object {
  if (value instanceof ElementNode || Array.isArray(value)) return false;
  return isPlainObject(value) && !isAsync(value);
}

/** Whether a value can be stored as a child just as it is. */
function isReadyChild(value: unknown): boolean {
  return value instanceof ElementNode || (typeof value === 'string' && value !== '');
}

/** The result fits any signature: each builder's own is declared where it is generated. */
export function createBuilder(tag: Tag): never {
  return ((...args: unknown[]) => {
    const start = isAttributes(args[0]) ? 1 : 0;
    const attributes = start ? toAttributes(tag, args[0] as object) : tag.noAttributes;
    let content: Content;
    if (args.length <= start + 1) {
      content = toContent(tag, args[start] ?? '');
    } else {
      // For speed: engines do not make `args` while it is only indexed, and most lists are ready.
      const list = new Array<unknown>(args.length - start);
      let isReady = !tag.restrictions;
      for (let i = 0; i < list.length; i++) {
        list[i] = args[start + i];
        isReady &&= isReadyChild(list[i]);
      }
      content = isReady ? (list as Child[]) : toChildren(tag, list);
    }
    return new ElementNode(tag, attributes, content, recorder?.());
  }) as never;
}

/** `createBuilder` in the short form that generated code repeats for each element. */
export function define(...tag: Parameters<typeof createTag>): never {
  return createBuilder(createTag(...tag));
}
