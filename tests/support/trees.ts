// Random trees with awkward strings. Each is a plain description, which `build` turns into nodes
// and `parsedForm` into what a parser must give back. They nest as the parser allows, but are not
// all valid HTML: ids repeat, and attributes go on any element.
import fc from 'fast-check';
import { parse, parseFragment, type DefaultTreeAdapterTypes as Parse5 } from 'parse5';
import * as html from 'tagwright';
import * as mathml from 'tagwright/mathml';
import * as svg from 'tagwright/svg';

export type Namespace = 'html' | 'svg' | 'mathml';

export interface PlainElement {
  tag: string;
  namespace: Namespace;
  attributes: Record<string, string>;
  children: Plain[];
}

/** `data` is a JSON string in a script, and `sheet` a CSS string in a style. */
export type Plain =
  string | PlainElement | { comment: string } | { data: string } | { sheet: string };

/** Pass to `fc.assert` or `fc.sample`, so that every run sees the same trees. SEED gives others. */
export const seeded = (numRuns: number) => ({ numRuns, seed: Number(process.env.SEED ?? 2026) });

const AWKWARD = [
  ...['<', '>', '&', '"', "'", '`', '=', '/', '\\', '-', '--', '!', ',', ' ', '\t', '\f', 'a'],
  ...['\n', '\n\n', '\r', '\r\n', '\0', '\u00a0', '\u2028', '\ufeff', 'é', '漢', '😀', '👩‍👩‍👧'],
  ...['&amp;', '&lt', '&#60;', '&notit;', '<!--', '-->', '--!>', '<![CDATA[', ']]>', '<?', '${'],
  ...['<b>', '</p>', '<script>', '</script>', '</SCRIPT ', '</style>', '</title>', '</textarea>'],
  ...['</noscript>', '</template>', '</svg>', '<img src=x>', '$&'],
];

export const awkwardText = fc
  .array(fc.constantFrom(...AWKWARD), { maxLength: 5 })
  .map((parts) => parts.join(''));

const comment = awkwardText.map((text) => ({ comment: text }));

function attributesOf(namespace: Namespace) {
  const names = ['id', 'class', 'title', 'data-x', 'aria-label', '@click', ':is', 'x-on:a.b'];
  if (namespace === 'svg') names.push('viewBox', 'xlink:title', 'xml:lang');
  return fc.dictionary(fc.constantFrom(...names), awkwardText, {
    maxKeys: 2,
    noNullPrototype: true,
  });
}

const many = (child: fc.Arbitrary<Plain>) => fc.array(child, { maxLength: 4 });
const none = fc.constant<Plain[]>([]);

function element(tags: string, children: fc.Arbitrary<Plain[]>, namespace: Namespace = 'html') {
  return fc.record<PlainElement>(
    {
      tag: fc.constantFrom(...tags.split(' ')),
      namespace: fc.constant(namespace),
      attributes: attributesOf(namespace),
      children,
    },
    { noNullPrototype: true },
  );
}

const dataScript = (namespace: Namespace) =>
  element('script', many(awkwardText.map((data) => ({ data }))), namespace).map((script) => ({
    ...script,
    attributes: { type: 'application/json' },
  }));

const styleSheet = (namespace: Namespace) =>
  element('style', many(awkwardText.map((sheet) => ({ sheet }))), namespace);

const nested = { maxDepth: 4, depthSize: 'medium', depthIdentifier: 'tree' } as const;

const kinds = fc.letrec<Record<'phrasing' | 'flow' | 'shape' | 'formula', Plain>>((tie) => {
  const rows = many(fc.oneof(element('tr', many(element('td th', many(tie('flow'))))), comment));
  const inNoscript = fc.oneof(
    awkwardText,
    comment,
    element('b', many(awkwardText)),
    dataScript('html'),
  );
  return {
    phrasing: fc.oneof(
      nested,
      awkwardText,
      awkwardText,
      comment,
      element('span b em code', many(tie('phrasing'))),
      element('br img input wbr', none),
      element('textarea', many(awkwardText)),
      element('select', many(element('option', many(awkwardText)))),
      element('noscript', many(inNoscript)),
      element('template', fc.oneof(many(tie('flow')), rows)),
      dataScript('html'),
      element('svg', many(tie('shape')), 'svg'),
      element('math', many(tie('formula')), 'mathml'),
    ),
    flow: fc.oneof(
      nested,
      awkwardText,
      { arbitrary: tie('phrasing'), weight: 3 },
      element('div section blockquote', many(tie('flow'))),
      element('p h2', many(tie('phrasing'))),
      element('pre', many(tie('phrasing'))),
      element('ul ol', many(element('li', many(tie('flow'))))),
      element('table', many(element('thead tbody', rows))),
      styleSheet('html'),
    ),
    shape: fc.oneof(
      nested,
      element('circle path feBlend', none, 'svg'),
      comment,
      element('g a linearGradient clipPath', many(tie('shape')), 'svg'),
      element('text title desc', many(awkwardText), 'svg'),
      element('foreignObject', many(element('div', many(tie('phrasing')))), 'svg'),
      dataScript('svg'),
      styleSheet('svg'),
    ),
    formula: fc.oneof(
      nested,
      element('mi mn mo', many(awkwardText), 'mathml'),
      element('mspace', none, 'mathml'),
      element('mrow msqrt', many(tie('formula')), 'mathml'),
      element('mtext', many(tie('phrasing')), 'mathml'),
    ),
  };
});

/** A `div` with anything in it. */
export const trees = element('div', fc.array(kinds.flow, { minLength: 1, maxLength: 5 }));

/** A whole `html` element. */
export const documents = element(
  'html',
  fc.tuple(
    element('head', fc.tuple(element('title', many(awkwardText)), styleSheet('html'))),
    element('body', fc.array(kinds.flow, { minLength: 1, maxLength: 5 })),
  ),
);

const builders = { html, svg, mathml } as unknown as Record<
  Namespace,
  Record<string, (...args: unknown[]) => unknown>
>;

/** The nodes for a description. `wrap` may put each child in a promise, an array and so on. */
export function build(plain: Plain, wrap = (child: unknown) => child): never {
  if (typeof plain === 'string') return plain as never;
  if ('comment' in plain) return html.comment(plain.comment) as never;
  if ('data' in plain) return html.json(plain.data) as never;
  if ('sheet' in plain) return html.css`a > b { content: "${plain.sheet}" }` as never;
  const children = plain.children.map((child) => wrap(build(child, wrap)));
  return builders[plain.namespace][plain.tag]!(plain.attributes, ...children) as never;
}

/**
 * What parsing must give: adjacent text joined, NUL and CR replaced, and code as its text. In a comment
 * that could end early, `render` also writes `<` or `>` as a reference, which stays as written.
 */
export function parsedForm(plain: Plain): unknown {
  const clean = (text: string) => text.replaceAll('\0', '\ufffd').replace(/\r\n?/g, '\n');
  if (typeof plain === 'string') return plain;
  if ('comment' in plain) return { comment: clean(plain.comment) };
  if (!('tag' in plain)) return (build(plain) as { text: string }).text;
  const children: unknown[] = [];
  for (const child of plain.children.map(parsedForm)) {
    if (typeof child === 'string' && typeof children.at(-1) === 'string') {
      children.push(children.pop() + child);
    } else if (child) children.push(child);
  }
  const attributes = Object.entries(plain.attributes).map(([name, text]) => [name, clean(text)]);
  return {
    ...plain,
    attributes: Object.fromEntries(attributes),
    children: children.map((child) => (typeof child === 'string' ? clean(child) : child)),
  };
}

const NAMESPACES: Record<string, Namespace> = {
  'http://www.w3.org/1999/xhtml': 'html',
  'http://www.w3.org/2000/svg': 'svg',
  'http://www.w3.org/1998/Math/MathML': 'mathml',
};

/** Describes what parse5 makes of a document or a fragment. */
export function parsePlain(markup: string, { scriptingEnabled = false } = {}): Plain[] {
  const read = markup.startsWith('<!doctype') ? parse : parseFragment;
  return describe(read(markup, { scriptingEnabled }) as Parse5.ParentNode);
}

function describe(parent: Parse5.ParentNode): Plain[] {
  return ('content' in parent ? parent.content : parent).childNodes.flatMap((node): Plain[] => {
    if ('value' in node) return [node.value];
    if ('data' in node) return [{ comment: node.data }];
    if (!('tagName' in node)) return [];
    const attributes = Object.fromEntries(
      node.attrs.map(({ prefix, name, value }) => [prefix ? `${prefix}:${name}` : name, value]),
    );
    const namespace = NAMESPACES[node.namespaceURI]!;
    return [{ tag: node.tagName, namespace, attributes, children: describe(node) }];
  });
}
