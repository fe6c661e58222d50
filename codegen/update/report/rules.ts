// Restrictions that came or went: on descendants, ancestors, attributes and ARIA.
import { isDeepStrictEqual } from 'node:util';
import { allowedAria, attributeSetOf, rolesOf } from '../../../src/model/lookup.js';
import type { AriaCase, ElementModel, Model, Selector } from '../../../src/model/types.js';
import { all, ALWAYS, isAlways, NEVER, not, rewrite, some } from '../../model/logic.js';
import { conditionWords, listWords, nodeWords } from '../../model/words.js';
import { toArray, unique } from '../../records.js';
import { pairs, tag, without, type Change, type Compare } from './change.js';
import { implies } from './implies.js';

/** When each restriction applies, by its words. */
type Restrictions = Map<string, Selector>;

function restrictionsOf(model: Model, element: ElementModel, common: Set<string>): Restrictions {
  const found: Restrictions = new Map();
  const add = (says: string, when: Selector = ALWAYS): void => {
    found.set(says, some([found.get(says) ?? NEVER, when]));
  };
  for (const { label, when } of element.bans) add(`cannot hold ${label} at any depth`, when);
  for (const { ancestor, when } of element.neededAncestors)
    add(`must be inside ${nodeWords(ancestor)}`, when);
  for (const each of toArray(element.onlyInside)) add(`may only be inside ${nodeWords(each)}`);
  for (const rule of attributeSetOf(model, element).rules) {
    if ('needs' in rule) add(`needs ${listWords(rule.needs, 'or')}`, rule.when);
    // A rule on an attribute that is new cannot touch existing code.
    else if (common.has(rule.refuses)) add(`cannot have ${rule.refuses}`, rule.when);
  }
  return found;
}

const MOST_VALUES = 6;

function whenWords(when: Selector): string {
  const brief = rewrite(when, (test) =>
    test.kind === 'attribute' && test.values && test.values.length > MOST_VALUES
      ? { ...test, values: [...test.values.slice(0, 3), `${test.values.length - 3} others`] }
      : test,
  );
  return isAlways(brief) ? '' : ` when ${conditionWords(brief)}`;
}

function compareRestrictions(old: Restrictions, now: Restrictions, subject: string): Change[] {
  return unique([...now.keys(), ...old.keys()]).flatMap((rule): Change[] => {
    const [was = NEVER, is = NEVER] = [old.get(rule), now.get(rule)];
    const stricter = !implies(is, was);
    if (!stricter && implies(was, is)) return [];
    const earlier = old.has(rule) ? ` (before:${whenWords(was) || ' always'})` : '';
    const says = now.has(rule)
      ? `{}: ${rule}${whenWords(is)}${earlier}`
      : `{}: the rule that it ${rule}${whenWords(was)} is lifted`;
    return [{ section: stricter ? 'breaking' : 'other', says, subject }];
  });
}

function changed(
  old: readonly string[],
  now: readonly string[],
  [gain, loss]: readonly [gain: string, loss: string],
  subject: string,
): Change[] {
  const line = (section: Change['section'], says: string, names: string[]): Change[] =>
    names.length ? [{ section, says: `${says} ${names.join(', ')}`, subject }] : [];
  return [...line('other', gain, without(now, old)), ...line('breaking', loss, without(old, now))];
}

/** Each case with the condition under which it is the first that applies. */
const exclusive = (cases: readonly AriaCase[]): [AriaCase, Selector][] =>
  cases.map((each, index) => [
    each,
    all([each.when ?? ALWAYS, ...cases.slice(0, index).map(({ when = ALWAYS }) => not(when))]),
  ]);

function compareAria(before: Model, after: Model, key: string): Change[] {
  if (isDeepStrictEqual(before.elements[key]!.aria, after.elements[key]!.aria)) return [];
  const [oldCases, cases] = [before, after].map((model) => exclusive(model.elements[key]!.aria));
  const oldRoles = Object.keys(before.roles);
  return cases!.flatMap(([now, applies]) =>
    oldCases!
      .filter(([, applied]) => !implies(applies, not(applied)))
      .flatMap(([old]) => {
        const subject = tag(key);
        const place = `{}${whenWords(now.when ?? old.when ?? ALWAYS)}:`;
        const implicit = `${place} the implicit role is ${now.implicitRole ?? 'absent'} (before: ${old.implicitRole ?? 'absent'})`;
        // What changed for a role, or is new, has a line of its own.
        const aria = (each: AriaCase, model: Model): string[] =>
          allowedAria(each.like.every((role) => after.roles[role]) ? after : model, each);
        const roles = rolesOf(after, now).filter((role) => oldRoles.includes(role));
        return [
          ...(old.implicitRole === now.implicitRole
            ? []
            : [{ section: 'other' as const, says: implicit, subject }]),
          ...changed(
            rolesOf(before, old),
            roles,
            [`${place} may now have the role`, `${place} may no longer have the role`],
            subject,
          ),
          ...changed(
            aria(old, before),
            aria(now, after),
            [`${place} now takes`, `${place} no longer takes`],
            subject,
          ),
        ];
      }),
  );
}

export const compareElementRules: Compare = (before, after) =>
  pairs(before.elements, after.elements).flatMap(([key, old, now]) => {
    const common = new Set(Object.keys(attributeSetOf(before, old).attributes));
    return [
      ...compareRestrictions(
        restrictionsOf(before, old, common),
        restrictionsOf(after, now, common),
        tag(key),
      ),
      ...compareAria(before, after, key),
    ];
  });

export const compareRoleRules: Compare = (before, after) => [
  ...changed(
    before.globalAria,
    after.globalAria.filter((name) => before.groups['aria']!.attributes[name]),
    ['{} now takes', '{} no longer takes'],
    'every role',
  ),
  ...pairs(before.roles, after.roles).flatMap(([role, old, now]) => {
    const context = now.context.length
      ? `must be inside ${listWords(now.context, 'or')}`
      : 'may be anywhere';
    const narrower =
      now.context.length && (!old.context.length || without(old.context, now.context).length);
    const moved =
      narrower ||
      without(now.context, old.context).length ||
      now.context.length !== old.context.length;
    return [
      ...changed(
        now.requires,
        old.requires,
        ['the role {} no longer needs', 'the role {} now needs'],
        role,
      ),
      ...changed(
        now.prohibits,
        old.prohibits,
        ['the role {} may now have', 'the role {} may no longer have'],
        role,
      ),
      ...(moved
        ? [
            {
              section: narrower ? ('breaking' as const) : ('other' as const),
              says: `the role {} ${context}`,
              subject: role,
            },
          ]
        : []),
    ];
  }),
];
