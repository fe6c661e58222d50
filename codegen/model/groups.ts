// The attributes that whole namespaces, or most SVG elements, share.
import type { AttributeModel, AttributeSet } from '../../src/model/types.js';
import type { Namespace } from '../../src/tree/tag.js';
import { at, stop } from '../errors.js';
import type { AttributeFacts, ElementFacts } from '../facts.js';
import { membersOf } from '../read/idl.js';
import { mapValues, sortKeys, unique, type Table } from '../records.js';
import { generalRules, joinAttributes, type Owner } from './attributes.js';
import type { Context } from './context.js';
import { typeFromAria } from './values.js';

export const BASE_INTERFACES = {
  html: 'HTMLElement',
  svg: 'SVGElement',
  mathml: 'MathMLElement',
} as const;

const GLOBAL_GROUPS = {
  html: 'HTMLGlobalAttrs',
  svg: 'SVGCoreAttrs',
  mathml: 'MathMLGlobalAttrs',
} as const;
const HANDLERS = 'GlobalEventHandlers';
const PRESENTATION = 'SVGPresentationAttrs';

function groupFacts({ facts }: Context, name: string): Table<AttributeFacts> {
  return facts.groups[name] ?? stop(`there is no attribute group "${name}"`);
}

/** The presentation attributes that most elements take. The rest are geometry, and theirs alone. */
function sharedPresentation({ facts }: Context): string[] {
  const lists = Object.values(facts.elements)
    .map((element) => element.groups?.[PRESENTATION])
    .filter((taken) => typeof taken === 'object');
  return unique(lists.flat()).filter(
    (name) => lists.filter((list) => list.includes(name)).length > lists.length / 2,
  );
}

export function buildGroups(context: Context): Table<AttributeSet> {
  const { idl } = context;
  const handlers = membersOf(idl, HANDLERS);
  const aria = membersOf(idl, 'ARIAMixin');
  const join = (owner: Omit<Owner, 'compatKey'>): AttributeSet => {
    const compatKey = `${owner.namespace}.global_attributes`;
    const { attributes, rules } = joinAttributes(context, { ...owner, compatKey });
    return { attributes, rules };
  };
  const ariaSet = ariaAttributes(context);
  const namespaces = mapValues(GLOBAL_GROUPS, (group, key) => {
    const namespace = key as Namespace;
    const members = membersOf(idl, BASE_INTERFACES[namespace]).filter(
      (member) => !handlers.includes(member) && !aria.includes(member),
    );
    // `data-*` is a pattern that every namespace has, not a name.
    const { 'data-*': _pattern, ...facts } = context.facts.groups[group] ?? {};
    const { attributes, rules } = at(`the ${namespace} global attributes`, () =>
      join({ key: group, namespace, interface: BASE_INTERFACES[namespace], members, facts }),
    );
    return {
      attributes,
      rules: [...rules, ...generalRules(context, { ...ariaSet, ...attributes })],
    };
  });
  const shared = sharedPresentation(context);
  const presentation = Object.entries(groupFacts(context, PRESENTATION)).filter(([name]) =>
    shared.includes(name),
  );
  return {
    aria: { attributes: ariaSet, rules: [] },
    events: join({
      key: HANDLERS,
      namespace: 'html',
      interface: HANDLERS,
      members: handlers,
      facts: {},
    }),
    ...namespaces,
    presentation: join({
      key: PRESENTATION,
      namespace: 'svg',
      interface: BASE_INTERFACES.svg,
      members: [],
      facts: Object.fromEntries(presentation),
    }),
  };
}

/** The IDL names them, and the facts type them. Only a deprecated one may be missing from the IDL. */
function ariaAttributes({ idl, facts }: Context): Table<AttributeModel> {
  const named = membersOf(idl, 'ARIAMixin').map((member) => member.attribute);
  const names = unique([...named, ...Object.keys(facts.ariaAttributes)]).filter(
    (name) => name !== 'role',
  );
  const attributes = names.map((name): [string, AttributeModel] => {
    const found =
      facts.ariaAttributes[name] ?? stop(`ARIAMixin has "${name}", but the facts do not`);
    if (!named.includes(name) && !found.deprecated)
      stop(`the facts have "${name}", but ARIAMixin does not`);
    const type = at(name, () => typeFromAria(found));
    return [
      name,
      {
        values: [{ type }],
        from: named.includes(name) ? 'ARIAMixin' : undefined,
        deprecated: found.deprecated,
        href: `https://w3c.github.io/aria/#${name}`,
      },
    ];
  });
  const role: AttributeModel = {
    values: [
      { type: { kind: 'list', item: { kind: 'text' }, separator: 'space', nonEmpty: true } },
    ],
    from: 'ARIAMixin',
    href: 'https://w3c.github.io/aria/#role_definitions',
  };
  return sortKeys({ ...Object.fromEntries(attributes), role });
}

/** Which shared groups an element has, and the facts of the attributes that are its own. */
export function splitGroups(
  context: Context,
  groups: Table<AttributeSet>,
  namespace: Namespace,
  element: ElementFacts,
): Pick<Owner, 'groupOf' | 'shared'> & { groups: string[]; own: Table<AttributeFacts> } {
  const names = [
    'aria',
    'events',
    namespace,
    ...(element.groups?.[PRESENTATION] ? ['presentation'] : []),
  ];
  const shared = (name: string): AttributeModel | undefined =>
    names.map((group) => groups[group]!.attributes[name]).find(Boolean);
  const inherited: Record<string, AttributeFacts> = {};
  const own: Record<string, AttributeFacts> = {};
  const groupOf: Record<string, string> = {};
  for (const [group, taken] of Object.entries(element.groups ?? {})) {
    const facts = groupFacts(context, group);
    for (const name of taken === true ? Object.keys(facts) : taken) {
      inherited[name] = facts[name] ?? stop(`the group ${group} has no attribute "${name}"`);
      const viaShared =
        group === GLOBAL_GROUPS[namespace] || (group === PRESENTATION && shared(name));
      if (!viaShared) own[name] = inherited[name];
      if (!viaShared && !element.attributes?.[name]) groupOf[name] = group;
    }
  }
  for (const [name, facts] of Object.entries(element.attributes ?? {})) {
    const addsNothing = !Object.keys(facts).length && shared(name) && !own[name];
    if (!addsNothing) own[name] = { ...inherited[name], ...facts };
  }
  return { groups: names, own, groupOf, shared };
}
