// Which roles an element takes, and which states and properties go with them.
import { pairs, type Draft } from '../case.js';
import { ARIA, ARIA_KEYWORDS, FALSE_ROLES, inContainer, ROLES, withRole } from '../tables/aria.js';
import { ELEMENTS, INPUTS, placed, SITUATED, specimens, VARIANTS } from '../tables/elements.js';
import { fill, having, read, words, write, type Element } from '../tree.js';
import { adding, NUMBERS } from './attributes.js';
import { labelOf } from './nesting.js';

const BEARERS = [
  ...ELEMENTS,
  ...INPUTS,
  ...VARIANTS.filter(({ open }) => /^(a|img|select|section|form)$/.test(open.name)),
  ...SITUATED.filter(({ context }) => context?.name !== 'p'),
  ...specimens('phrasing', 'parts', 'input[list=to-list] input[type=checkbox][aria-pressed=true]'),
];

const DIV = read('div(*)');
const div = (role: string, ...children: Element[]): Element => withRole(fill(DIV, children), role);

export const roles = (): Draft[] => [
  ...pairs(BEARERS, [...ROLES, 'widget', 'bogus'], (specimen, role) => [
    `${labelOf(specimen)} +[role=${role}]`,
    () => inContainer(role, placed(specimen, withRole(specimen.whole, role))),
  ]),
  ...[...ROLES, ...FALSE_ROLES].flatMap((role): Draft[] => [
    [`div[role=${role}] with no container`, () => div(role)],
    [`div[role=${role}] with no state`, () => inContainer(role, read(`div[role=${role}]`))],
  ]),
];

export const states = (): Draft[] => [
  ...pairs(ROLES, Object.entries(ARIA), (role, [name, value]) => [
    `div[role=${role}] +[${name}]`,
    () => inContainer(role, having(div(role), { [name]: value })),
  ]),
  ...Object.entries(ARIA).flatMap(([name, sample]) => {
    const keywords = ARIA_KEYWORDS.get(name.slice('aria-'.length));
    const tried = typeof sample === 'number' ? NUMBERS : keywords ? words(keywords) : [];
    const bearers = words('switch columnheader slider combobox treegrid');
    return pairs(bearers, [...tried, '', 'bogus'], (role, value) => {
      const element = having(div(role), { [name]: value });
      return [write(element), () => inContainer(role, element)];
    });
  }),
];

export const implicitStates = (): Draft[] =>
  pairs(BEARERS, Object.entries(ARIA), (specimen, [name, value]) =>
    adding(specimen, { [name]: value }),
  );

const CORE = ROLES.filter((role) => !/^(doc|graphics)-/.test(role));

/** The roles that have rules for what is inside them. */
const HOLDERS = words(`button checkbox feed grid group heading img link list listbox menu menubar
  menuitem option radiogroup row rowgroup separator slider tab table tablist tree treegrid`);

export const roleNesting = (): Draft[] => [
  ...pairs(HOLDERS, CORE, (outer, inner) => [
    `[role=${outer}] > [role=${inner}]`,
    () => inContainer(outer, div(outer, div(inner))),
  ]),
  ...pairs(words('a[href=/a](*) button(*) h1(*) label(*)'), CORE, (outer, role) => [
    `${read(outer).name} >> [role=${role}]`,
    () => inContainer(role, fill(read(outer), [withRole(read('span'), role)])),
  ]),
];
