// Runs in the browser: compares the nodes that a component made with a rendering.

/** Says how they differ, if they do. The child, if one was given, is marked `data-child`. */
export function mismatch(rendering: string, nodes: Node[], hasChild: boolean): string | undefined {
  const roots = nodes.filter((node) => node instanceof Element);
  if (!hasChild) {
    if (roots.some((root) => startsWith(root, rendering.split(' > ')))) return undefined;
    return `expected ${rendering}, found ${roots.map(describe).join(' and ') || 'no element'}`;
  }

  const children = document.querySelectorAll('[data-child]');
  if (children.length !== 1) return `the child is rendered ${children.length} times`;
  const child = children[0]!;
  const root = roots.find((root) => root.contains(child));
  if (!root) return 'the child is rendered elsewhere';
  const chain: Element[] = [];
  for (let element = child; element !== root; element = element.parentElement!)
    chain.unshift(element.parentElement!);

  const steps = rendering.startsWith('#') ? [] : rendering.split(' > ');
  const found = chain.map(describe).join(' > ') || 'the child';
  if (chain.length !== steps.length || steps.some((step, index) => !chain[index]!.matches(step)))
    return `expected ${rendering}, found ${found}`;
  // A form control may come with a hidden native twin.
  const shown = roots.filter((root) => root.ariaHidden !== 'true');
  const isChanged = child.getAttributeNames().some((name) => !name.startsWith('data-'));
  if (rendering === '#children' && (shown.length > 1 || isChanged))
    return 'expected #children, found more elements or attributes';
  return undefined;
}

function startsWith(element: Element, [step, ...rest]: string[]): boolean {
  if (!element.matches(step!)) return false;
  return rest.length === 0 || [...element.children].some((child) => startsWith(child, rest));
}

function describe(element: Element): string {
  const role = element.getAttribute('role');
  const href = element.hasAttribute('href') ? '[href]' : '';
  return element.localName + href + (role ? `[role=${role}]` : '');
}
