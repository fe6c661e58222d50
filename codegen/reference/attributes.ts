// The lines of the reference on attributes: where each comes from, and the rules on them.
import type { AttributeRule, AttributeSet } from '../../src/model/types.js';
import { isAlways } from '../model/logic.js';
import { conditionWords, listWords } from '../model/words.js';
import { unique } from '../records.js';
import { code, quoteTags } from './markdown.js';

const isAlwaysNeeded = (rule: AttributeRule, name: string): boolean =>
  'needs' in rule && rule.needs.join() === name && isAlways(rule.when);

function sourceLines({ attributes, rules }: AttributeSet): string[] {
  const sources = unique(Object.values(attributes).map(({ from }) => from)).sort();
  return sources.map((source) => {
    const names = Object.entries(attributes)
      .filter(([, { from }]) => from === source)
      .map(([name, { deprecated }]) => {
        if (deprecated) return `~~${code(name)}~~`;
        return rules.some((rule) => isAlwaysNeeded(rule, name)) ? `**${code(name)}**` : code(name);
      });
    return `- Attributes from ${source ? code(source) : 'the facts alone'}: ${names.join(', ')}`;
  });
}

function ruleLines(rules: readonly AttributeRule[], tag: string): string[] {
  const sentences: string[] = [];
  /** The attributes that are allowed under each condition. */
  const conditional = new Map<string, string[]>();
  for (const rule of rules) {
    if ('needs' in rule && isAlwaysNeeded(rule, rule.needs[0]!)) continue;
    if ('refuses' in rule && / is only allowed on | does not apply to /.test(rule.says)) {
      const condition = conditionWords(rule.when, false);
      conditional.set(condition, [...(conditional.get(condition) ?? []), code(rule.refuses)]);
    } else {
      sentences.push(rule.says.replace('<{}>', tag));
    }
  }
  const lines = [
    ...[...conditional].map(([when, names]) => `${listWords(names, 'and')} only when ${when}`),
    ...unique(sentences),
  ];
  return lines.length ? ['- Rules:', ...lines.map((line) => `  - ${quoteTags(line)}`)] : [];
}

/** `tag` names the element that has them, in a sentence. */
export const attributeLines = (set: AttributeSet, tag: string): string[] => [
  ...sourceLines(set),
  ...ruleLines(set.rules, tag),
];
