// A tree as builder calls.
import { isElement, localName, type Element, type Tree, type Value } from '../tree.js';

const MODULES: Readonly<Record<string, string>> = { svg: 'S', mathml: 'M' };

export const PRELUDE = [
  "import * as H from 'tagwright';",
  "import * as S from 'tagwright/svg';",
  "import * as M from 'tagwright/mathml';",
  "const custom = H.customElement('my-element');",
];

export const isHandler = (name: string): boolean => name.startsWith('on');

/** The tag that text needs in an element that holds code. */
export const literalIn = (element: Element): 'js' | 'css' | undefined =>
  (({ script: 'js', style: 'css' }) as const)[localName(element)];

export function builderOf(element: Element): string {
  if (element.name === 'my-element') return 'custom';
  const name = localName(element)
    .replace(/^(var|switch)$/, '$1_')
    .replace('-x', 'X');
  return `${MODULES[element.name.split(':')[0]!] ?? 'H'}.${name}`;
}

function valueOf(name: string, value: Value): string {
  if (isHandler(name)) return `H.js\`${value}\``;
  if (name === 'srcdoc') return `H.p(${JSON.stringify(value)})`;
  return JSON.stringify(value);
}

/** Changes the arguments of one element's call. */
export type Edit = (element: Element, given: string[]) => string[];

function childOf(parent: Element, child: Tree, edit: Edit): string {
  if (isElement(child)) return toSource(child, edit);
  const literal = literalIn(parent);
  return literal ? `H.${literal}\`${child}\`` : JSON.stringify(child);
}

export function toSource(element: Element, edit: Edit = (_, given) => given): string {
  const attributes = Object.entries(element.attributes).map(
    ([name, value]) => `${JSON.stringify(name)}: ${valueOf(name, value)}`,
  );
  const children = element.children.map((child) => childOf(element, child, edit));
  const given = attributes.length ? [`{ ${attributes.join(', ')} }`, ...children] : children;
  return `${builderOf(element)}(${edit(element, given).join(', ')})`;
}
