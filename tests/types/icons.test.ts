import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseFragment, type DefaultTreeAdapterTypes as Tree } from 'parse5';
import { render } from 'tagwright';
import * as S from 'tagwright/svg';
import { expect, test } from 'vitest';
import { root } from '../../harness/scratch.js';
import { compile } from '../../harness/tsc.js';

interface Shape {
  tag: string;
  attributes: Record<string, string>;
  children: (Shape | string)[];
}

function shapesOf(parent: Tree.ParentNode): Shape['children'] {
  return parent.childNodes.flatMap((node): Shape['children'] => {
    if (!('tagName' in node)) return 'value' in node && node.value.trim() ? [node.value] : [];
    const names = node.attrs.map(({ prefix, name, value }) => [
      prefix ? `${prefix}:${name}` : name,
      value,
    ]);
    return [{ tag: node.tagName, attributes: Object.fromEntries(names), children: shapesOf(node) }];
  });
}

function asCall(shape: Shape | string): string {
  if (typeof shape === 'string') return JSON.stringify(shape);
  return `S.${shape.tag}(${[JSON.stringify(shape.attributes), ...shape.children.map(asCall)].join(', ')})`;
}

const folder = join(root, 'node_modules/bootstrap-icons/icons');
const icons = readdirSync(folder).map(
  (name) => shapesOf(parseFragment(readFileSync(join(folder, name), 'utf8')))[0]!,
);

test('every Bootstrap icon compiles as builder calls', () => {
  expect(icons.length).toBeGreaterThan(2000);
  const source = [
    "import * as S from 'tagwright/svg';",
    ...icons.map((icon) => `${asCall(icon)};`),
  ];
  expect(compile({ 'icons.ts': source.join('\n') })).toEqual([]);
});

test('and renders to the same tree', () => {
  for (const icon of icons) {
    const node = new Function('S', `return ${asCall(icon)}`)(S);
    expect(shapesOf(parseFragment(render(node)))).toEqual([icon]);
  }
});
