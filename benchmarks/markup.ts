// Seeded, valid markup of a given size, written both as builder calls and as React JSX.

type Attributes = Record<string, string | number | boolean>;

interface Element {
  readonly tag: string;
  readonly attributes: Attributes;
  readonly children: readonly (Element | string)[];
}

const REACT_NAMES: Record<string, string> = {
  class: 'className',
  for: 'htmlFor',
  tabindex: 'tabIndex',
};

/** Components of about 50 elements: sections, lists, tables, forms, figures and running text. */
function components(size: number): Element[] {
  let seed = 1;
  let count = 0;
  const random = (below: number): number => (seed = (seed * 48271) % 2147483647) % below;
  const some = (most: number, make: () => Element): Element[] =>
    Array.from({ length: 1 + random(most) }, make);
  const text = (): string => `Text ${count}`;

  function element(tag: string, own: Attributes, ...children: (Element | string)[]): Element {
    count++;
    const attributes = { ...own };
    if (random(2)) attributes['class'] = `c${count}`;
    if (!random(8)) attributes['id'] = `i${count}`;
    if (!random(12)) attributes['data-key'] = `k${count}`;
    return { tag, attributes, children };
  }

  const inline = (): Element => element(['span', 'em', 'strong', 'code'][random(4)]!, {}, text());

  const phrasing = (): Element =>
    [
      inline,
      inline,
      () => element('a', { href: `/${count}` }, text(), inline()),
      () => element('button', { type: 'button', 'aria-expanded': false }, text()),
      () => element('img', { src: `${count}.png`, alt: text(), width: 16 }),
    ][random(5)]!();

  const leaves = [
    () => element('p', {}, text(), ...some(3, phrasing)),
    () => element('p', {}, text(), ...some(3, phrasing)),
    () => element('ul', {}, ...some(5, () => element('li', {}, phrasing()))),
    () => {
      const row = (): Element =>
        element(
          'tr',
          {},
          element('th', { scope: 'row' }, text()),
          ...some(3, () => element('td', {}, phrasing())),
        );
      return element(
        'table',
        {},
        element('caption', {}, text()),
        element('tbody', {}, ...some(3, row)),
      );
    },
    () => {
      const input = (): Element =>
        element('input', {
          type: ['text', 'email', 'checkbox'][random(3)]!,
          name: `n${count}`,
          required: true,
        });
      return element(
        'form',
        { method: 'post' },
        ...some(3, () => element('label', {}, text(), input())),
      );
    },
    () => element('div', { role: 'status', 'aria-live': 'polite' }, text()),
  ];

  function flow(depth: number): Element {
    if (!depth || !random(4)) return leaves[random(leaves.length)]!();
    const inner = some(3, () => flow(depth - 1));
    return random(3)
      ? element('div', {}, ...inner)
      : element('section', {}, element('h2', {}, text()), ...inner);
  }

  const all: Element[] = [];
  while (count < size) all.push(flow(4));
  return all;
}

function asCalls(node: Element | string): string {
  if (typeof node === 'string') return JSON.stringify(node);
  const attributes = Object.keys(node.attributes).length ? [JSON.stringify(node.attributes)] : [];
  return `${node.tag}(${[...attributes, ...node.children.map(asCalls)].join(', ')})`;
}

function asJsx(node: Element | string): string {
  if (typeof node === 'string') return node;
  const attributes = Object.entries(node.attributes).map(([name, value]) => {
    const written = typeof value === 'string' ? JSON.stringify(value) : `{${value}}`;
    return ` ${REACT_NAMES[name] ?? name}=${written}`;
  });
  const open = `<${node.tag}${attributes.join('')}`;
  return node.children.length
    ? `${open}>${node.children.map(asJsx).join('')}</${node.tag}>`
    : `${open} />`;
}

const COMPONENTS_PER_FILE = 10;

/** Source files by name, for each of the two ways of writing. */
export function sources(size: number): Record<'tagwright' | 'react', Record<string, string>> {
  const all = components(size);
  const files = { tagwright: {} as Record<string, string>, react: {} as Record<string, string> };
  const tagsOf = (node: Element | string): string[] =>
    typeof node === 'string' ? [] : [node.tag, ...node.children.flatMap(tagsOf)];
  for (let start = 0; start < all.length; start += COMPONENTS_PER_FILE) {
    const part = all.slice(start, start + COMPONENTS_PER_FILE);
    const body = (write: typeof asCalls): string =>
      part.map((each, index) => `export const View${index} = () => ${write(each)};\n`).join('');
    const imports = `import { ${[...new Set(part.flatMap(tagsOf))].join(', ')} } from 'tagwright';\n`;
    files.tagwright[`views${start}.ts`] = imports + body(asCalls);
    files.react[`views${start}.tsx`] = body(asJsx);
  }
  return files;
}
