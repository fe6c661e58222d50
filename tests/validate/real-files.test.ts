// What editors, mail tools and streaming servers write.
import { div, fragment, render, template, unsafeHtml } from 'tagwright';
import * as M from 'tagwright/mathml';
import * as S from 'tagwright/svg';
import { parse, validate, validateHtml } from 'tagwright/validate';
import { describe, expect, test } from 'vitest';
import { compile } from '../../harness/tsc.js';
import { convertHtml } from '../../src/convert/convert.js';
import { expressionOf, roundTrip } from '../convert/support.js';
import { toPage } from './cases.js';

const found = (markup: string) =>
  validateHtml(toPage(markup)).map(({ severity, code }) => `${severity} ${code}`);

const FONT = '<font><font-face font-family="a"/><glyph unicode="a"><path d="M0 0"/></glyph></font>';

test.each([
  '<svg><filter><feDropShadow dx=1></feDropShadow><feDisplacementMap in=SourceGraphic /></filter></svg>',
  '<svg color-interpolation-filters=inherit vector-effect=unset fill-rule=EvenOdd text-anchor="var(--a)"></svg>',
  '<svg><circle cx=-1 r="calc(-1px + 5%)" stroke-width=-0 stroke-dashoffset=-1 /></svg>',
  '<svg version=1.1 xml:space=preserve><use xlink:href="#a"/></svg>',
  '<p about="#a" rel="dc:a" rev="dc:b" content=c datatype="xsd:d" inlist><a href=a rev=made>a</a>',
  '<a about="#a" rel="dc:a">a</a>',
  '<input type=file webkitdirectory>',
  '<div role=list><div><div role=listitem><b role=button></b></div></div></div>',
  '<div role=menu><div role=group><b role=menuitem></b></div><div role=menu></div></div>',
  '<table><?start name="a"?><?end></table><template for=a><?marker name=b></template><template for=b></template>',
  '<?any-target_1?><svg><?marker name=\'a&amp;b\'></svg><template for="a&amp;b"></template>',
])('finds nothing in %s', (markup) => expect(found(markup)).toEqual([]));

test.each([
  ['<svg><set attributeName=a attributeType=XML /></svg>', 'obsolete-attribute'],
  ['<svg><switch><g requiredFeatures=a /></switch></svg>', 'obsolete-attribute'],
  ['<svg externalResourcesRequired=false></svg>', 'obsolete-attribute'],
  ['<svg><image xlink:type=simple /></svg>', 'obsolete-attribute'],
  ['<svg><text><tref xlink:href="#a"/></text></svg>', 'obsolete-element'],
  ['<div role=list><div role=button></div></div>', 'invalid-role'],
  ['<div role=list><div role=group></div></div>', 'invalid-role'],
  ['<div role=tablist aria-owns=a></div><div id=a role=link></div>', 'invalid-role'],
  ['<x-y aria-label=a></x-y>', 'invalid-aria'],
  ['<table><colgroup span=1><tr><td><td></table>', 'table-grid'],
  ['^<script>a</script><base href=b>', 'child-order'],
  ['<input type=color value=red>', 'invalid-value'],
  ['<input type=color value=#fff>', 'invalid-value'],
  ['<template for=a></template>', 'dangling-reference'],
  ['<!--?marker name=a--><template for=a></template>', 'dangling-reference'],
  ['<template><?marker name=a></template><template for=a></template>', 'dangling-reference'],
  ['<?php echo 1 ?>', 'syntax-error'],
])('only warns of %s', (markup, code) => expect(found(markup)).toEqual([`warning ${code}`]));

test.each([
  ['<a href=a><img src=a alt=a controls></a>', 'invalid-descendant'],
  ['<svg><circle r=-1 /></svg>', 'invalid-number'],
  ['<svg><rect width="-5%" /></svg>', 'invalid-number'],
  ['<svg><radialGradient fr="-.1em" /></svg>', 'invalid-number'],
  ['<svg stroke-dasharray="1,-2"></svg>', 'invalid-number'],
  ['<input type=color value=reddish>', 'invalid-value'],
  ['<input webkitdirectory>', 'misplaced-attribute'],
  ['<label role=note><output></output></label>', 'invalid-descendant'],
  ['<div role=listbox><div role=group><b role=link></b></div></div>', 'invalid-role'],
  ['^<script src=a></script><base href=b>', 'child-order'],
  ['<?xml version="1.0"?>', 'syntax-error'],
  ['<?= 1 ?>', 'syntax-error'],
  ['<?a.b>', 'syntax-error'],
])('refuses %s', (markup, code) => expect(found(markup)).toEqual([`error ${code}`]));

test('an instruction that the text cuts off is an error', () => {
  expect(validateHtml('<p><?marker name=a')).toMatchObject([{ code: 'syntax-error' }]);
});

test.each([
  ['<!doctype html><html lang=en><meta charset=utf-8>', '<head> is missing <title>.'],
  ['<dl><div></div></dl>', '<div> is missing <dt>, then <dd>.'],
  ['<dl><dt>a</dl>', '<dl> is missing <dd>.'],
  ['<hgroup><p></hgroup>', '<hgroup> is missing <h1>, <h2>, <h3>, <h4>, <h5> or <h6>.'],
  ['<details><p></details>', '<details> is missing <summary> before <p>.'],
  ['<optgroup></optgroup>', '<optgroup> is missing <legend>, which it needs when it has no label.'],
  ['<math><msubsup><mi/></msubsup></math>', '<msubsup> is missing 2 MathML presentation elements.'],
])('says what %s lacks', (markup, message) => {
  expect(validateHtml(markup).map((finding) => finding.message)).toEqual([message]);
});

test('markup in an annotation is HTML only under an encoding that says so', () => {
  const codes = (encoding, markup) =>
    validate(M.math(M.semantics(M.mi('a'), M.annotationXml({ encoding }, unsafeHtml(markup)))));
  expect(codes('Text/HTML', '<p>a</p>')).toEqual([]);
  expect(codes('MathML-Presentation', '<mi>a</mi>')).toEqual([]);
});

test('a marker from unsafeHtml is found by a template that was built', () => {
  const parts = fragment(div(unsafeHtml('<?marker name="a"?>')), template({ for: 'a' }, 'b'));
  expect(validate(parts)).toEqual([]);
  expect(validateHtml(toPage(render(parts)))).toEqual([]);
});

describe.each([
  '<div><!--[if mso]><noscript><xml>96</xml></noscript><![endif]--></div>',
  '<ul><?start name="a"?><li>a</li><?end></ul>',
  `<svg><filter><feDropShadow dx="1"/></filter><g externalResourcesRequired="true"/></svg>`,
])('%s', (markup) => {
  test('comes back through parse', () => expect(render(parse(markup))).toBe(markup));
  test('comes back through convert, with no note', () => {
    expect([roundTrip(markup), convertHtml(markup).notes]).toEqual([markup, []]);
  });
});

test('convert says so where a script will not be written as it was', () => {
  const { notes } = convertHtml('<script type="text/template"><noscript></noscript></script>');
  expect(notes).toMatchObject([{ message: expect.stringContaining('will escape a tag') }]);
});

test.each([{}, { loose: true }, { keepWhitespace: true }])(
  'the blank body of a script with src is dropped, with %j',
  (options) => {
    expect(expressionOf('<script src=a> \n</script>', options)).toBe("script({ src: 'a' })");
  },
);

test('the types agree, and what only gets a warning converts to code that compiles', () => {
  const lines = [
    "import * as h from 'tagwright'; import * as S from 'tagwright/svg';",
    "S.set({ attributeType: 'XML' }); S.g({ 'color-interpolation': 'inherit', 'fill-rule': 'var(--a)' });",
    "h.p({ about: '#a', inlist: true }); h.customElement('x-y')({ 'aria-label': 'a' });",
    "S.circle({ r: 0.5 }); S.circle({ r: '50%' }); S.circle({ r: Math.random() });",
    'S.circle({ r: -1 });',
    'S.rect({ width: -0.5 });',
    "h.button(h.img({ src: 'a', alt: 'a', controls: true }));",
  ];
  const errors = compile({
    'a.ts': lines.join('\n'),
    'b.ts': convertHtml(`<svg><defs>${FONT}</defs><g requiredFeatures=""/></svg>`).code,
    'c.ts': convertHtml(toPage('^<!--</noscript>--><?marker name=a>')).code,
  });
  expect(errors.map(({ file, line }) => `${file}:${line}`)).toEqual(['a.ts:5', 'a.ts:6', 'a.ts:7']);
  expect(validate(S.svg({ zoomAndPan: 'magnify' }))).toMatchObject([{ severity: 'warning' }]);
});
