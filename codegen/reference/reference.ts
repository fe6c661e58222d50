// docs/elements.md: each element's children, parents, attributes and roles.
import { builderName } from '../../src/model/lookup.js';
import type { AttributeSet, ElementModel, Model } from '../../src/model/types.js';
import { isAlways } from '../model/logic.js';
import { listWords, nodeWords } from '../model/words.js';
import { toArray, unique, type Table } from '../records.js';
import { placeFinder, type Places } from './parents.js';

const SECTIONS = {
  html: ['HTML', 'tagwright'],
  svg: ['SVG', 'tagwright/svg'],
  mathml: ['MathML', 'tagwright/mathml'],
} as const;

const GROUP_WORDS: Table<string> = {
  aria: 'ARIA, on every element as its role allows',
  events: 'Event handlers, on every element',
  html: 'On every HTML element',
  svg: 'On every SVG element',
  mathml: 'On every MathML element',
  presentation: 'Presentation attributes of SVG',
};

const INTRODUCTION = `<!-- Written by \`npm run generate\` from specs/. Do not edit. -->

# Elements

[HTML](#html) · [SVG](#svg) · [MathML](#mathml) · [Shared attributes](#shared-attributes)

Each element also takes the shared attributes and \`data-*\`. An attribute in bold is required, one
with † depends on other attributes or on the parent, and one struck through is deprecated. Roles
are those allowed in any case; attributes and the parent can narrow them. Hover a builder or an
attribute in an editor for its values and conditions.`;

const code = (text: string): string => `\`${text}\``;
const codes = (names: readonly string[]): string => names.map(code).join(', ');
const quoteTags = (text: string): string => text.replace(/<([^>]+)>/g, '`$1`');

function attributeWords({ attributes, rules }: AttributeSet): string[] {
  return Object.entries(attributes).map(([name, { deprecated }]) => {
    const own = rules.filter((rule) =>
      'needs' in rule ? rule.needs.includes(name) : rule.refuses === name,
    );
    if (deprecated) return `~~${code(name)}~~`;
    if (own.some((rule) => 'needs' in rule && rule.needs.length === 1 && isAlways(rule.when)))
      return `**${code(name)}**`;
    return code(name) + (own.length ? '†' : '');
  });
}

function childWords({ content, bans }: ElementModel): string {
  const banned = unique(bans.map((ban) => (ban.group ?? code(ban.label)) + (ban.when ? '†' : '')));
  const takes = quoteTags(content.map((each) => each.says).join('; otherwise '));
  return banned.length ? `${takes}. At no depth: ${banned.join(', ')}` : takes;
}

function parentWords(model: Model, element: ElementModel, { categories, parents }: Places): string {
  const named = unique(parents.map((key) => model.elements[key]!.name));
  const places = [
    ...(categories.length ? [`any that takes ${quoteTags(listWords(categories, 'or'))}`] : []),
    ...(named.length ? [codes(named)] : []),
  ];
  return [
    places.join('; ') || 'none',
    ...element.neededAncestors
      .filter(({ when }) => !when)
      .map(({ ancestor }) => `Somewhere inside ${quoteTags(nodeWords(ancestor))}`),
    ...toArray(element.onlyInside).map((each) => `Only inside ${quoteTags(nodeWords(each))}`),
  ].join('. ');
}

function roleWords({ aria }: ElementModel): string {
  const implicit = unique(aria.flatMap((each) => toArray(each.implicitRole))).sort();
  const listed = unique(aria.flatMap(({ roles }) => (roles === 'any' ? [] : roles)));
  const others = aria.some(({ roles }) => roles === 'any')
    ? 'any'
    : codes(listed.filter((role) => !implicit.includes(role)).sort());
  if (!implicit.length) return others || 'none';
  return `${codes(implicit)} (implicit)${others && `; ${others}`}`;
}

function entry(model: Model, key: string, places: Places): string {
  const element = model.elements[key]!;
  const { name, href, deprecated, groups } = element;
  const title = key === '#custom' ? 'Custom elements' : code(name);
  const notes = [
    ...(builderName(name) === name ? [] : [`builder ${code(builderName(name))}`]),
    ...(deprecated ? ['deprecated'] : []),
  ];
  const attributes = [
    ...attributeWords(element),
    ...(groups.includes('presentation') ? ['the presentation attributes'] : []),
  ];
  return [
    `### ${href ? `[${title}](${href})` : title}${notes.length ? ` (${notes.join(', ')})` : ''}\n`,
    `- Children: ${childWords(element)}`,
    `- Parents: ${parentWords(model, element, places)}`,
    ...(attributes.length ? [`- Attributes: ${attributes.join(', ')}`] : []),
    `- Roles: ${roleWords(element)}`,
  ].join('\n');
}

export function reference(model: Model): string {
  const placesOf = placeFinder(model);
  const sections = Object.entries(SECTIONS).flatMap(([namespace, [title, module]]) => [
    `## ${title}\n\nImport these from ${code(module)}.`,
    ...Object.keys(model.elements)
      .filter((key) => model.elements[key]!.namespace === namespace)
      .map((key) => entry(model, key, placesOf(key))),
  ]);
  const shared = Object.entries(model.groups).map(
    ([name, set]) => `- ${GROUP_WORDS[name] ?? name}: ${attributeWords(set).join(', ')}`,
  );
  return [INTRODUCTION, ...sections, '## Shared attributes', shared.join('\n')].join('\n\n');
}
