// The typed builders: for each namespace, its attributes, its rules and the builders themselves.
import { builderName } from '../../src/model/lookup.js';
import type { Model } from '../../src/model/types.js';
import { RESTRICTED } from '../../src/tree/restrictions.js';
import {
  attributesName,
  AttributeWriter,
  groupNames,
  takenType,
  UNDECLARED,
  VALUE_TYPES,
} from './attributes.js';
import { CUSTOM } from './conditions.js';
import { constant, declareInterface, literal, property, type SourceFile } from './file.js';
import { elementHover } from './hover.js';
import { NAMESPACES } from './run-time.js';
import { declareSpecs, specName, specOf } from './specs.js';
import { stylesFile } from './styles.js';
import { Vocabulary } from './vocabulary.js';

export function builderFiles(model: Model): SourceFile[] {
  const vocabulary = new Vocabulary(model);
  const writer = new AttributeWriter(vocabulary);
  const groups = writer.groups();
  const keysIn = (namespace: string): string[] =>
    Object.keys(model.elements).filter((key) => model.elements[key]!.namespace === namespace);
  const attributeImports = (up: string): SourceFile['types'] => ({
    [`${up}../types/content.js`]: ['Markup'],
    [`${up}../types/handlers.js`]: ['Handler'],
    [`${up}../types/values.js`]: VALUE_TYPES,
    [`${up || './'}keywords.js`]: writer.keywordNames,
    [`${up || './'}roles.js`]: vocabulary.roleAliases.names,
  });

  const perNamespace = NAMESPACES.flatMap((namespace): SourceFile[] => {
    const keys = keysIn(namespace);
    const specs = keys.map((key) =>
      specOf(vocabulary, key, attributesName(key), takenType(key, model.elements[key]!)),
    );
    const interfaces = specs.map(({ key, compared }) =>
      writer.element(key, model.elements[key]!, compared),
    );
    const syntax = namespace === 'html' ? 'htmlSyntax' : 'syntax';
    const builders = keys
      .filter((key) => key !== CUSTOM)
      .map((key) => {
        const { name, flags } = model.elements[key]!;
        const type = `Builder<${specName(key)}>`;
        const rest = flags & RESTRICTED ? `${syntax}, restrictions` : syntax;
        const value = `/* @__PURE__ */ define(${literal(name)}, ${literal(namespace)}, ${flags}, ${rest})`;
        return constant(builderName(name), type, value, elementHover(model, model.elements[key]!));
      });
    return [
      {
        path: `${namespace}/attributes.ts`,
        types: { ...attributeImports('../'), '../global-attributes.js': groupNames() },
        statements: interfaces,
      },
      {
        path: `${namespace}/rules.ts`,
        types: {
          '../../types/check/spec.js': ['Test'],
          '../../types/content.js': ['Content'],
          '../../types/taken.js': ['Plus', 'Taken'],
          '../global-attributes.js': [UNDECLARED],
          '../kinds.js': vocabulary.kindAliases.names,
          '../roles.js': vocabulary.roleAliases.names,
          './attributes.js': keys.map(attributesName),
        },
        statements: declareSpecs(specs),
      },
      {
        path: `${namespace}/builders.ts`,
        values: {
          '../../tree/builder.js': ['define'],
          '../../tree/restrictions.js': ['restrictions'],
          '../syntax.js': [syntax],
        },
        types: { '../../types/builder.js': ['Builder'], './rules.js': keys.map(specName) },
        statements: builders,
      },
    ];
  });

  const byTag = Object.keys(model.elements).map((key) => property(key, specName(key)));
  return [
    ...perNamespace,
    { path: 'global-attributes.ts', types: attributeImports(''), statements: groups },
    {
      path: 'elements.ts',
      types: Object.fromEntries(
        NAMESPACES.map((namespace) => [`./${namespace}/rules.js`, keysIn(namespace).map(specName)]),
      ),
      statements: [
        declareInterface('Elements', byTag, {
          doc: 'The rules of each element, by its key in the model.',
        }),
      ],
    },
    writer.keywordsFile(),
    stylesFile(model.styleNames),
    vocabulary.kindsFile(),
    vocabulary.rolesFile(),
  ];
}
