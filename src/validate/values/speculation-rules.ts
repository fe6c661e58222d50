// https://html.spec.whatwg.org/multipage/speculative-loading.html#speculation-rules
import { quote } from '../../model/quoting.js';
import { listWords } from '../../model/words.js';
import { isObject, strayKey, type JsonObject } from './json.js';

const ACTIONS = ['prefetch', 'prerender', 'prerender_until_script'];
const PREDICATES = ['and', 'or', 'not', 'href_matches', 'selector_matches'];
const KEYWORDS = {
  source: ['list', 'document'],
  eagerness: ['immediate', 'eager', 'moderate', 'conservative'],
  relative_to: ['ruleset', 'document'],
};
const STRINGS = ['expects_no_vary_search', 'referrer_policy', 'tag', 'target_hint'];
const RULE_KEYS = [...Object.keys(KEYWORDS), ...STRINGS, 'requires', 'urls', 'where'];

const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';
const isListOf = (value: unknown, test: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && value.length > 0 && value.every(test);

export function speculationRulesFault(set: unknown): string | undefined {
  if (!isObject(set)) return 'they must be an object';
  const stray = strayKey(set, [...ACTIONS, 'tag']);
  if (stray !== undefined) return `they take prefetch, prerender and tag, not ${quote(stray)}`;
  const actions = ACTIONS.filter((action) => action in set);
  if (!actions.length) return 'they need prefetch or prerender';
  for (const action of actions) {
    const rules = set[action];
    if (!Array.isArray(rules) || !rules.every(isObject))
      return `${action} must be an array of objects`;
    const fault = rules.map(ruleFault).find(Boolean);
    if (fault) return fault;
  }
  return undefined;
}

function ruleFault(rule: JsonObject): string | undefined {
  const stray = strayKey(rule, RULE_KEYS);
  if (stray !== undefined) return `a rule has no property ${quote(stray)}`;
  for (const [key, keywords] of Object.entries(KEYWORDS)) {
    if (key in rule && !keywords.includes(rule[key] as string))
      return `${key} must be ${listWords(keywords)}`;
  }
  const notText = STRINGS.find((key) => key in rule && typeof rule[key] !== 'string');
  if (notText) return `${notText} must be a string`;
  if ('requires' in rule && !Array.isArray(rule.requires)) return 'requires must be an array';
  if ('urls' in rule === 'where' in rule) return 'a rule needs either urls or where';
  if ('where' in rule)
    return rule.source === 'list'
      ? 'a list rule takes urls, not where'
      : predicateFault(rule.where);
  if (rule.source === 'document') return 'a document rule takes where, not urls';
  return isListOf(rule.urls, isText) ? undefined : 'urls must be an array of one or more URLs';
}

/** Iterative, since JSON can nest past the call stack. */
function predicateFault(where: unknown): string | undefined {
  const predicates = [where];
  for (const predicate of predicates) {
    if (!isObject(predicate)) return 'a predicate must be an object';
    const [key = '', extra] = Object.keys(predicate).filter(
      (each) => each !== 'relative_to' || !('href_matches' in predicate),
    );
    if (!PREDICATES.includes(key) || extra !== undefined)
      return `a predicate has exactly one of ${listWords(PREDICATES)}`;
    const value = predicate[key];
    if (key === 'not') {
      predicates.push(value);
    } else if (key === 'and' || key === 'or') {
      if (!Array.isArray(value) || !value.length)
        return `${key} must be an array of one or more predicates`;
      for (const each of value) predicates.push(each);
    } else {
      const isPattern = (item: unknown): boolean =>
        isText(item) || (key === 'href_matches' && isObject(item));
      if (!isPattern(value) && !isListOf(value, isPattern))
        return `${key} must be a pattern, or an array of one or more`;
    }
  }
  return undefined;
}
