import fc from 'fast-check';
import { css, p } from 'tagwright';
import { afterAll, expect, test } from 'vitest';
import { launchBrowser } from '../../harness/browser.js';
import { seeded } from '../support/trees.js';

const browser = await launchBrowser();
afterAll(() => browser.close());
const page = await browser.newPage();

const PIECES = [
  ...['(', ')', '[', ']', '{', '}', '"', "'", '\\', ';', ':', '/*', '*/', '/', '*', '@', '#', '!'],
  ...['url(', 'URL(', 'xurl(', 'u\\72l(', '\\75 rl(', 'rl(', 'rgb(', ' ', '\n', '\r', '\f', '\0'],
  ...['red', '1', '-', '.', 'é', '<!--', '-->', '\\\n', ';position:fixed;', '}b{position:fixed'],
];
const REPORTED = ['', ';', 'rgb(', 'xurl(/*)"*/);position:fixed;--x:"'];
const hostile = [
  ...REPORTED,
  ...fc.sample(
    fc.array(fc.constantFrom(...PIECES), { minLength: 1, maxLength: 7 }).map((a) => a.join('')),
    seeded(6000),
  ),
];

/** By Chromium: for each sheet, its rules with the properties that no value was given to. */
const structureOf = (sheets) =>
  page.evaluate(
    (texts) =>
      texts.map((text) => {
        const sheet = new CSSStyleSheet();
        sheet.replaceSync(text);
        const describe = (rule) => {
          const names = [...(rule.style ?? [])].filter((name) => !/^(--v|content)$/.test(name));
          const nested = [...(rule.cssRules ?? [])].map(describe);
          return `${rule.selectorText}{${[...names, ...nested].join(';')}}`;
        };
        return [...sheet.cssRules].map(describe).join('');
      }),
    sheets,
  );

const inStyle = (style) => `a{${p({ style }).attributes.style}}i{order:1}`;

test.each([
  ['a property', (v) => inStyle({ top: 0, content: v, left: 0 })],
  ['a custom property', (v) => inStyle({ top: 0, '--v': v, left: 0 })],
  ['a literal', (v) => css`a{top:0;content:${v};left:0}i{order:1}`.text],
  ['a literal’s custom property', (v) => css`a{top:0;--v:${v};left:0}i{order:1}`.text],
  ['a string', (v) => css`a{top:0;content:"${v}" '${v}';left:0}i{order:1}`.text],
  ['an address', (v) => css`a{top:0;content:url(${v}) url("${v}");left:0}i{order:1}`.text],
  ['a comment', (v) => css`a{top:0;/*${v}*/left:0}i{order:1}`.text],
  ['a function', (v) => css`a{top:0;content:f(${v}*2/${v});left:0}i{order:1}`.text],
  ['a product', (v) => css`a{top:0;content:f(1/${v}*2);/* *${v}/ */left:0}i{order:1}`.text],
  ['a name', (v) => css`a{top:0;content:u${v} ${v}${v};left:0}i{order:1}`.text],
  ['a nested literal', (v) => css`a{top:0;${css`content:${v};`}left:0}i{order:1}`.text],
])('no value in %s touches the declarations around it', async (_, write) => {
  const structures = await structureOf(hostile.map(write));
  const broken = hostile.filter((_, index) => structures[index] !== 'a{top;left}i{order}');
  expect(broken.slice(0, 5)).toEqual([]);
});

const { value: validValue } = fc.letrec((tie) => ({
  value: fc.array(tie('component'), { minLength: 1, maxLength: 3 }).map((a) => a.join(' ')),
  component: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(
      ...['red', '1.5em', '50%', '#fff', ',', '/', '*', '+', 'a\\;b', '\\31 0', 'é', '>'],
      ...['"a;b"', "'}'", '"\\""', '"/*"', '"a\\\nb"', '/* note; ") */', '/**/'],
      ...[
        'url(a.png)',
        'url( a;b{ )',
        'url("a)b")',
        'url(data:image/png;base64,AA==)',
        'url(a\\)b)',
      ],
    ),
    tie('value').map((inner) => `calc(${inner})`),
    tie('value').map((inner) => `[${inner}]`),
    tie('value').map((inner) => `if(media(width > 1px): ${inner}; else: blue)`),
    tie('value').map((inner) => `f({${inner}})`),
  ),
}));

test('valid values come through unchanged', async () => {
  const values = ['red /* note */', 'if(media(width > 1px): red; else: blue)'];
  values.push(...fc.sample(validValue, seeded(2000)));
  const blocks = ['{"a":2}', ...values.map((value) => `{a:${value};b:1}`)];
  const refused = await page.evaluate(
    (all) => all.filter((value) => !CSS.supports('--v', value)),
    [...values, ...blocks],
  );
  expect(refused).toEqual([]);
  for (const value of values) {
    expect(p({ style: { content: value } }).attributes.style).toBe(`content:${value}`);
    expect(css`a { content: ${value} }`.text).toBe(`a { content: ${value} }`);
  }
  for (const value of blocks) {
    expect(p({ style: { '--v': value } }).attributes.style).toBe(`--v:${value}`);
    expect(css`a { --v: ${value} }`.text).toBe(`a { --v: ${value} }`);
  }
});

test('a semicolon at the end of a value is dropped', () => {
  expect(css`a { color: ${'red; '} !important }`.text).toBe('a { color: red !important }');
});
