// A tree as a document for the Nu checker. The HTML parser repairs some trees, such as a `div` in a
// `p`, and the checker would then judge another tree than ours. Those are written as XHTML.
import { parse, type DefaultTreeAdapterTypes as Parsed } from 'parse5';
import { isElement, localName, words, type Element, type Tree } from '../tree.js';

export interface Document {
  readonly syntax: 'html' | 'xhtml';
  readonly text: string;
}

const VOID = words('area base br col embed hr img input link meta source track wbr');

const NAMESPACES: Readonly<Record<string, string>> = {
  html: 'http://www.w3.org/1999/xhtml',
  svg: 'http://www.w3.org/2000/svg',
  mathml: 'http://www.w3.org/1998/Math/MathML',
};

const namespaceOf = ({ name }: Element): string =>
  NAMESPACES[/^\w+(?=:)/.exec(name)?.[0] ?? 'html']!;

function serialize(tree: Tree, syntax: Document['syntax'], around?: string): string {
  if (!isElement(tree)) return tree;
  const namespace = namespaceOf(tree);
  const declared = syntax === 'xhtml' && namespace !== around ? { xmlns: namespace } : {};
  const attributes = Object.entries({ ...declared, ...tree.attributes }).map(
    ([name, value]) => ` ${name}="${value === true ? '' : value}"`,
  );
  const content = tree.children.map((child) => serialize(child, syntax, namespace)).join('');
  const end = syntax === 'html' && VOID.includes(tree.name) ? '' : `</${localName(tree)}>`;
  return `<${localName(tree)}${attributes.join('')}>${content}${end}`;
}

function isSame(element: Element, parsed: Parsed.ChildNode | undefined): boolean {
  if (!parsed || !('tagName' in parsed)) return false;
  const { childNodes } = 'content' in parsed ? parsed.content : parsed;
  const found = childNodes.filter((child) => 'tagName' in child);
  const expected = element.children.filter(isElement);
  return (
    parsed.tagName === localName(element) &&
    parsed.namespaceURI === namespaceOf(element) &&
    childNodes.map((child) => ('value' in child ? child.value : '')).join('') ===
      element.children.filter((child) => !isElement(child)).join('') &&
    found.length === expected.length &&
    expected.every((child, index) => isSame(child, found[index]))
  );
}

export function toDocument(page: Element | string): Document {
  if (typeof page === 'string') return { syntax: 'html', text: page };
  const text = `<!doctype html>${serialize(page, 'html')}`;
  return isSame(page, parse(text, { scriptingEnabled: false }).childNodes[1])
    ? { syntax: 'html', text }
    : { syntax: 'xhtml', text: serialize(page, 'xhtml') };
}
