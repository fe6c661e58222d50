import { expect, test } from 'vitest';
import { reflectedAttributes } from '../../src/idl/attributes.js';
import { IdlError } from '../../src/idl/error.js';
import { membersOf, parseIdl } from '../../src/idl/interfaces.js';

const attributesIn = (text: string, file = 'a.idl') =>
  reflectedAttributes(membersOf(parseIdl([{ file, text }]), 'A')).map(
    ({ name, base }) => `${name}: ${base}`,
  );

test.each([
  ['[Reflect] attribute boolean noValidate', 'novalidate: boolean'],
  ['[Reflect="for"] attribute DOMString htmlFor', 'for: text'],
  ['[ReflectURL] attribute USVString src', 'src: url'],
  ['[ReflectNonNegative] attribute long maxLength', 'maxlength: non-negative integer'],
  ['[ReflectPositive, ReflectDefault=1] attribute double max', 'max: positive number'],
  ['[ReflectPositiveWithFallback] attribute unsigned long cols', 'cols: positive integer'],
  ['[Reflect] attribute FrozenArray<Element>? helpElements', 'help: ids'],
  ['[Reflect] attribute (TrustedHTML or DOMString) srcdoc', 'srcdoc: text'],
  ['[Reflect] attribute DOMString rel; [Reflect="rel"] attribute DOMTokenList list', 'rel: tokens'],
  ['attribute EventHandler onshine', 'onshine: handler'],
  ['readonly attribute SVGAnimatedString in1', 'in: text'],
  ['readonly attribute SVGAnimatedString href', 'href: url'],
  ['readonly attribute SVGAnimatedLength refX', 'refX: length'],
  ['attribute SVGAnimatedNumber radiusX; attribute SVGAnimatedNumber radiusY', 'radius: list'],
])('%s is %s', (member, attribute) => {
  expect(attributesIn(`interface A { ${member}; };`)).toEqual([attribute]);
});

test('a member that only may be an attribute gives none, nor does an obsolete one', () => {
  const text = `interface A { attribute double volume; [CEReactions] attribute DOMString text; };
    partial interface A { [Reflect] attribute DOMString align; };`;
  expect(attributesIn(text, 'idl/html.idl')).toEqual([]);
  expect(attributesIn(text, 'idl/own-html.idl')).toEqual(['align: text']);
});

test('mixins and ancestors count once, also in a loop', () => {
  const text = `\ufeffinterface A : B {}; interface B : A { [Reflect] attribute long b; };
    interface mixin M { [Reflect] attribute long m; }; A includes M; B includes M;`;
  expect(attributesIn(text)).toEqual(['m: integer', 'b: integer']);
});

test.each([
  ['interface A {', /^a\.idl: Syntax error at line 1/],
  ['interface A { [Reflect] attribute Blob b; };', /^a\.idl: the type Blob of "b"/],
  ['interface A : Gone {};', /no interface named Gone/],
])('%s is an error that names the cause', (text, message) => {
  expect(() => attributesIn(text)).toThrow(IdlError);
  expect(() => attributesIn(text)).toThrow(message);
});
