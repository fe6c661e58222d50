// The trees that cases are made of, and a short notation for them:
// `details[open](summary('x') *)`. A `*` is the hole where other content goes.

export type Value = string | number | boolean;
export type Attributes = Readonly<Record<string, Value>>;

export interface Element {
  /** With `svg:` or `mathml:` in front, outside HTML. */
  readonly name: string;
  readonly attributes: Attributes;
  readonly children: readonly Tree[];
}

export type Tree = Element | string;

const HOLE = '*';
const TOKEN = /'[^']*'|\[([^=\]]+)(?:=('[^']*'|[^\]]*))?\]|[\w:-]+|[()*]/g;

export const isElement = (tree: Tree): tree is Element => typeof tree !== 'string';

export const words = (text: string): string[] => text.trim().split(/\s+/);

/** A bare attribute is `true`, and one that is a number without quotes is a number. */
function toValue(text: string | undefined): Value {
  if (text === undefined) return true;
  if (text.startsWith("'")) return text.slice(1, -1);
  return /^-?[\d.]+$/.test(text) ? Number(text) : text;
}

export function readAll(notation: string): Tree[] {
  const open: Tree[][] = [[]];
  let last = { name: '', attributes: {} as Record<string, Value>, children: [] as Tree[] };
  for (const [token, name, value] of notation.matchAll(TOKEN)) {
    if (name) last.attributes[name] = toValue(value);
    else if (token === '(') open.push(last.children);
    else if (token === ')') open.pop();
    else if (token === HOLE || token.startsWith("'")) open.at(-1)!.push(token.replaceAll("'", ''));
    else open.at(-1)!.push((last = { name: token, attributes: {}, children: [] }));
  }
  if (open.length !== 1) throw new Error(`The brackets do not match in ${notation}`);
  return open[0]!;
}

export const read = (notation: string): Element => readAll(notation)[0] as Element;

export const readAttributes = (notation: string): Attributes => read(`x${notation}`).attributes;

export function write(tree: Tree): string {
  if (!isElement(tree)) return `'${tree}'`;
  const attributes = Object.entries(tree.attributes).map(([name, value]) =>
    value === true ? `[${name}]` : `[${name}=${value === '' ? "''" : value}]`,
  );
  const children = tree.children.length ? `(${tree.children.map(write).join(' ')})` : '';
  return tree.name + attributes.join('') + children;
}

export function fill(outer: Element, content: readonly Tree[]): Element {
  const children = outer.children.flatMap((child) =>
    isElement(child) ? fill(child, content) : child === HOLE ? content : child,
  );
  return { ...outer, children };
}

export const having = (element: Element, attributes: Attributes): Element => ({
  ...element,
  attributes: { ...element.attributes, ...attributes },
});

export const elementsOf = (tree: Tree): Element[] =>
  isElement(tree) ? [tree, ...tree.children.flatMap(elementsOf)] : [];

export const localName = ({ name }: Element): string => name.replace(/^\w+:/, '');
