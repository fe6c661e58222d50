// Spells out an entry of specs/packages as the single renderings that it promises.
import type { PackageFacts, Rendering } from '../../../src/lint/packages/facts.js';

/** How a prop is set: to a value, to the fixture's sample of a truthy one, or not at all. */
export type Setting = { value: string | number } | 'given' | 'absent';

export interface Claim {
  /** The entry's first module, by which its fixture is found. */
  fixture: string;
  /** The module from which the fixture takes the parents, and the component's name there. */
  library: string;
  name: string;
  /** Where the component is taken from. */
  module: string;
  path: string;
  props: Record<string, Setting>;
  rendering: string;
}

type Outcome = Pick<Claim, 'props' | 'rendering'>;

const WILDCARD_TAGS = ['a', 'button', 'div', 'form', 'h1', 'img', 'li', 'p', 'span', 'tr', 'ul'];

export function claimsOf(facts: PackageFacts): Claim[] {
  const components = Object.entries(facts.components).flatMap(([name, rendering]) =>
    name.endsWith('.*')
      ? WILDCARD_TAGS.map((tag) => ({
          name: name.replace('*', tag),
          rendering: rendering === '#tag' ? tag : rendering,
        }))
      : [{ name, rendering }],
  );
  return facts.modules.flatMap((library) =>
    components.flatMap(({ name, rendering }) => {
      const outcomes = alternatives(rendering).flatMap((outcome) => variations(facts, outcome));
      return spellings(facts, library, name).flatMap((spelling) =>
        outcomes.map((outcome) => ({
          fixture: facts.modules[0]!,
          library,
          name,
          ...spelling,
          ...outcome,
        })),
      );
    }),
  );
}

function spellings({ prefix, hasSubpaths }: PackageFacts, module: string, name: string) {
  const found = [{ module, path: name }];
  // Radix has no `DialogRoot` or `DialogDialog`: the root's long name is the prefix itself.
  if (prefix && name !== 'Root' && !name.startsWith(prefix))
    found.push({ module, path: prefix + name });
  if (hasSubpaths) {
    const [head, ...members] = name.split('.');
    found.push({ module: `${module}/${head}`, path: ['default', ...members].join('.') });
  }
  return found;
}

function alternatives(rendering: Rendering, props: Claim['props'] = {}): Outcome[] {
  if (rendering === null) return [];
  if (typeof rendering === 'string') return [{ props, rendering }];
  const { by, cases = {}, given, absent } = rendering;
  return [
    ...Object.entries(cases).flatMap(([value, then]) =>
      alternatives(then, {
        ...props,
        [by]: { value: /^\d+$/.test(value) ? Number(value) : value },
      }),
    ),
    ...alternatives(given, { ...props, [by]: 'given' }),
    ...alternatives(absent, { ...props, [by]: 'absent' }),
  ];
}

/** An outcome, and what the slot prop and the tag props make of it where no alternative decides. */
function variations({ slotProp, tagProps = [] }: PackageFacts, outcome: Outcome): Outcome[] {
  const { props, rendering } = outcome;
  if (rendering.startsWith('#')) return [outcome];
  const found = [outcome];
  if (slotProp && !(slotProp in props))
    found.push({ props: { ...props, [slotProp]: 'given' }, rendering: '#slot' });
  for (const prop of tagProps.filter((prop) => !(prop in props)))
    found.push({
      props: { ...props, [prop]: { value: 'article' } },
      rendering: rendering.replace(/^\w+/, 'article'),
    });
  return found;
}
