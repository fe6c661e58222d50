// The tables that exist at run time: the model itself, and what the tree needs from it.
import { attributeSetOf, elementKey, isAddress, URL_SYNTAXES } from '../../src/model/lookup.js';
import type { AttributeModel, Model, ValueType } from '../../src/model/types.js';
import { ANIMATES, type AttributeSyntax } from '../../src/tree/tag.js';
import { stop } from '../errors.js';
import { sortKeys } from '../records.js';
import { constant, literal, literals, type SourceFile } from './file.js';

export const NAMESPACES = ['html', 'svg', 'mathml'] as const;

export { URL_SYNTAXES };

export function isTrueOrFalse(type: ValueType): boolean {
  return (
    type.kind === 'keyword' && type.keywords.includes('true') && type.keywords.includes('false')
  );
}

function syntaxOf(
  name: string,
  { values }: AttributeModel,
  flags: number,
): AttributeSyntax | undefined {
  const { type, when } = values[0]!;
  if (when) return undefined;
  if (name.startsWith('aria-')) return type.kind === 'list' ? 'tokens' : undefined;
  if (type.kind === 'document') return 'document';
  if (type.kind === 'list' && type.separator === 'comma') return 'commas';
  if (isTrueOrFalse(type)) return 'keyword';
  if (type.kind !== 'syntax') return undefined;
  if (isAddress(name, type)) return 'url';
  return flags & ANIMATES && /^<(animatable-value|list-of-value)>$/.test(type.name)
    ? 'animated'
    : undefined;
}

function syntaxFile(model: Model): SourceFile {
  const table: Record<string, AttributeSyntax> = {};
  for (const owner of [...Object.values(model.groups), ...Object.values(model.elements)]) {
    for (const [name, attribute] of Object.entries(owner.attributes)) {
      const syntax = syntaxOf(name, attribute, 'flags' in owner ? (owner.flags as number) : 0);
      const known = table[name.toLowerCase()];
      if (syntax && known && syntax !== known)
        stop(`"${name}" is written both as ${known} and as ${syntax}`);
      if (syntax) table[name.toLowerCase()] = syntax;
    }
  }
  const inHtml = new Set(
    Object.values(model.elements)
      .filter(({ namespace }) => namespace === 'html')
      .flatMap((element) => Object.keys(attributeSetOf(model, element).attributes)),
  );
  const all = Object.entries(sortKeys(table));
  // An HTML builder's element can end up inside SVG, so it guards every address.
  const html = all.filter(([name, syntax]) => syntax === 'url' || inHtml.has(name));
  const declare = (name: string, entries: typeof all) =>
    constant(
      name,
      'ReadonlyMap<string, AttributeSyntax>',
      `/* @__PURE__ */ new Map(${literal(entries)})`,
    );
  return {
    path: 'syntax.ts',
    types: { '../tree/tag.js': ['AttributeSyntax'] },
    statements: [declare('syntax', all), declare('htmlSyntax', html)],
  };
}

function flagsFile(model: Model): SourceFile {
  const current = Object.values(model.elements).map((each) => [
    elementKey(each.name, each.namespace),
    each.flags,
  ]);
  const entries = [...current, ...Object.entries(model.obsoleteElements)].filter(
    ([, flags]) => flags,
  );
  return {
    path: 'flags.ts',
    statements: [
      constant(
        'flagsByKey',
        'ReadonlyMap<string, number>',
        `/* @__PURE__ */ new Map(${literal(entries)})`,
      ),
    ],
  };
}

/** Each is a constant of its own, so that a bundle has only those that it reads. */
function listsFile({ lists, namespaces }: Model): SourceFile {
  const sets = Object.entries(lists).map(([name, items]) =>
    constant(name, 'ReadonlySet<string>', `/* @__PURE__ */ new Set(${literal(items)})`),
  );
  const type = `Readonly<Record<${literals(Object.keys(namespaces))}, string>>`;
  return {
    path: 'lists.ts',
    statements: [...sets, constant('namespaces', type, literal(namespaces))],
  };
}

function modelFiles({ elements, ...shared }: Model): SourceFile[] {
  const types = { '../../model/types.js': ['Model'] };
  const parts = NAMESPACES.map((namespace): SourceFile => {
    const own = Object.entries(elements).filter(([, element]) => element.namespace === namespace);
    return {
      path: `model/${namespace}.ts`,
      types,
      statements: [constant(namespace, "Model['elements']", literal(Object.fromEntries(own)))],
    };
  });
  const whole = `{ ...shared, elements: { ${NAMESPACES.map((namespace) => `...${namespace}`).join()} } }`;
  return [
    ...parts,
    {
      path: 'model/shared.ts',
      types,
      statements: [constant('shared', "Omit<Model, 'elements'>", literal(shared))],
    },
    {
      path: 'model/index.ts',
      types,
      values: Object.fromEntries(
        [...NAMESPACES, 'shared'].sort().map((name) => [`./${name}.js`, [name]]),
      ),
      statements: [constant('model', 'Model', whole)],
    },
  ];
}

export function runTimeFiles(model: Model): SourceFile[] {
  return [syntaxFile(model), flagsFile(model), listsFile(model), ...modelFiles(model)];
}
