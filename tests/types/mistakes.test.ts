import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compile } from '../../harness/tsc.js';
import { prelude } from '../support/cases.js';

// The code, where the error must point, and what it must name: the offender and the rule.
const mistakes: [code: string, at: string, ...named: string[]][] = [
  ["p('Total: ', div('3'))", 'div(', '<div>', 'phrasing content'],
  ["span({ class: 'tags' }, ul(li('a')))", 'ul(', '<ul>', '<span>'],
  ["ul(li('a'), div('b'))", 'div(', '<div>', 'takes <li>'],
  ["div(li('a'))", 'li(', '<li>', 'flow content'],
  ["ul(rows.length && li('a'))", 'rows', 'text', 'takes <li>'],
  ["h1(a({ href: '/' }, p('Title')))", 'a(', '<p>', '<h1>'],
  ["a({ href: '/' }, div(button('Buy')))", 'div(', '<button>', 'interactive content'],
  ["a({ href: '/' }, span(a({ href: '/b' })))", 'span(', '<a> cannot be inside <a>'],
  ['form(div(form()))', 'div(', '<form> cannot be inside <form>'],
  ["table(tbody(td('a')))", 'td(', '<td>', 'takes <tr>'],
  ["table(tbody(), caption('a'))", 'caption(', '<caption> is out of order in <table>'],
  ["details(p('a'))", 'p(', '<p>', 'takes <summary>'],
  ["input({ name: 'a' }, 'text')", "'text'", '<input>', 'void element'],
  ["script('start()')", "'start", '<script>', 'js`...`'],
  ["img({ src: 'a.png' })", '{', '<img> needs the attribute alt'],
  ["div({ clas: 'a' })", 'clas', 'has no attribute clas', "Did you mean to write 'class'"],
  ["div({ className: 'a' })", 'className', 'write class, not className'],
  ["button({ type: 'sumbit' })", 'type', 'sumbit', 'Did you mean \'"submit"\''],
  ["button({ onclick: 'save()' })", 'onclick', 'takes js`...`, not a string'],
  ["p({ align: 'center' })", 'align', 'align is obsolete on <p>'],
  ["input({ type: 'checkbox', placeholder: 'a' })", 'placeholder', 'placeholder', 'type=checkbox'],
  ["a({ target: '_blank' })", 'target', 'target', 'when it has href'],
  ["div({ 'aria-label': 'Menu' })", "'aria", 'aria-label', 'cannot be named'],
  ["div({ role: 'checkbox' })", '{', 'checkbox', 'needs the attribute aria-checked'],
  ["body(nav(button({ role: 'tab' })))", 'nav(', 'the role tab', 'tablist'],
  ["table({ width: '100%', cellspacing: 0 })", 'width', 'width is obsolete on <table>'],
  ["a({ target: '_top', hreff: '/' })", 'target', 'target is only allowed'],
  [
    "customElement<{ tone?: string }>('x-y')({ 'aria-checked': 'mixed', is: 'a', tnoe: 'a' })",
    'is:',
    'cannot have the attribute is',
  ],
  ["div({ style: { colour: 'red' } })", 'colour', 'not a CSS property', "mean to write 'color'"],
  ["p('Today: ', new Date())", 'new', 'a Date', 'format it as text'],
  [
    '<C extends Children[]>(...children: C) => p(children)',
    'children)',
    'flow content cannot go in <p>',
  ],
  ["body(Link(button('Buy')))", 'Link(', '<button> cannot be inside <a>'],
  ["items.push(li(a({ href: '/' }, 'Docs')))", 'li(', 'a[href]'],
];

const opening = [
  ...prelude,
  "import type { Children } from 'tagwright';",
  "const Link = <C extends Children[]>(...children: C) => a({ href: '/' }, children);",
  "const items = [li('Home')];",
];

const source = [...opening, ...mistakes.map(([code]) => `${code};`)].join('\n');
const diagnostics = compile({ 'page.ts': source }, { compiler: '6', published: true });
const errorsOf = (index: number) =>
  diagnostics.filter(({ line }) => line === opening.length + index + 1);

const printed = mistakes.map(([code], index) => {
  const errors = errorsOf(index).map(
    ({ column, message }) => `${' '.repeat(column - 1)}^\n${message}\n`,
  );
  return `${code}\n${errors.join('')}`;
});

test.each(mistakes.map((mistake, index) => [mistake[0], index] as const))('%s', (_, index) => {
  const [code, at, ...named] = mistakes[index]!;
  const { column, message } = errorsOf(index)[0]!;
  expect(column).toBe(code.indexOf(at) + 1);
  for (const words of named) expect(message).toContain(words);
  expect(message).not.toMatch(/No overload|\d+ more|( \| [^|']+){5}/);
});

test('the errors read as recorded', async () => {
  expect(new Set(diagnostics.map(({ line }) => line)).size).toBe(mistakes.length);
  await expect(printed.join('\n')).toMatchFileSnapshot('cases/mistakes.txt');
});

test('the errors that the docs show are real', () => {
  const docs = ['README.md', 'docs/types.md'].map((page) => readFileSync(page, 'utf8')).join('');
  const shown = [...docs.matchAll(/```text\n([^`]*\^\n[^`]*)```/g)].map((match) => match[1]!);
  const flat = (text: string) => text.replace(/\s+/g, ' ');
  expect(shown.length).toBeGreaterThanOrEqual(6);
  for (const error of shown) expect(printed.map(flat)).toContain(flat(error));
});
