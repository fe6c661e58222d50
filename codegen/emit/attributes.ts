// The interfaces that name each attribute and give its value a type.
import type { StatementStructures } from 'ts-morph';
import { isNegative, rolesOf, standsBare } from '../../src/model/lookup.js';
import type {
  AttributeModel,
  AttributeSet,
  ElementModel,
  ValueType,
} from '../../src/model/types.js';
import { isAlways } from '../model/logic.js';
import { unique, type Table } from '../records.js';
import { CUSTOM, valueType } from './conditions.js';
import {
  declareInterface,
  literal,
  literals,
  pascalCase,
  property,
  typeAlias,
  union,
  type Property,
  type SourceFile,
} from './file.js';
import { attributeHover } from './hover.js';
import { isTrueOrFalse, URL_SYNTAXES } from './run-time.js';
import type { Spec } from './specs.js';
import type { Vocabulary } from './vocabulary.js';

export const VALUE_TYPES = [
  'Classes',
  'Data',
  'Keywords',
  'OtherText',
  'Style',
  'Tokens',
  'Unset',
  'Url',
];

const GROUP_NAMES: Table<string> = {
  aria: 'AriaAttributes',
  events: 'EventAttributes',
  html: 'HtmlGlobalAttributes',
  svg: 'SvgGlobalAttributes',
  mathml: 'MathmlGlobalAttributes',
  presentation: 'PresentationAttributes',
};

/** The global attributes that builders take, and that stay out of the interfaces which props extend. */
export const UNDECLARED = 'HtmlUndeclaredAttributes';

/** Past this many keywords, an error shows a name for them and not the list. */
const LONGEST_LIST = 5;

export const attributesName = (key: string): string =>
  `${pascalCase(key.replace(/^\w+:/, ''))}Attributes`;

function typesOf(type: ValueType, name: string): string[] {
  switch (type.kind) {
    case 'boolean':
      return ['boolean'];
    case 'text':
    case 'pattern':
      return ['string', 'number'];
    case 'number':
      return ['number'];
    case 'document':
      return ['Markup<string>'];
    case 'handler':
      return [`Handler<${literal(type.event)}>`];
    case 'keyword': {
      // What may be empty may be left out with `flag && value`.
      const unset = type.keywords.includes('') && !type.keywords.some(isNegative) ? ['false'] : [];
      return [...type.keywords.map(literal), ...(isTrueOrFalse(type) ? ['boolean'] : unset)];
    }
    case 'list':
      if (type.item.kind === 'keyword')
        return [`Keywords<${literals(type.item.keywords)}>`, "''", 'boolean'].slice(
          0,
          name.startsWith('aria-') ? 1 : 3,
        );
      if (type.item.kind === 'number') return ['string', 'readonly number[]'];
      return name === 'class' ? ['Classes'] : ['string', 'Tokens'];
    case 'some':
      return type.of.flatMap((each) => typesOf(each, name));
    case 'syntax':
      if (URL_SYNTAXES.includes(type.name)) return ['Url'];
      if (type.name === '<css-declaration-list>') return ['Style'];
      if (type.name === 'CssVariable') return ['`var(--${string})`'];
      if (type.name === 'ValidCustomCommand') return ['`--${string}`'];
      if (/^(LinkType|AutoComplete)/.test(type.name)) return ['string', 'Tokens'];
      return /^(<|NoEmptyAny$|OneLineAny$)/.test(type.name) ? ['string', 'number'] : ['string'];
  }
}

/** Whether it takes anything where none of its conditions holds. */
const isOtherwiseFree = ({ values }: AttributeModel): boolean =>
  values.every((each) => each.when) && !values.every(({ type }) => type.kind === 'keyword');

/** The type of all that an element's builder takes. */
export function takenType(key: string, { namespace, attributes }: ElementModel): string {
  const declared = attributesName(key);
  const free = Object.keys(attributes).filter((name) => isOtherwiseFree(attributes[name]!));
  const all = namespace === 'html' ? `Plus<${declared}, ${UNDECLARED}>` : declared;
  return free.length ? `Taken<${all}, ${literals(free)}>` : `Taken<${all}>`;
}

/** Writes attribute interfaces, and gathers the named keyword unions that they use. */
export class AttributeWriter {
  private readonly keywords = new Map<string, string>();

  constructor(private readonly vocabulary: Vocabulary) {}

  get keywordNames(): string[] {
    return [...this.keywords.values()];
  }

  keywordsFile(): SourceFile {
    return {
      path: 'keywords.ts',
      types: { '../types/values.js': VALUE_TYPES, './roles.js': this.vocabulary.roleAliases.names },
      statements: [...this.keywords].map(([type, name]) => typeAlias(name, type)),
    };
  }

  groups(): StatementStructures[] {
    const everywhere = ['aria', 'events'];
    const { groups: sets } = this.vocabulary.model;
    const groups = Object.entries(sets).map(([group, set]) => {
      const isNamespace = group in { html: 0, svg: 0, mathml: 0 };
      const { role: _perElement, ...attributes } = this.partOf(group, 'declared');
      const properties = this.properties(
        { ...set, attributes },
        group === 'presentation' || isNamespace ? pascalCase(group) : '',
      );
      return declareInterface(GROUP_NAMES[group]!, properties, {
        extends: isNamespace ? ['GlobalAttributes'] : [],
      });
    });
    const global = declareInterface('GlobalAttributes', [], {
      extends: everywhere.map((group) => GROUP_NAMES[group]!),
      index: ['`data-${string}`', 'Data'],
      doc: 'The attributes of every element. Augment it to add your own.',
    });
    const undeclared = declareInterface(
      UNDECLARED,
      this.properties({ ...sets['html']!, attributes: this.partOf('html', 'undeclared') }, 'Html'),
      { doc: 'Builders take these too. Their names are left free for the props of components.' },
    );
    return [global, ...groups, undeclared];
  }

  private partOf(group: string, part: 'declared' | 'undeclared'): AttributeSet['attributes'] {
    const { groups, lists } = this.vocabulary.model;
    const undeclared = (group === 'html' && lists['undeclaredAttributes']) || [];
    const entries = Object.entries(groups[group]!.attributes);
    return Object.fromEntries(
      entries.filter(([name]) => undeclared.includes(name) === (part === 'undeclared')),
    );
  }

  element(key: string, element: ElementModel, compared: Spec['compared']): StatementStructures {
    const { model, roleAliases } = this.vocabulary;
    const bases = element.groups
      .filter((group) => group !== 'aria' && group !== 'events')
      .map((group) => {
        const hidden = Object.keys(this.partOf(group, 'declared')).filter(
          (name) => name in element.attributes || name in element.refused,
        );
        return hidden.length
          ? `Omit<${GROUP_NAMES[group]}, ${literals(hidden)}>`
          : GROUP_NAMES[group]!;
      });
    const roles = unique(element.aria.flatMap((each) => rolesOf(model, each))).sort();
    const role = property(
      'role',
      roles.length ? `Keywords<${roleAliases.write(roles)}>` : 'Unset',
      {
        hasQuestionToken: true,
        docs: [
          attributeHover(
            'role',
            {
              ...model.groups['aria']!.attributes['role']!,
              values: [{ type: { kind: 'syntax', name: 'Role' } }],
            },
            [],
          ),
        ],
      },
    );
    const owner = key === CUSTOM ? 'a custom element' : `\`<${element.name}>\``;
    return declareInterface(
      attributesName(key),
      [...this.properties(element, pascalCase(key), element, compared), role],
      {
        extends: bases,
        doc: `The attributes of ${owner}. Augment it to add your own.`,
      },
    );
  }

  private properties(
    set: AttributeSet,
    prefix: string,
    owner?: ElementModel,
    compared?: Spec['compared'],
  ): Property[] {
    return Object.entries(set.attributes).map(([name, attribute]) => {
      const required = set.rules.some(
        (rule) => 'needs' in rule && isAlways(rule.when) && rule.needs.join() === name,
      );
      const type = this.valueType(name, attribute, [...(compared?.get(name) ?? [])], prefix);
      return property(name, required ? `Exclude<${type}, Unset>` : type, {
        hasQuestionToken: !required,
        docs: [attributeHover(name, attribute, set.rules, owner)],
      });
    });
  }

  private valueType(
    name: string,
    attribute: AttributeModel,
    compared: string[],
    prefix: string,
  ): string {
    const { values, suggestions = [], nonNegative } = attribute;
    const types = unique([
      ...values.flatMap(({ type }) => typesOf(type, name)),
      ...(isOtherwiseFree(attribute) ? ['string', 'number'] : []),
    ]).map((type) => (type === 'false' && standsBare(attribute) ? 'boolean' : type));
    // The compiler keeps a value's literal type only where the declared type has literals.
    const offered = [
      ...suggestions,
      ...(types.includes('string') && !nonNegative
        ? compared.filter((value) => !/[/,]/.test(value))
        : []),
    ];
    const members = unique([...offered.map(valueType), ...types]);
    const count = members.filter((member) => /^("|`\$)/.test(member)).length;
    const open = members.map((member) =>
      count && member === 'string'
        ? 'OtherText'
        : count && member === 'Tokens'
          ? 'Exclude<Tokens, string>'
          : member,
    );
    const complete = open.some((member) =>
      /^(Classes|Url|Style|Tokens|Handler<|Keywords<)/.test(member),
    );
    const type = union([
      ...open.filter((member) => member !== 'string' || !open.includes('Tokens')),
      ...(complete ? [] : ['Unset']),
    ]);
    if (count <= LONGEST_LIST && !type.startsWith('Keywords<')) return type;
    if (!this.keywords.has(type)) this.keywords.set(type, `${prefix}${pascalCase(name)}Keyword`);
    return this.keywords.get(type)!;
  }
}

export const groupNames = (): string[] => ['GlobalAttributes', ...Object.values(GROUP_NAMES)];
