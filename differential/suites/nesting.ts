// What may be inside what.
import { pairs, type Draft } from '../case.js';
import {
  ELEMENTS,
  INPUTS,
  MODES,
  placed,
  SITUATED,
  STRANGERS,
  VARIANTS,
} from '../tables/elements.js';
import type { Specimen } from '../tables/elements.js';
import { MATHML, SVG } from '../tables/foreign.js';
import { fill, read, readAll, write, type Element, type Tree } from '../tree.js';

/** A tree without its children, as a name for it. */
export const nameOf = (tree: Tree): string =>
  write(typeof tree === 'string' ? tree : { ...tree, children: [] });

/** Those that are there for the sake of their surroundings go by them. */
export const labelOf = (specimen: Specimen): string =>
  SITUATED.includes(specimen)
    ? write(placed(specimen, specimen.open)).replaceAll("'*'", '*')
    : nameOf(specimen.open);

const wholes = (list: readonly Specimen[]): Element[] => list.map(({ whole }) => whole);

export const contexts = (): Draft[] =>
  [...ELEMENTS, ...VARIANTS, ...SITUATED, ...INPUTS, ...MODES, ...SVG, ...MATHML].map((each) => [
    labelOf(each),
    () => placed(each, each.whole),
  ]);

const parentAndChild = (parent: Specimen, child: Tree): Draft => [
  `${labelOf(parent)} > ${nameOf(child)}`,
  () => placed(parent, fill(parent.open, [child])),
];

export const children = (): Draft[] => [
  ...pairs(
    [...ELEMENTS, ...VARIANTS, ...SITUATED],
    ['x', ...wholes(ELEMENTS), ...wholes(VARIANTS)],
    parentAndChild,
  ),
  ...pairs(
    ELEMENTS.filter(({ open }) => /^(body|head|p|ruby|object|select)$/.test(open.name)),
    STRANGERS,
    parentAndChild,
  ),
];

export const foreignChildren = (): Draft[] =>
  [SVG, MATHML].flatMap((family) =>
    pairs(family, [...readAll("'x' span div svg:g mathml:mi"), ...wholes(family)], parentAndChild),
  );

const isInBody = ({ open, context }: Specimen): boolean =>
  !/^(html|body)$/.test((context ?? open).name);

/** The descendant brings its own context, and a `span` or `div` stands between the two. */
export const descendants = (): Draft[] =>
  pairs(
    [...ELEMENTS, ...VARIANTS].filter(({ takes, route }) => takes !== 'parts' || route),
    [...ELEMENTS, ...VARIANTS].filter(isInBody),
    (ancestor, descendant) => [
      `${labelOf(ancestor)} >> ${labelOf(descendant)}`,
      () => {
        const wrapper = read(descendant.isPhrasing ? 'span(*)' : 'div(*)');
        const inner = fill(wrapper, [placed(descendant, descendant.whole)]);
        const { open, route } = ancestor;
        return placed(ancestor, fill(open, [route ? fill(route, [inner]) : inner]));
      },
    ],
  );

const ROW = "tr(td('x'))";

/** The parents that care for order, the children to arrange, and the longest run that is tried. */
const ORDERED: readonly (readonly [parent: string, children: string, longest: number])[] = [
  ['html[lang=en](*)', "head(title('x')) body", 3],
  ['html[lang=en](head(*) body)', "title('x') base[target=_top] meta[name=a][content=x]", 3],
  ['table(*)', `caption colgroup thead(${ROW}) tbody(${ROW}) ${ROW} tfoot(${ROW}) template`, 3],
  ['dl(*)', 'dt dd div(dt dd) template', 4],
  ['dl(div(*))', 'dt dd template', 4],
  ['ruby(*)', "'x' b('x') rt('x') rp('x') ruby('x' rt('x'))", 4],
  ['details(*)', "summary('x') p 'x' template", 3],
  ['figure(*)', "figcaption p 'x' template", 3],
  ['fieldset(*)', "legend p 'x' template", 3],
  ['hgroup(*)', "h1('x') p template", 4],
  ['picture(*)', 'source[srcset=a.png][type=image/png] img[src=a.png][alt=x] template', 3],
  ['video(*)', "source[src=/a] track[src=/a][srclang=en] p 'x'", 3],
  ['audio[src=/a](*)', "source[src=/a] track[src=/a][srclang=en] p 'x'", 3],
  ['select(*)', "button option('x') optgroup[label=x] hr div(option('x')) div", 3],
  ['select(optgroup(*))', "legend('x') option('x') div(option('x')) template", 3],
  ['select(option(*))', "'x' b('x') div('x')", 2],
  ['datalist(*)', "option[value=x] 'x' b('x') template", 3],
  ['label(*)', "input input[type=hidden] span(input) 'x'", 3],
];

function runsOf(items: readonly Tree[], longest: number): Tree[][] {
  if (!longest) return [[]];
  const shorter = runsOf(items, longest - 1);
  return [[], ...items.flatMap((item) => shorter.map((rest) => [item, ...rest]))];
}

export const order = (): Draft[] =>
  ORDERED.flatMap(([parent, items, longest]) =>
    runsOf(readAll(items), longest).map((run): Draft => {
      const tree = fill(read(parent), run);
      return [write(tree), () => tree];
    }),
  );
