import { isAsync } from './children.js';
import { attributesOf, childrenOf, ElementNode, FragmentNode, originOf, tagOf } from './nodes.js';

/**
 * Names a function that returns markup, so that its root elements can be traced to it.
 *
 * @example
 * const Badge = component('Badge', (text: string) => span({ class: 'badge' }, text));
 */
export function component<Fn extends (...args: never[]) => unknown>(name: string, fn: Fn): Fn {
  return ((...args: never[]) => markRoots(name, fn(...args))) as Fn;
}

function markRoots(name: string, result: unknown): unknown {
  if (result instanceof ElementNode) {
    const origin = originOf(result);
    return new ElementNode(tagOf(result), attributesOf(result), childrenOf(result), {
      source: origin?.source,
      components: [name, ...(origin?.components ?? [])],
    });
  }
  if (Array.isArray(result)) return result.map((root) => markRoots(name, root));
  if (result instanceof FragmentNode) {
    return new FragmentNode(markRoots(name, result.children) as FragmentNode['children']);
  }
  if (result && typeof result === 'object' && isAsync(result) && 'then' in result) {
    return result.then((value) => markRoots(name, value));
  }
  return result;
}
