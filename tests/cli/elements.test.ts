import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ESLint } from 'eslint';
import { expect, test } from 'vitest';
import { compile } from '../../harness/tsc.js';
import plugin from '../../src/eslint/index.js';
import { element, expectVerdicts, generated, manifest } from '../generate/support.js';
import { project } from './support.js';

const FILES = {
  'tagwright.config.json': '{ "elements": ["m.json", "own.idl"] }',
  'm.json': manifest([
    element('x-a', {
      tone: "'good' | 'bad'",
      maxRows: 'number',
      level: '1 | 2',
      open: 'boolean',
      spellcheck: 'boolean',
      title: 'string',
      data: 'Thing',
    }),
    element(
      'x-old',
      {},
      { deprecated: true, attributes: [{ name: 'kind', deprecated: 'Use\ntone.' }] },
    ),
  ]),
  'own.idl': `partial interface HTMLButtonElement { [Reflect] attribute boolean shiny; };
    partial interface HTMLElement { [Reflect] attribute unsigned long count; };
    partial interface SVGCircleElement { readonly attribute SVGAnimatedNumber wobbleRate; };`,
};

const CONFIG = ['--config', '@/tagwright.config.json'];

function listed(json: string): string[] {
  const findings = JSON.parse(json) as Record<string, string>[];
  return findings.map(
    ({ line, severity, code, message }) => `${line} ${severity} ${code}: ${message}`,
  );
}

async function checked(html: string, ...flags: string[]): Promise<string[]> {
  const { tagwright } = project({ ...FILES, 'a.html': html });
  return listed((await tagwright('check', '--format', 'json', ...flags, '@/a.html')).stdout);
}

test('a wrong keyword on a generated element fails in tsc, in check and in lint', async () => {
  const source = '@shoelace-style/shoelace';
  const { code, tagwright } = await generated(
    {
      'tagwright.config.json': JSON.stringify({ elements: [source] }),
      'a.html': '<sl-button variant="primary"></sl-button>\n<sl-button variant="x"></sl-button>',
      'a.ts':
        "import { slButton } from './out.js'; slButton({ variant: 'primary' });\nslButton({ variant: 'x' });",
      'a.tsx':
        'export const A = ({ v }) => <p><sl-button variant={v} disabled />\n<sl-button variant="x" /></p>;',
    },
    source,
  );
  expectVerdicts(code, `x.slButton({ variant: 'x' }); // '"x"' is not assignable`);
  for (const args of [
    ['check', '@/a.html'],
    ['lint', '@/a.ts'],
    ['lint', '--strict', '@/a.tsx'],
  ]) {
    const { code: exit, stdout } = await tagwright(...args, '--format', 'json', ...CONFIG);
    expect([exit, ...listed(stdout)]).toEqual([
      1,
      '2 error invalid-value: variant="x" on <sl-button> must be default, primary, success, neutral, warning, danger or text.',
    ]);
  }
});

test('check passes what the sources allow, and what they do not list', async () => {
  const html = `<x-a tone=good maxrows=Infinity level=2 open spellcheck=false title=a data=b other=c></x-a>
    <x-a open=true count=1></x-a><x-unknown tone=x></x-unknown>
    <button shiny count=2></button><svg><circle wobbleRate=1.5 /></svg>`;
  expect(await checked(html, ...CONFIG)).toEqual([]);
  expect(await checked(html)).toHaveLength(3);
});

test('check reports what the sources refuse', async () => {
  const html = `<x-a tone=Good></x-a>
    <x-a maxRows=many level=3></x-a>
    <x-a open=false spellcheck=maybe></x-a>
    <x-old kind=a></x-old>
    <div shiny count=-1></div>`;
  expect(await checked(html, ...CONFIG)).toEqual([
    '1 error invalid-value: tone="Good" on <x-a> must be good or bad.',
    '2 error invalid-number: maxrows="many" on <x-a> must be a number.',
    '2 error invalid-value: level="3" on <x-a> must be 1 or 2.',
    '3 warning invalid-value: open="false" on <x-a> should have no value: a boolean attribute is true by being there.',
    expect.stringContaining('3 error invalid-value: spellcheck="maybe"'),
    '4 warning obsolete-element: <x-old> is deprecated.',
    '4 warning obsolete-attribute: kind on <x-old> is deprecated: Use tone.',
    '5 error unknown-attribute: <div> has no attribute shiny.',
    '5 error invalid-number: count="-1" on <div> must be an integer, 0 or more.',
  ]);
});

test('lint judges each value that it knows, and a deprecated attribute whatever its value', async () => {
  const { tagwright } = project({
    ...FILES,
    'a.jsx': `export const A = ({ on, n }) => <button shiny count={n}>
      <x-a tone={on ? 'good' : 'worse'} maxRows={n} open={on} />
      <x-old kind={n} /></button>;`,
  });
  expect(
    listed((await tagwright('lint', '--format', 'json', ...CONFIG, '@/a.jsx')).stdout),
  ).toEqual([
    expect.stringContaining('2 warning invalid-value: tone="worse"'),
    expect.stringContaining('3 warning obsolete-element'),
    expect.stringContaining('3 warning obsolete-attribute'),
  ]);
});

test('ESLint sees a change to a manifest, and reports one that it cannot read', async () => {
  const { dir } = project(FILES);
  const parsing = {
    files: ['*.jsx'],
    languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } },
  };
  const eslint = new ESLint({
    cwd: dir,
    overrideConfigFile: true,
    overrideConfig: [parsing, plugin.configs.recommended],
  });
  const messages = async () => {
    const [result] = await eslint.lintText('export const A = () => <x-a tone="new" />;', {
      filePath: 'a.jsx',
    });
    return result!.messages.map(({ message }) => message);
  };
  expect(await messages()).toEqual([expect.stringContaining('must be good or bad')]);
  writeFileSync(join(dir, 'm.json'), manifest([element('x-a', { tone: "'new'" })]));
  expect(await messages()).toEqual([]);
  writeFileSync(join(dir, 'm.json'), '{');
  expect(await messages()).toEqual([expect.stringContaining('m.json:1:2: this is not valid JSON')]);
});

test('a source that is missing stops check before any file', async () => {
  const { tagwright } = project({
    'tagwright.config.json': '{ "elements": ["./a.idl"] }',
    'a.html': '<p>',
  });
  expect(await tagwright('check', ...CONFIG, '@/a.html')).toEqual({
    code: 2,
    stdout: '',
    stderr: './a.idl: there is no such file or folder\n',
  });
});

test('a bound attribute under an allowed prefix stands for the attribute', async () => {
  const html = `<img :src="a" x-bind:alt="b"><img v-bind:src.prop="a" alt="">
    <a :href="a" target="_blank">a</a><div role="checkbox" :aria-checked="a">a</div>
    <img :srcs="a" alt=""><img :src="a" alt="" loading="soon">`;
  const found = await checked(html, '--allow-attributes', ':,x-,v-');
  expect(found).toEqual([
    expect.stringContaining('3 error missing-attribute'),
    expect.stringContaining('3 error invalid-value'),
  ]);
  expect(await checked('<img :src="a" alt="">', '--allow-attributes', 'x-')).toEqual([
    expect.stringContaining('missing-attribute'),
    expect.stringContaining('unknown-attribute'),
  ]);
});

test('convert leaves allowed attributes unwrapped, in a form that compiles', async () => {
  const html =
    '<button hx-get="/a" shiny count="2" odd="b"></button><svg><circle wobbleRate="2"/></svg>';
  const { code, tagwright } = await generated({ ...FILES, 'a.html': html }, ...CONFIG);
  const { stdout } = await tagwright(
    'convert',
    '--loose',
    '--allow-attributes',
    'hx-*',
    ...CONFIG,
    '@/a.html',
  );
  expect(stdout).toContain("{ 'hx-get': '/a', shiny: true, count: 2, ...unchecked({ odd: 'b' }) }");
  expect(stdout).toContain('S.circle({ wobbleRate: 2 })');
  const htmx =
    "import 'tagwright'; declare module 'tagwright' { interface GlobalAttributes { 'hx-get'?: string } }";
  expect(compile({ 'out.ts': code, 'a.ts': stdout, 'htmx.ts': htmx }, { published: true })).toEqual(
    [],
  );
});
