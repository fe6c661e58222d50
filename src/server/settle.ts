import { render, type RenderOptions } from '../render/render.js';
import { NO_PARENT, toChildren } from '../tree/children.js';
import { failTooDeep, MAX_DEPTH } from '../tree/errors.js';
import {
  attributesOf,
  childrenOf,
  ElementNode,
  FragmentNode,
  originOf,
  Pending,
  tagOf,
  type Child,
} from '../tree/nodes.js';
import type { AttributeValue, Parent } from '../tree/tag.js';
import type { Anything } from '../types/content.js';
import { onAbort } from './abort.js';
import { Deferred } from './defer.js';
import { Loader } from './loader.js';
import { documentIn, sizeOf, waits, WAITS } from './sizes.js';

export interface RenderAsyncOptions extends RenderOptions {
  /** Stops every iterator, and rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
}

/**
 * Waits for every promise and async iterable in a tree, and writes it as `render` does.
 *
 * @example
 * const page = await renderAsync(main(Profile(id), Reviews(id)));
 */
export async function renderAsync(node: Anything, options?: RenderAsyncOptions): Promise<string> {
  const roots = toChildren(NO_PARENT, [node]);
  if (sizeOf(roots) !== WAITS) {
    options?.signal?.throwIfAborted();
    return render(roots as never, options);
  }
  const loader = new Loader();
  const unwatch = onAbort(options?.signal, loader.stop);
  try {
    loader.start(roots, NO_PARENT.name);
    options?.signal?.throwIfAborted();
    return render((await settle(roots, NO_PARENT, loader, 0)) as never, options);
  } finally {
    unwatch();
    loader.stop();
  }
}

/** The same children with nothing left to wait for. `loader` must have started them. */
export async function settle(
  children: readonly Child[],
  parent: Parent,
  loader: Loader,
  depth: number,
): Promise<Child[]> {
  const settled: Child[] = [];
  const add = async (batch: readonly Child[]): Promise<void> => {
    for (const child of batch) {
      if (child instanceof Deferred) {
        const content = await loader.recover(child, parent, (inner, branch) =>
          settle(inner, parent, branch, depth),
        );
        for (const part of content) settled.push(part);
      } else if (child instanceof Pending) {
        await loader.read(child, parent, add);
      } else if (child instanceof ElementNode && waits(child)) {
        settled.push(await settleElement(child, loader, depth));
      } else {
        settled.push(child);
      }
    }
  };
  // Waiting first unwinds the call stack, which a tree at the depth limit would overflow.
  await undefined;
  await add(children);
  return settled;
}

async function settleElement(
  node: ElementNode,
  loader: Loader,
  depth: number,
): Promise<ElementNode> {
  const tag = tagOf(node);
  if (depth >= MAX_DEPTH) failTooDeep(tag.name, originOf(node));
  const attributes: AttributeValue[] = [];
  for (const value of attributesOf(node)) {
    const roots = documentIn(value);
    attributes.push(roots ? new FragmentNode(await settle(roots, NO_PARENT, loader, 0)) : value);
  }
  const children = await settle(childrenOf(node), tag, loader, depth + 1);
  return new ElementNode(tag, attributes, children, originOf(node));
}
