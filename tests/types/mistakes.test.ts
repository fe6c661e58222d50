import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { prelude } from '../support/cases.js';
import { compile } from '../support/tsc.js';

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
];

const source = [...prelude, ...mistakes.map(([code]) => `${code};`)].join('\n');
const diagnostics = compile({ 'page.ts': source }, { compiler: '6' });
const printed = mistakes.map(([code], index) => {
  const { column, message } = diagnostics[index]!;
  return `${code}\n${' '.repeat(column - 1)}^\n${message}\n`;
});

test.each(mistakes.map((mistake, index) => [mistake[0], index] as const))('%s', (_, index) => {
  const [code, at, ...named] = mistakes[index]!;
  const { line, column, message } = diagnostics[index]!;
  expect([line, column]).toEqual([prelude.length + index + 1, code.indexOf(at) + 1]);
  for (const words of named) expect(message).toContain(words);
  expect(message).not.toMatch(/No overload|\d+ more|( \| [^|']+){5}/);
});

test('the errors read as recorded', async () => {
  expect(diagnostics).toHaveLength(25);
  await expect(printed.join('\n')).toMatchFileSnapshot('cases/mistakes.txt');
});

test('the errors that the docs show are real', () => {
  const docs = ['README.md', 'docs/types.md'].map((page) => readFileSync(page, 'utf8')).join('');
  const shown = [...docs.matchAll(/```text\n([^`]*\^\n[^`]*)```/g)].map((match) => match[1]!);
  const flat = (text: string) => text.replace(/\s+/g, ' ');
  expect(shown.length).toBeGreaterThanOrEqual(6);
  for (const error of shown) expect(printed.map(flat)).toContain(flat(error));
});
