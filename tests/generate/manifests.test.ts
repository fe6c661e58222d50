import ts from 'typescript';
import { expect, test } from 'vitest';
import { element, expectVerdicts, generated, manifest } from './support.js';

const typeOf = (code: string, name: string) =>
  new RegExp(`^  '?${name}'?\\?:\\s+([^;]*);`, 'm').exec(code)?.[1];

test('types are read as TypeScript and JSDoc write them', async () => {
  const TEXT = 'string | number | Unset';
  const cases: [written: string, type: string][] = [
    ['\n | \'a\' // first\n | "b|c" | undefined | null', "'a' | 'b|c' | Unset"],
    ["('a'|('b'))", "'a' | 'b' | Unset"],
    ["'a' | (string & {})", "'a' | (string & {}) | number | Unset"],
    ["number | 'auto'", "'auto' | number | Unset"],
    ['1 | 2 | -1', '1 | 2 | -1 | Unset'],
    ["'' | 'a'", "'' | 'a' | boolean | Unset"],
    ['true | false', 'boolean | Unset'],
    ['?Boolean', 'boolean | Unset'],
    ['Number=', 'number | Unset'],
    ['`${number}px`', TEXT],
    ['Date | string', TEXT],
    // The rest are unresolved.
    ["'a' | Other", "'a' | (string & {}) | number | Unset"],
    ["Array<'a' | 'b'>", TEXT],
    ["(x: 'a' | 'b') => void", TEXT],
    ['any', TEXT],
    ["'a'; process.exit()", TEXT],
    [`${'('.repeat(50_000)}'a'${')'.repeat(50_000)}`, TEXT],
  ];
  const types = Object.fromEntries(cases.map(([written], index) => [`a${index}`, written]));
  const { code, stdout } = await generated({ 'm.json': manifest([element('x-a', types)]) });
  expect(cases.map((_, index) => typeOf(code, `a${index}`))).toEqual(cases.map(([, type]) => type));
  expect(stdout).toContain(
    `6 unresolved types became text: 'a' | Other, Array<'a' | 'b'>, (x: 'a' | 'b') => void, any, 'a'; process.exit(), and others.`,
  );
});

test('a type comes from parsedType, from the field, or from a boolean default', async () => {
  const attributes = [
    { name: 'size', type: { text: 'Size' }, parsedType: { text: "'s' | 'm'" } },
    { name: 'max-rows', fieldName: 'maxRows' },
    { name: 'open', default: 'false' },
    { name: 'bare' },
    null,
    { name: 7 },
  ];
  const members = [
    { kind: 'field', name: 'maxRows', type: { text: 'number' }, deprecated: 'Use rows.' },
    { kind: 'field', name: 'tone', attribute: 'tone', type: { text: "'good'" } },
    { kind: 'field', name: 'value', type: { text: 'object' } },
  ];
  const { code } = await generated({
    'm.json': manifest([element('x-a', {}, { attributes, members })]),
  });
  expect(
    ['size', 'max-rows', 'open', 'bare', 'tone', 'value'].map((name) => typeOf(code, name)),
  ).toEqual([
    "'s' | 'm' | Unset",
    'number | Unset',
    'boolean | Unset',
    'string | number | boolean | Unset',
    "'good' | Unset",
    undefined,
  ]);
  expect(code).toContain("/** @deprecated Use rows. */\n  'max-rows'");
});

test('aliases and enums are found in the declaration files of the package', async () => {
  const types = { a: 'Size', b: 'Tone', c: '`${Kind}`', d: 'Shape', e: 'Loop', f: 'Listed' };
  const listed = { kind: 'variable', name: 'Listed', type: { text: "'here'" } };
  const { code } = await generated(
    {
      'ui/package.json': '{ "customElements": "cem.json" }',
      'ui/cem.json': manifest([element('x-a', types), listed]),
      'ui/index.d.ts': `import type { Sizes as Size, Shape } from './types.js';
        import Kind from './kind.js';
        declare const TONES: readonly ['good', 'bad'];
        export type Tone = (typeof TONES)[number];
        type Loop = 'a' | Loop;`,
      'ui/types.d.ts': `export * from './more.js'; export * from './types.js';
        export declare const Shape: { readonly round: 'round'; readonly flat: 'flat' };
        export type Shape = (typeof Shape)[keyof typeof Shape];`,
      'ui/more.d.ts': "export type Sizes = 's' | Large; type Large = 'l';",
      'ui/kind.d.ts': "declare enum Kind { A = 'one', B = 'two' } export default Kind;",
    },
    '@/ui',
  );
  expect(Object.keys(types).map((name) => typeOf(code, name))).toEqual([
    "'s' | 'l' | Unset",
    "'good' | 'bad' | Unset",
    "'one' | 'two' | Unset",
    "'round' | 'flat' | Unset",
    "'a' | (string & {}) | number | Unset",
    "'here' | Unset",
  ]);
});

test('a name means what it does in the file of the class, or of its nearest ancestor', async () => {
  const attributes = Object.entries({
    size: 'SIZE',
    tone: 'TONE',
    a: 'Far',
    b: 'Far',
    c: undefined,
  });
  const tag = (name: string) => ({
    name: `x-${name}`,
    path: `./src/${name}.ts`,
    attributes: attributes.map(([name, type]) => ({ name, type })),
  });
  const { code, stdout } = await generated(
    {
      'ui/package.json': '{}',
      'ui/custom-elements.json': JSON.stringify({ tags: [tag('combo'), tag('other')] }),
      'ui/es/combo.d.ts': `import { Menu } from './index.js';
        declare const Combo_base: (new () => object) & typeof Menu;
        export default class Combo extends Combo_base {}`,
      'ui/es/index.d.ts': "export { default as Menu } from './menu.js';",
      'ui/es/menu.d.ts': `import { SIZE, MENU_TONE } from './defs.js';
        import Combo from './combo.js';
        declare class Menu extends Combo { set value(text: string): any; }
        export default Menu;`,
      'ui/es/defs.d.ts': `export { TONE as MENU_TONE } from './shared.js';
        export declare enum SIZE { S = 'small' }`,
      'ui/es/shared.d.ts': "export declare enum TONE { A = 'dark' }",
      'ui/es/other.d.ts': "declare enum SIZE { L = 'large' } type TONE = 'light';",
    },
    '@/ui',
  );
  const [combo, other] = code.split('export interface').slice(1) as [string, string];
  expect([combo, other].flatMap((each) => [typeOf(each, 'size'), typeOf(each, 'tone')])).toEqual(
    ['small', 'dark', 'large', 'light'].map((keyword) => `'${keyword}' | Unset`),
  );
  expect(stdout).toContain('6 unresolved types became text: Far (4), no type (2).');
});

test('a manifest with no tag name says what to add, and that is enough', async () => {
  const untagged = { kind: 'class', name: 'TimeElement', customElement: true };
  const { stdout, stderr } = await generated({ 'm.json': manifest([untagged]) });
  expect(stderr).toContain('no tag name for TimeElement; copy the file, add "tagName"');
  expect(stdout).toBe('Wrote out.ts: it is empty, as no element has a tag name.\n');
  const { code } = await generated({ 'm.json': manifest([{ ...untagged, tagName: 'x-time' }]) });
  expect(code).toContain("customElement('x-time')");
});

test('an element has what its mixins and ancestors give, also from another package', async () => {
  const unnamed = (name: string, types: Record<string, string>, rest: object = {}) =>
    element('', types, { name, ...rest });
  const { code } = await generated(
    {
      'm.json': manifest(
        [
          unnamed(
            'Own',
            { size: "'s'" },
            { superclass: { name: 'Base' }, mixins: [{ name: 'Mix' }] },
          ),
          unnamed('Mix', { mixed: 'boolean' }, { kind: 'mixin', mixins: [{ name: 'Own' }] }),
          unnamed(
            'Base',
            { size: 'string', mixed: 'string' },
            { superclass: { name: 'Far', package: 'core/far.js' } },
          ),
        ],
        [
          {
            kind: 'custom-element-definition',
            name: 'x-own',
            declaration: { name: 'Own', module: '/index.ts' },
          },
        ],
      ),
      'node_modules/core/custom-elements.json': manifest([
        element(
          'x-far',
          { far: 'number' },
          { name: 'Far', slots: [{ name: 'end' }, { name: '' }] },
        ),
      ]),
    },
    '@/m.json',
  );
  expect(['size', 'mixed', 'far'].map((name) => typeOf(code, name))).toEqual([
    "'s' | Unset",
    'boolean | Unset',
    'number | Unset',
  ]);
  expect(code).toContain("export type XOwnSlot = 'end';");
  expect(code).not.toMatch(/x-far|\[name: string]/);
});

test('an ancestor that nothing describes leaves the attributes open, unless it is known to have none', async () => {
  const { code } = await generated({
    'm.json': manifest([
      element('x-lit', {}, { superclass: { name: 'LitElement', package: 'lit' } }),
      element('x-open', {}, { superclass: { name: 'Focusable', package: 'absent/focus.js' } }),
    ]),
  });
  expect(code).toContain('interface XLitAttributes {}');
  expect(code).toContain('come from `Focusable`. */\n  [name: string]:');
});

test('a tag whose class is not described takes any attribute', async () => {
  const exports = [{ kind: 'custom-element-definition', name: 'x-a', declaration: { name: 'A' } }];
  const { code, stderr } = await generated({ 'm.json': manifest([], exports) });
  expect(stderr).toContain('the class of <x-a> is not described');
  expect(code).toContain('[name: string]:');
});

test("web-component-analyzer's form is read too", async () => {
  const tags = [{ name: 'x-a', attributes: [{ name: 'size', type: '"s" | "m"' }] }];
  const { code } = await generated({ 'm.json': JSON.stringify({ tags }) });
  expect(typeOf(code, 'size')).toBe("'s' | 'm' | Unset");
});

test('odd names still give a module that compiles', async () => {
  const tags = [
    'x-a_b',
    'x-a-b',
    'x-a-b2',
    'if-',
    'custom-element',
    'x-1',
    "x-'",
    'x-é',
    'font-face',
    'plain',
  ];
  const types = {
    constructor: 'string',
    toString: 'number',
    ['__proto__']: 'number',
    length: 'number',
    once: 'boolean',
    only: 'string',
    role: "'none'",
    hidden: 'boolean',
    dir: "'up'",
    srcdoc: 'string',
    'data-tone': "'good'",
    'a\\b': "'it\\'s' | '\\u2028'",
    'a b': 'string',
    é: 'string',
  };
  const { code, stderr } = await generated({
    'm.json': manifest([...tags.map((tag) => element(tag)), element('x-odd', types)]),
  });
  expect(stderr.replace(/^\S*m.json: /gm, '').split('\n')).toEqual([
    '"font-face" cannot name a custom element, and is left out',
    '"plain" cannot name a custom element, and is left out',
    '<x-odd> loses "a b", which cannot name an attribute',
    '<x-a_b> is xAB3, as xAB is taken',
    '',
  ]);
  expectVerdicts(
    code,
    `void [x.xAB, x.xAB2, x.xAB3, x.if_, x.customElement, x.x1, x.x, x.xÉ];
    x.x1({ id: 'a' }, 'text');
    x.xOdd({ length: 2, once: true, only: h.js\`a\`, role: 'button', hidden: 'until-found', dir: 'up' });
    x.xOdd({ constructor: 'a', dir: 'rtl', srcdoc: h.p(), 'a\\\\b': "it's", 'data-tone': 'good' });
    x.xOdd({ only: 'a' }); // a handler takes js
    x.xOdd({ dir: 'down' }); // "down"`,
  );
});

test("a manifest's text stays text", async () => {
  const text = [
    '*/ export const evil = 1; /* **/',
    '@deprecated @internal @ts-ignore @jsxImportSource evil @__PURE__ {@link a} a@b.example',
    '\u2028@see \u202e\0\ud800\r//# sourceMappingURL=evil',
    '*',
  ].join('\n');
  const attributes = [{ name: 'a*', description: text, default: text, type: { text } }];
  const slots = [{ name: text, description: text, deprecated: text }];
  const { code } = await generated({
    'm.json': manifest([
      element('x-*', {}, { summary: text, attributes, slots }),
      element('x-old', {}, { deprecated: text }),
    ]),
  });
  const { statements } = ts.createSourceFile('out.ts', code, ts.ScriptTarget.Latest, true);
  const nodes = statements.flatMap((each): ts.Node[] =>
    ts.isInterfaceDeclaration(each) ? [each, ...each.members] : [each],
  );
  expect(statements.filter(ts.isVariableStatement)).toHaveLength(2);
  expect(nodes.flatMap((node) => ts.getJSDocTags(node).map((tag) => tag.tagName.text))).toEqual([
    'deprecated',
  ]);
  const comments = code.match(/^ *\/\*\*[^]*?\*\//gm)!.join('\n');
  expect(comments).not.toMatch(/@internal|@jsx|@__|# source|[\0\u202e\u2028\r]/);
  expect(comments).toContain('{@link a} a@b.example');
});

test('the layout is that of Prettier at every length', async () => {
  const elements = Array.from({ length: 110 }, (_, length) => {
    const word = 'a'.repeat(length);
    const types = { a: `'${word}' | 'b' | 'c'`, [`b${word}`]: 'string', [`${word}-c`]: 'number' };
    return element(`x-${word}`, types, {
      slots: [{ name: `s${word}` }, ...(length % 2 ? [{ name: 'b' }] : [])],
    });
  });
  const { stdout } = await generated({ 'm.json': manifest(elements) });
  expect(stdout).toContain('110 custom elements');
});
