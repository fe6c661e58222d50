// The declarations for one custom element: its attributes, its slots and its builder.
import { stringLiteral } from '../convert/literals.js';
import type { CustomAttribute, CustomDefinition, Slot } from '../elements/definitions.js';
import { listWords } from '../model/words.js';
import { docComment } from './comments.js';
import { blockLines, builderLines, propertyLines, unionLines } from './layout.js';
import { capitalized } from './names.js';
import { typeOfCustom } from './value-types.js';

export interface Naming {
  readonly builder: string;
  /** What `customElement` is imported as. */
  readonly maker: string;
  /** Records the aliases among some types, and returns the types. */
  readonly use: (types: string[]) => string[];
}

/** Each is a list of lines. */
export function declarationsOf(
  element: CustomDefinition,
  { builder, maker, use }: Naming,
): string[][] {
  const { tag, attributes, unknownBases, slots, description, deprecated } = element;
  const stem = capitalized(builder);
  const properties = [...attributes.values()].flatMap((attribute) => [
    ...attributeComment(attribute),
    ...propertyLines('  ', attribute.name, use(typeOfCustom(attribute))),
  ]);
  if (unknownBases.length) {
    const bases = listWords(
      unknownBases.map((name) => `\`${name}\``),
      'and',
    );
    properties.push(
      ...docComment('  ', [`No manifest says which attributes come from ${bases}.`]),
      '  [name: string]: string | number | boolean | object | null | undefined;',
    );
  }
  const named = slots.flatMap(({ name }) => (name ? stringLiteral(name) : []));
  const slotList = slots.length ? `Slots:\n${slots.map(slotItem).join('\n')}` : undefined;
  return [
    [
      ...docComment('', [`The attributes of \`<${tag}>\`, beside the global ones.`]),
      ...blockLines('', `export interface ${stem}Attributes`, properties),
    ],
    named.length
      ? [
          ...docComment('', [`What \`slot\` can be on a child of \`<${tag}>\`.`]),
          ...unionLines('', `export type ${stem}Slot =`, named),
        ]
      : [],
    [
      ...docComment('', [description ?? `\`<${tag}>\``, slotList], deprecated),
      ...builderLines(builder, `${stem}Attributes`, maker, tag),
    ],
  ];
}

function attributeComment(attribute: CustomAttribute): string[] {
  const { description, deprecated, accepts, type, default: initial } = attribute;
  const isTelling = initial && !/^(?:undefined|null|false|''|"")$/.test(initial);
  return docComment(
    '  ',
    [
      description,
      accepts.unresolved && type
        ? `Takes text. Its type in the manifest is \`${oneLine(type)}\`.`
        : '',
      isTelling ? `Default: \`${oneLine(initial)}\`.` : '',
    ],
    deprecated,
  );
}

function slotItem({ name, description, deprecated }: Slot): string {
  const status = deprecated === undefined ? '' : ` (deprecated${deprecated && `: ${deprecated}`})`;
  return oneLine(
    `- ${name ? `\`${name}\`` : '(default)'}${status}${description ? `: ${description}` : ''}`,
  );
}

const oneLine = (text: string): string => text.replace(/\s+/g, ' ');
