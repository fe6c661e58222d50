import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { root } from '../../harness/scratch.js';
import { prelude } from '../support/cases.js';

const file = join(root, 'page.ts');
const { options } = ts.getParsedCommandLineOfConfigFile(
  join(root, 'tsconfig.json'),
  { types: [], lib: ['lib.es2023.d.ts'] },
  { ...ts.sys, onUnRecoverableConfigFileDiagnostic: () => {} },
)!;

const IMPORTS = [
  "import type { Children } from 'tagwright';",
  "import { Tabs } from 'tagwright/aria';",
];

let text = '';
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => options,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [file],
  getScriptVersion: (name) => (name === file ? text : ''),
  getScriptSnapshot: (name) =>
    ts.ScriptSnapshot.fromString(name === file ? text : (ts.sys.readFile(name) ?? '')),
});

/** Opens the code, and returns the offset of the cursor, which is written `|`. */
function open(code: string) {
  text = [...prelude, ...IMPORTS, code].join('\n');
  const offset = text.indexOf('|');
  text = text.replace('|', '');
  return offset;
}

function offered(code: string) {
  const entries = service.getCompletionsAtPosition(file, open(code), {})?.entries ?? [];
  return entries.map((entry) => entry.name.replaceAll('"', ''));
}

function hover(code: string) {
  const info = service.getQuickInfoAtPosition(file, open(code))!;
  const tags = (info.tags ?? []).map((tag) => `@${tag.name} ${ts.displayPartsToString(tag.text)}`);
  return [ts.displayPartsToString(info.documentation), ...tags].join('\n');
}

describe('completion', () => {
  test.each([
    [
      'div({ | })',
      ['class', 'id', 'role', 'aria-hidden', 'onclick'],
      ['href', 'align', 'aria-checked', 'length', 'then'],
    ],
    ["a({ href: '/', | }, 'x')", ['target', 'download', 'class', 'aria-label'], ['src', 'name']],
    ['img({ | })', ['src', 'alt', 'loading'], ['href', 'border']],
    ["img({ src: 'a', | })", ['alt', 'width'], ['src']],
    [
      "input({ type: 'checkbox', | })",
      ['checked', 'name', 'required'],
      ['placeholder', 'accept', 'aria-checked'],
    ],
    ["input({ type: 'file', acc| })", ['accept', 'accesskey'], ['checked']],
    ["div({ role: 'slider', | })", ['aria-valuenow', 'aria-label'], ['aria-checked']],
    ['div({ style: { | } })', ['color', 'gridTemplateColumns', 'cssFloat'], ['colour', 'class']],
    ["p({ style: { color: 'red', backg| } }, 'x')", ['backgroundColor'], ['color']],
    ['<C extends Children[]>(...c: C) => a({ href: "/", | }, c)', ['target', 'class'], ['src']],
    ['p(S.svg({ | }))', ['viewBox', 'fill'], ['hidden', 'd']],
  ])('%s offers the attributes that fit', (code, wanted, unwanted) => {
    const names = offered(code);
    expect(names).toEqual(expect.arrayContaining(wanted));
    expect(names.filter((name) => unwanted.includes(name))).toEqual([]);
  });

  test.each([
    ["button({ type: '|' })", ['button', 'reset', 'submit']],
    ["div(img({ src: 'a', alt: '', loading: '|' }))", ['eager', 'lazy']],
    ["a({ href: '/', target: '|' })", ['_blank', '_parent', '_self', '_top']],
    [
      "Tabs({ id: 'a', label: 'A', tabs: [{ key: 'k', label: 'K', panel: 1 }], selected: '|' })",
      ['k'],
    ],
    ["dialog({ role: '|' })", ['alertdialog', 'dialog']],
    ["th({ 'aria-sort': '|' })", ['ascending', 'descending', 'none', 'other']],
  ])('%s offers its keywords', (code, keywords) => {
    expect(offered(code).filter(Boolean).sort()).toEqual(keywords);
  });
});

describe('hover', () => {
  test('a builder shows what it allows, its Baseline status and the standard', () => {
    const shown = hover('but|ton()');
    expect(shown).toContain('It takes phrasing content');
    expect(shown).toContain('interactive content');
    expect(shown).toContain('Baseline: widely available');
    expect(shown).toContain('html.spec.whatwg.org/multipage/form-elements.html#the-button-element');
  });

  test.each([
    ['d|iv()', 'The `<div>` element. It takes flow content.'],
    ['fig|ure()', 'The `<figure>` element. It takes `<figcaption>`, then flow content;'],
    ['ti|me()', 'The `<time>` element. It takes phrasing content'],
  ])('%s starts with the usual case', (code, start) => {
    expect(hover(code).slice(0, start.length)).toBe(start);
  });

  test('an attribute shows when it applies', () => {
    const shown = hover("input({ type: 'file', acc|ept: 'image/*' })");
    expect(shown).toContain('when type is file');
    expect(shown).toContain('Baseline');
    expect(shown).toContain('html.spec.whatwg.org');
  });

  test('a deprecated attribute says so', () => {
    expect(hover("S.use({ 'xlink:h|ref': '#a' })")).toContain('@deprecated');
  });
});
