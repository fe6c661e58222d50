// The text that editors show for a builder or an attribute. All of it comes from the model.
import { rolesOf } from '../../src/model/lookup.js';
import type {
  AttributeModel,
  AttributeRule,
  ElementModel,
  Model,
  Support,
  ValueType,
} from '../../src/model/types.js';
import { conditionWords, listWords, nodeWords } from '../model/words.js';
import { toArray, unique, type Table } from '../records.js';

const SYNTAX_WORDS: Table<string> = {
  BCP47: 'a language tag',
  BaseURL: 'a URL',
  CssVariable: 'a `var()`',
  DOMID: 'an id',
  NoEmptyAny: 'text that is not empty',
  NonEmptyURL: 'a URL',
  OneLineAny: 'one line of text',
  URL: 'a URL',
};

const code = (text: string): string => `\`${text}\``;

/** Hover text is Markdown, where a bare tag would vanish. */
const quoteTags = (text: string): string => text.replace(/<[^>]+>/g, code);

export function valueWords(type: ValueType): string {
  switch (type.kind) {
    case 'boolean':
      return 'a boolean';
    case 'text':
      return 'text';
    case 'document':
      return 'a node';
    case 'handler':
      return `code from the \`js\` tag, or a function of a ${code(type.event)} for \`toDom\``;
    case 'keyword':
      return listWords(
        type.keywords.map((keyword) => (keyword ? code(keyword) : 'no value')),
        'or',
      );
    case 'number': {
      const bounds = Object.entries({ from: type.min, above: type.above, 'up to': type.max })
        .filter(([, bound]) => bound !== undefined)
        .map((bound) => bound.join(' '));
      return [type.integer ? 'an integer' : 'a number', ...bounds].join(' ');
    }
    case 'list':
      return `a ${type.separator}-separated list, each item ${valueWords(type.item)}`;
    case 'syntax':
      return SYNTAX_WORDS[type.name] ?? `a value of the type ${code(type.name)}`;
    case 'pattern':
      return `text that matches ${code(type.source)}`;
    case 'some':
      return unique(type.of.map(valueWords)).join(', or ');
  }
}

function supportLines({ baseline, deprecated, href }: Support): string[] {
  const status = {
    high: 'Baseline: widely available.',
    low: 'Baseline: newly available.',
    false: 'Not Baseline: limited availability.',
  };
  return [
    ...(baseline === undefined ? [] : [status[`${baseline}`]]),
    ...(href ? [`@see ${href}`] : []),
    ...(deprecated ? ['@deprecated Its standard discourages or has dropped it.'] : []),
  ];
}

export function attributeHover(
  name: string,
  attribute: AttributeModel,
  rules: readonly AttributeRule[],
  owner?: ElementModel,
): string {
  const values = attribute.values.map(
    ({ when, type }) => valueWords(type) + (when ? ` when ${conditionWords(when)}` : ''),
  );
  const notes = rules
    .filter((rule) => ('needs' in rule ? rule.needs.includes(name) : rule.refuses === name))
    .map((rule) =>
      rule.says.includes('does not apply')
        ? `Only when ${conditionWords(rule.when, false)}.`
        : `${quoteTags(rule.says.replace('<{}>', owner ? `<${owner.name}>` : 'an element'))}.`,
    );
  const dropped = attribute.deprecatedKeywords ?? [];
  return [
    `Takes ${values.join('; ')}.`,
    ...notes,
    ...(dropped.length ? [`Deprecated: ${listWords(dropped.map(code), 'and')}.`] : []),
    ...supportLines({ href: owner?.href, ...attribute }),
  ].join('\n\n');
}

export function elementHover(model: Model, element: ElementModel): string {
  const banned = unique(element.bans.map((ban) => ban.group ?? code(ban.label)));
  const implicit = unique(element.aria.flatMap((each) => toArray(each.implicitRole)));
  const roles = element.aria.some((each) => each.roles === 'any')
    ? ['any']
    : unique(element.aria.flatMap((each) => rolesOf(model, each)));
  const own = Object.keys(element.attributes).filter((name) => !name.startsWith('on'));
  const inside = [
    ...element.neededAncestors.filter((each) => !each.when).map((each) => each.ancestor),
    ...toArray(element.onlyInside),
  ];
  // The last case is the one with no condition.
  const cases = element.content.map((each) => each.says);
  const usual = cases.at(-1)!;
  const special = cases.slice(0, -1).filter((says) => !says.startsWith(`${usual} when `));
  return [
    quoteTags(`The <${element.name}> element. It takes ${usual}.`),
    ...(special.length ? [quoteTags(`Special cases: ${special.join('; ')}.`)] : []),
    ...(banned.length ? [`Not inside it, at any depth: ${banned.join(', ')}.`] : []),
    ...inside.map((ancestor) => quoteTags(`It must be inside ${nodeWords(ancestor)}.`)),
    `Attributes: ${own.length ? `${own.map(code).join(', ')}, and ` : ''}the global ones.`,
    `Implicit role: ${listWords(implicit, 'or') || 'none'}. Allowed roles: ${roles.join(', ') || 'none'}.`,
    ...supportLines(element),
  ].join('\n\n');
}
