// The members of `Holds`: what an element may ban, or must supply, at any depth.
import type { ElementModel, Model, Selector } from '../../src/model/types.js';
import { all, ALWAYS, isNever, NEVER, not, some } from '../model/logic.js';
import { conditionWords, listWords, nodeWords } from '../model/words.js';
import { uniqueBy } from '../records.js';
import { CUSTOM, residue } from './conditions.js';

export interface Flag {
  readonly name: string;
  /** Opens the sentence of a ban on it. */
  readonly words: string;
  /** The elements that raise it. */
  readonly raisedBy: Selector;
  /** The elements that take it off again. */
  readonly clearedBy: Selector;
  /** It means that a needed ancestor has not been seen yet. */
  readonly orphan?: true;
  /** For a flag that only an explicit role raises: that role. */
  readonly role?: string;
}

export interface FlagBan {
  readonly when: Selector;
  readonly flags: readonly string[];
  /** Follows the flag's own words. */
  readonly says: string;
}

const element = (name: string): Selector => ({ kind: 'element', name });

/** A custom element with no `role` attribute may set any role from its script. */
const SELF_DESCRIBED = all([element(CUSTOM), not({ kind: 'attribute', name: 'role' })]);

export const contextFlag = (role: string, context: readonly string[]): string =>
  `[role=${role}] outside ${context[0]}`;

function roleIn(selector: Selector): string | undefined {
  return selector.kind === 'attribute' && selector.name === 'role'
    ? selector.values?.[0]
    : undefined;
}

function labelWords(label: string): string {
  if (label.includes(' ')) return `${/^[aeiou]/.test(label) ? 'an' : 'a'} ${label}`;
  const [, tag, attribute] = /^([^[]*)(?:\[(.*)\])?$/.exec(label)!;
  return tag ? `<${[tag, attribute].filter(Boolean).join(' ')}>` : `an element with ${attribute}`;
}

export function flagsOf(model: Model): Flag[] {
  const fromElements = Object.entries(model.elements).flatMap(([key, each]): Flag[] => [
    ...each.bans.map((ban) => ({
      name: ban.label,
      words: labelWords(ban.label),
      raisedBy: ban.descendant,
      clearedBy: ban.nearest ? element(key) : NEVER,
      role: roleIn(ban.descendant),
    })),
    ...each.neededAncestors.map(({ label, when, ancestor }): Flag => ({
      name: label,
      words: `<${key}> must be inside ${nodeWords(ancestor)}${when ? ` when ${conditionWords(when)}` : ''}`,
      raisedBy: all([element(key), when ?? ALWAYS]),
      clearedBy: ancestor,
      orphan: true,
    })),
    ...(each.onlyInside
      ? [{ name: key, words: `<${key}>`, raisedBy: element(key), clearedBy: NEVER }]
      : []),
  ]);
  const fromRoles = Object.entries(model.roles)
    .filter(([, { context }]) => context.length)
    .map(([role, { context }]): Flag => ({
      name: contextFlag(role, context),
      words: `the role ${role} must be inside an element with the role ${listWords(context, 'or')}`,
      raisedBy: NEVER,
      clearedBy: SELF_DESCRIBED,
      orphan: true,
    }));
  return uniqueBy([...fromElements, ...fromRoles], (flag) => flag.name).sort((a, b) =>
    a.name < b.name ? -1 : 1,
  );
}

/** `top` says that the element is the last place where a needed ancestor could have been. */
export function bansOf(
  model: Model,
  flags: readonly Flag[],
  key: string,
  own: ElementModel,
  top: boolean,
): FlagBan[] {
  if (own.apart) return [];
  const settle = (selector: Selector): Selector => residue(model, selector, { key, unseen: false });
  const bans = new Map<string, FlagBan>();
  for (const { label, group, when = ALWAYS } of own.bans) {
    const says = group
      ? ` cannot be inside <{}>, which bans ${group} at any depth`
      : when.kind === 'some' && when.of.every((test) => test.kind === 'attribute' && !test.values)
        ? ` cannot be inside <{}> when ${conditionWords(when)}`
        : ' cannot be inside <{}>, at any depth';
    const id = JSON.stringify([when, says]);
    bans.set(id, { when: settle(when), says, flags: [...(bans.get(id)?.flags ?? []), label] });
  }
  const confined = Object.entries(model.elements).flatMap(([name, { onlyInside }]): FlagBan[] =>
    onlyInside
      ? [
          {
            when: settle(not(onlyInside)),
            flags: [name],
            says: ` cannot be inside this <{}>: only ${nodeWords(some([onlyInside]))} may be around it`,
          },
        ]
      : [],
  );
  const orphans = flags.filter((flag) => flag.orphan).map((flag) => flag.name);
  return [
    ...bans.values(),
    ...confined,
    ...(top ? [{ when: ALWAYS, flags: orphans, says: '' }] : []),
  ].filter((ban) => !isNever(ban.when));
}
