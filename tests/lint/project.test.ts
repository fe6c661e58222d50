// How `lint` gets from one file to another, and where it puts a finding.
import { expect, test } from 'vitest';
import { brief, lintFiles } from './support.js';

const BOX = 'export const Box = () => <div />;';
const page = (source: string, imports = '{ Box }', use = '<Box />') =>
  `import ${imports} from '${source}';\nexport const Page = () => <p>${use}</p>;`;
const json = JSON.stringify;

test.each<[string, Record<string, string>]>([
  ['a .js name for a .tsx file', { 'a.tsx': page('./box.js'), 'box.tsx': BOX }],
  ['JSX in a .js file', { 'a.js': page('./box'), 'box.js': BOX }],
  [
    'barrels that go in a circle',
    {
      'a.tsx': page('./kit', '{ Tile }', '<Tile />'),
      'kit/index.ts': "export * from './other'; export * from './more';",
      'kit/other.ts': "export * from './index';",
      'kit/more.ts': "export { Box as Tile } from './box';",
      'kit/box.tsx': BOX,
    },
  ],
  [
    'namespaces and a default export',
    {
      'a.tsx': page('./kit', '* as Kit', '<Kit.Layout.Box />'),
      'kit.ts': "export * as Layout from './layout';",
      'layout.ts': "export { default as Box } from './box';",
      'box.tsx': 'export default function () { return <div />; }',
    },
  ],
  [
    'lazy',
    {
      'a.tsx': `import { lazy } from 'react';
        const Box = lazy(() => import('./box').then((module) => ({ default: module.Box })));
        export const Page = () => <p><Box /></p>;`,
      'box.tsx': BOX,
    },
  ],
  [
    'require',
    {
      'a.jsx': "const { Box } = require('./box'); module.exports = () => <p><Box /></p>;",
      'box.jsx': 'const Box = () => <div />; module.exports = { Box };',
    },
  ],
  [
    'paths, in a tsconfig that extends what is not installed',
    {
      'src/a.tsx': page('@/box'),
      'src/box.tsx': BOX,
      'tsconfig.json': '{ /* ours */ "extends": ["@gone/tsconfig", "./config/base"], }',
      'config/base.json': json({ compilerOptions: { paths: { '@/*': ['../src/*'] } } }),
    },
  ],
  [
    'paths, in a tsconfig that is referred to',
    {
      'src/a.tsx': page('~/box'),
      'src/box.tsx': BOX,
      'tsconfig.json': json({ files: [], references: [{ path: './tsconfig.app.json' }] }),
      'tsconfig.app.json': json({ compilerOptions: { paths: { '~/*': ['./src/*'] } } }),
    },
  ],
  [
    'baseUrl',
    {
      'src/pages/a.tsx': page('kit/box'),
      'src/kit/box.tsx': BOX,
      'tsconfig.json': json({ compilerOptions: { baseUrl: 'src' } }),
    },
  ],
  [
    '#imports',
    {
      'a.tsx': page('#kit/box'),
      'kit/box.tsx': BOX,
      'package.json': json({ imports: { '#kit/*': './kit/*.js' } }),
    },
  ],
  [
    'a package of a pnpm workspace, by its exports',
    {
      'apps/web/a.tsx': page('@acme/kit/box'),
      'pnpm-workspace.yaml': 'packages: [apps/*, packages/*]',
      'packages/kit/package.json': json({ name: '@acme/kit', exports: { './*': './parts/*.tsx' } }),
      'packages/kit/parts/box.tsx': BOX,
    },
  ],
  [
    'a package of an npm workspace that has not been built',
    {
      'apps/web/a.tsx': page('kit'),
      'package.json': json({ workspaces: ['packages/*'] }),
      'packages/kit/package.json': json({ name: 'kit', main: 'dist/index.js' }),
      'packages/kit/src/index.tsx': BOX,
    },
  ],
  [
    'builder calls in a file that imports no builder',
    {
      'a.ts': "import { Box, Text } from './kit'; export const Page = () => Text(Box());",
      'kit.ts': `export * from './more'; import { div } from 'tagwright';
        export const Box = () => div();`,
      'more.ts': "export { p as Text } from 'tagwright';",
    },
  ],
])('follows %s', (_, files) => {
  expect(brief(lintFiles(files))).toEqual(['error div in p']);
});

test.each<[string, Record<string, string>]>([
  ['a file that is missing', { 'a.tsx': page('./box') }],
  ['a file that does not parse', { 'a.tsx': page('./box'), 'box.tsx': `${BOX} (` }],
  ['an installed package', { 'a.tsx': page('kit'), 'node_modules/kit/index.js': BOX }],
  ['a constant that is itself', { 'a.tsx': page('./b'), 'b.ts': "export { Box } from './b';" }],
  [
    'a Link of Next 12, which renders no element of its own',
    {
      'a.tsx': `import Link from 'next/link'; export default () => <Link href="/"><a /></Link>;`,
      'package.json': json({ dependencies: { next: '^12.3.0' } }),
    },
  ],
])('knows nothing of %s', (_, files) => expect(lintFiles(files)).toEqual([]));

test.each([
  [{ 'tsconfig.json': json({ compilerOptions: { jsxImportSource: 'hono/jsx' } }) }, []],
  [{ 'package.json': json({ dependencies: { 'solid-js': '1' } }) }, []],
  [{ 'package.json': json({ dependencies: { hono: '4', react: '19' } }) }, ['error tr in table']],
])('takes the dialect from %j', (files, expected) => {
  const table = 'export default () => <table><tr><td /></tr></table>;';
  expect(brief(lintFiles({ 'a.tsx': table, ...files }))).toEqual(expected);
});

const kit = {
  'text.tsx': '\n\n\nexport const Lead = (props) => <p {...props} />;',
  'badge.tsx': 'const Pill = () => <div />;\nexport const Badge = () => <Pill />;',
};

test('a finding stands where the two elements meet, with the trail to each', () => {
  const text = `import { Badge } from './badge'; import { Lead } from './text';
export const Page = () => <Lead>
  <Badge />
</Lead>;`;
  expect(lintFiles({ 'page.tsx': text, ...kit })).toEqual([
    {
      line: 3,
      elementLine: 3,
      column: 3,
      severity: 'error',
      code: 'invalid-child',
      message: expect.stringContaining(
        '<div> from Badge (badge.tsx:1) is inside <p> from Lead (text.tsx:4).',
      ),
      related: [
        { file: 'page.tsx', line: 3, column: 3, message: '<div> comes from Badge' },
        { file: 'badge.tsx', line: 2, column: 28, message: '<div> comes from Pill' },
        { file: 'badge.tsx', line: 1, column: 20, message: '<div> is written here' },
        { file: 'page.tsx', line: 2, column: 27, message: '<p> comes from Lead' },
        { file: 'text.tsx', line: 4, column: 32, message: '<p> is written here' },
      ],
    },
  ]);
});

test('a fault inside a component is in its file, and not in those that use it', () => {
  const files = {
    'a.tsx':
      "import { Card } from './card'; export default () => <main><Card id='a'><b /></Card></main>;",
    'card.tsx': 'export const Card = ({ id, children }) => <p id={id}><div>{children}</div></p>;',
  };
  expect(lintFiles(files)).toEqual([]);
  expect(brief(lintFiles({ 'card.tsx': '', ...files }))).toEqual(['error div in p']);
});

test('a fault that an argument causes is where the argument is given', () => {
  const text = `const Card = ({ as: Tag = 'div' }) => <section><Tag><div /></Tag></section>;
const A = () => <Card />;
const B = () => <Card as="p" />;`;
  expect(lintFiles({ 'a.tsx': text })).toMatchObject([{ line: 3, column: 17 }]);
});

test('a fault of an attribute is at the attribute, in columns of UTF-16 units', () => {
  const found = lintFiles({ 'a.tsx': '\r\n/* 😀é */ <div id="a" tabIndex="x" />' });
  expect(found).toMatchObject([{ line: 2, column: 23, code: 'invalid-number', related: [] }]);
});

test('the config says what the components of a package render', () => {
  const files = {
    'a.tsx': "import { Text } from 'my-ui'; export default () => <Text><div /></Text>;",
  };
  expect(lintFiles(files)).toEqual([]);
  expect(brief(lintFiles(files, { components: { 'my-ui#Text': 'p' } }))).toEqual([
    'error div in p',
  ]);
});
