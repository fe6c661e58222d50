// Puts the elements, roles and aria-* that upstream has removed back into the facts.
import type { ElementFacts, Facts } from '../facts.js';
import type { Inputs } from '../read/inputs.js';
import { mapValues, unique } from '../records.js';
import { selectorOf, type KeptFacts } from './kept.js';

export function restoreFacts(upstream: Facts, kept: KeptFacts): Facts {
  const groups = { ...kept.groups, ...upstream.groups };
  const categories = { ...kept.categories, ...upstream.categories };
  const elements = { ...upstream.elements };
  const keptElements = Object.entries(kept.elements ?? {});
  for (const [key, { facts }] of keptElements) {
    if (facts) elements[key] = withKnownGroups(facts, groups);
    else delete elements[key];
  }
  for (const [key, place] of keptElements) {
    for (const [name, members] of Object.entries(place.categories ?? {})) {
      categories[name] = unique([...(categories[name] ?? []), ...members]);
    }
    for (const parent of place.parents ?? []) {
      if (elements[parent]?.content) elements[parent] = withChild(elements[parent], key);
    }
  }
  for (const [role, place] of Object.entries(kept.roles ?? {})) {
    for (const [key, selectors] of Object.entries(place.elements ?? {})) {
      if (elements[key]?.aria) elements[key] = withRole(elements[key], role, selectors);
    }
  }
  const deprecated = true as const;
  return {
    ...upstream,
    groups,
    categories,
    elements,
    roles: {
      ...upstream.roles,
      ...mapValues(kept.roles ?? {}, ({ facts }) => ({ ...facts, deprecated })),
    },
    ariaAttributes: {
      ...upstream.ariaAttributes,
      ...mapValues(kept.ariaAttributes ?? {}, (facts) => ({ ...facts, deprecated })),
    },
  };
}

/** Marks the kept elements. It comes after the patches, as one may define a whole element. */
export function deprecateKept(facts: Facts, kept: KeptFacts): Facts {
  const elements = mapValues(facts.elements, (element, key): ElementFacts =>
    kept.elements?.[key] ? { ...element, status: ['deprecated'] } : element,
  );
  return { ...facts, elements };
}

/** An element that is gone may have taken its interface with it. */
export function listedWithKept({ listed, idl, kept }: Inputs): Inputs['listed'] {
  return mapValues(listed, (element, key) =>
    kept.elements?.[key] && !idl.has(element.interface ?? '') ? { href: element.href } : element,
  );
}

/** What a group has lost since is kept as an attribute of the element's own. */
function withKnownGroups(element: ElementFacts, known: Facts['groups']): ElementFacts {
  const groups = mapValues(element.groups ?? {}, (taken, group) =>
    taken === true ? taken : taken.filter((name) => known[group]?.[name]),
  );
  return { ...element, groups };
}

export function namesChild({ content = {}, intermixed = [] }: ElementFacts, key: string): boolean {
  const terms = [...Object.values(content), ...intermixed].join(' ').split(/[\s()?*+,]+/);
  return terms.some((term) => term.replace(/[:[].*/, '') === selectorOf(key));
}

/** The parent's new grammar has no place for the child, so it may come anywhere. */
function withChild(parent: ElementFacts, key: string): ElementFacts {
  if (namesChild(parent, key)) return parent;
  const child = selectorOf(key);
  return parent.content!['*']
    ? { ...parent, intermixed: [...(parent.intermixed ?? []), child] }
    : { ...parent, content: { ...parent.content, '*': `${child}*` } };
}

function withRole(element: ElementFacts, role: string, selectors: readonly string[]): ElementFacts {
  const aria = mapValues(element.aria!, (facts, selector) => {
    const { roles = element.aria!['*']?.roles ?? [] } = facts;
    return selectors.includes(selector) && roles !== 'any'
      ? { ...facts, roles: unique([...roles, role]) }
      : facts;
  });
  return { ...element, aria };
}
