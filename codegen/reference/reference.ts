// docs/elements.md: each element's children, parents, attributes and roles.
import { builderName } from '../../src/model/lookup.js';
import type { Ban, ElementModel, Model } from '../../src/model/types.js';
import { conditionWords, listWords, nodeWords } from '../model/words.js';
import { toArray, unique, type Table } from '../records.js';
import { attributeLines } from './attributes.js';
import { code, codes, quoteTags } from './markdown.js';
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

Each element also takes the shared attributes and \`data-*\`. Attributes are listed under the WebIDL
interface that gives them, or under [the facts](contributing/specs.md#where-attributes-come-from) where no IDL
does. One in bold is required, and one struck through is deprecated. Roles are those allowed in any
case; attributes and the parent can narrow them. Hover an attribute in an editor for its values.`;

function childWords({ content, bans }: ElementModel): string {
  const conditionOf = ({ when }: Ban): string => (when ? ` when ${conditionWords(when)}` : '');
  const banned = unique(bans.map(conditionOf))
    .sort()
    .map((condition) => {
      const own = bans.filter((ban) => conditionOf(ban) === condition);
      return `At no depth${condition}: ${unique(own.map((ban) => ban.group ?? code(ban.label))).join(', ')}`;
    });
  return quoteTags([content.map((each) => each.says).join('; otherwise '), ...banned].join('. '));
}

function parentWords(model: Model, element: ElementModel, { categories, parents }: Places): string {
  const named = unique(parents.map((key) => model.elements[key]!.name));
  const places = [
    ...(categories.length ? [`any that takes ${quoteTags(listWords(categories, 'or'))}`] : []),
    ...(named.length ? [codes(named)] : []),
  ];
  return [
    places.join('; ') || 'none',
    ...element.neededAncestors.map(({ ancestor, when }) =>
      quoteTags(
        `Somewhere inside ${nodeWords(ancestor)}${when ? ` when ${conditionWords(when)}` : ''}`,
      ),
    ),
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
  return [
    `### ${href ? `[${title}](${href})` : title}${notes.length ? ` (${notes.join(', ')})` : ''}\n`,
    `- Children: ${childWords(element)}`,
    `- Parents: ${parentWords(model, element, places)}`,
    ...(groups.includes('presentation') ? ['- Takes the presentation attributes'] : []),
    ...attributeLines(element, key === '#custom' ? 'a custom element' : `<${name}>`),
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
    ([name, set]) =>
      `### ${GROUP_WORDS[name] ?? name}\n\n${attributeLines(set, 'an element').join('\n')}`,
  );
  return [INTRODUCTION, ...sections, '## Shared attributes', ...shared].join('\n\n');
}
