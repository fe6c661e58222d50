// The real specs, with one source changed at a time.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { buildModel } from '../../codegen/build.js';
import { extractStyles } from '../../codegen/extract/styles.js';
import { extractSupport } from '../../codegen/extract/support.js';
import { listFiles, readText } from '../../codegen/read/files.js';
import { installedSources, readInputs } from '../../codegen/read/inputs.js';
import { root } from '../../harness/scratch.js';
import { model } from '../../src/generated/model/index.js';
import { parseIdl } from '../../src/idl/interfaces.js';

const sources = installedSources(join(root, 'specs'), root);
const inputs = readInputs(sources);
const files = listFiles(sources.idl, '.idl')
  .map((file) => ({ file, text: readText(file) }))
  .filter(({ text }) => /Element\b|mixin|interface (Node|EventTarget)\b/.test(text));

function withIdl(from: string, to: string) {
  expect(files.some(({ text }) => text.includes(from))).toBe(true);
  const idl = parseIdl(files.map(({ file, text }) => ({ file, text: text.replace(from, to) })));
  return buildModel({ ...inputs, idl });
}

const withPatch = (...changes) =>
  buildModel({
    ...inputs,
    patches: [...inputs.patches, { file: 'a.json', reason: 'So.', cite: '', changes }],
  });

const REVERSED = '[CEReactions, Reflect] attribute boolean reversed;';
const CIRCLE = 'interface SVGCircleElement : SVGGeometryElement {';

describe('codegen stops, and names both sides, where the IDL', () => {
  // prettier-ignore
  test.each([
    ['makes a boolean a number', REVERSED, REVERSED.replace('boolean', 'long'), /ol \/ reversed: the IDL has HTMLOListElement\.reversed \(long, in html\.idl\), but the facts give the type "Boolean"/],
    ['makes a number text', 'attribute long start;', 'attribute DOMString start;', /HTMLOListElement\.start \(DOMString.*"Int"/],
    ['makes a number unsigned', 'attribute long start;', 'attribute unsigned long start;', /HTMLOListElement\.start \(unsigned long/],
    ['loses a member', REVERSED, '', /ol \/ reversed: the facts have it, but in the IDL HTMLOListElement does not/],
    ['makes a length a keyword', 'SVGAnimatedLength r;', 'SVGAnimatedEnumeration r;', /svg:circle \/ r: the IDL has SVGCircleElement\.r/],
    ['gains a member that may be an attribute', CIRCLE, `${CIRCLE} attribute DOMString glow;`, /SVGCircleElement\.glow .* may reflect "glow"/],
    ['gains a member of an unknown type', CIRCLE, `${CIRCLE} readonly attribute SVGAnimatedGlow glow;`, /<svg:circle>.*SVGAnimatedGlow of "glow"/],
    ['changes a type that a patch has settled', 'attribute boolean draggable;', 'attribute long draggable;', /HTMLElement\.draggable \(long[^]*"draggable: boolean" at retyped \/ HTMLGlobalAttrs settles nothing/],
  ])('%s', (_, from, to, message) => expect(() => withIdl(from, to)).toThrow(message));
});

test('a new animated member of an SVG interface is an attribute, with its case and type', () => {
  const { elements } = withIdl(CIRCLE, `${CIRCLE} readonly attribute SVGAnimatedNumber glowSize;`);
  expect(elements['svg:circle'].attributes.glowSize).toEqual({
    from: 'SVGCircleElement',
    values: [{ type: { kind: 'syntax', name: '<number>' } }],
  });
});

test.each([
  ['svg:feDisplacementMap', 'in', 'SVGFEDisplacementMapElement'],
  ['svg:feGaussianBlur', 'stdDeviation', 'SVGFEGaussianBlurElement'],
  ['svg:symbol', 'systemLanguage', 'SVGTests'],
  ['mathml:a', 'target', 'MathMLAnchorElement'],
  ['input', 'webkitdirectory', 'HTMLInputElement'],
  ['meta', 'charset', undefined],
])('%s has %s from %s', (key, name, from) => {
  expect(model.elements[key].attributes[name].from).toBe(from);
});

test('facts that retire what the IDL has stop codegen, until a patch settles it', () => {
  const retire = { at: 'elements / ol / attributes / reversed / status', set: ['obsolete'] };
  expect(() => withPatch(retire)).toThrow(
    /HTMLOListElement\.reversed .* the facts call it obsolete.*"at": "leftOut \/ ol", "add": \["reversed"\]/,
  );
  const { elements } = withPatch(retire, { at: 'leftOut / ol', add: ['reversed'] });
  expect(elements.ol.refused.reversed).toBe('obsolete');
});

test('what two engines ship must be in the model', () => {
  const drop = { at: 'elements / input / attributes / webkitdirectory', delete: true };
  expect(() => withPatch(drop)).toThrow(/browser-compat-data has html\.elements\.input\.webkitdir/);
  const support = { ...inputs.support, 'html.elements.sparkle': { shipped: true as const } };
  expect(() => buildModel({ ...inputs, support })).toThrow(/"leftOut \/ elements".*"sparkle"/);
});

test('shipped is standard, current, and on by default in two engines', () => {
  const on = { version_added: '1' };
  const entry = (support, status = {}) => ({
    __compat: { support, status: { standard_track: true, deprecated: false, ...status } },
  });
  const elements = {
    two: entry({ chrome: on, safari_ios: [on] }),
    one: entry({ chrome: on, chrome_android: on, edge: on }),
    flagged: entry({ chrome: on, firefox: { ...on, flags: [] } }),
    preview: entry({ chrome: on, firefox: { version_added: 'preview' } }),
    removed: entry({ chrome: on, firefox: { ...on, version_removed: '2' } }),
    old: entry({ chrome: on, firefox: on }, { deprecated: true }),
    own: entry({ chrome: on, firefox: on }, { standard_track: false }),
  };
  const features = { a: { status: { by_compat_key: { a: { baseline: 'low' as const } } } } };
  const facts = extractSupport({ html: { elements } } as never, { features });
  expect(Object.keys(facts).filter((key) => facts[key].shipped)).toEqual(['html.elements.two']);
});

test('the CSS properties of browsers come without prefixes, and with their older names', () => {
  const properties = {
    '-webkit-app-region': { __compat: {} },
    'custom-property': { __compat: { description: '--*' } },
    offset: { __compat: { support: { chrome: [{}, { alternative_name: 'motion' }] } } },
  };
  expect(extractStyles({ css: { properties } } as never)).toEqual([
    'app-region',
    'motion',
    'offset',
  ]);
});

test('the manual counts the attributes of each source', () => {
  const manual = readFileSync(join(root, 'docs/contributing/specs.md'), 'utf8').replace(/ +/g, ' ');
  const own = (namespace: string) =>
    Object.values(model.elements).filter((each) => each.namespace === namespace);
  const { html, svg, presentation, mathml, aria, events } = model.groups;
  const rows = {
    'HTML elements': own('html'),
    'SVG elements': own('svg'),
    'MathML elements': own('mathml'),
    'Global, in the three languages': [html, svg, mathml],
    'SVG presentation': [presentation],
    'ARIA and event handlers': [aria, events],
  };
  for (const [label, sets] of Object.entries(rows)) {
    const all = sets.flatMap((set) => Object.values(set.attributes));
    const facts = all.filter(({ from }) => !from);
    const counts = [
      all.length - facts.length,
      facts.length,
      facts.filter((a) => a.deprecated).length,
    ];
    expect
      .soft(manual.includes(`| ${label} | ${counts.join(' | ')} |`), `${label}: ${counts}`)
      .toBe(true);
  }
});
