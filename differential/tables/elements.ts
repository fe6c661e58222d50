// A least valid use of each element, written from the standards and owing nothing to the model.
import { fill, read, readAll, words, type Element, type Tree } from '../tree.js';

export interface Specimen {
  /** The element, with a hole where a child may be tried. */
  readonly open: Element;
  /** The element, complete. */
  readonly whole: Element;
  /** What must be around it. */
  readonly context: Element | undefined;
  /** What its hole takes, roughly. Only the making of likely trees depends on it. */
  readonly takes: 'flow' | 'phrasing' | 'parts';
  readonly isPhrasing: boolean;
  /** What leads from its hole to a place for any phrasing content, if there is a way. */
  readonly route: Element | undefined;
}

interface Details {
  inside?: string;
  content?: string;
  route?: string;
}

export function specimens(
  is: 'phrasing' | 'other',
  takes: Specimen['takes'],
  notation: string,
  { inside, content = takes === 'parts' ? '' : "'x'", route }: Details = {},
): Specimen[] {
  return (readAll(notation) as Element[]).map((each) => {
    const open = each.children.length ? each : { ...each, children: ['*'] };
    return {
      open,
      whole: fill(open, readAll(content)),
      context: inside ? read(inside) : undefined,
      takes,
      isPhrasing: is === 'phrasing',
      route: route ? read(route) : undefined,
    };
  });
}

/** Puts an element, or a changed copy of it, where it belongs. */
export const placed = ({ context }: Specimen, element: Tree): Element =>
  context ? fill(context, [element]) : (element as Element);

const HEAD = "html[lang=en](head(title('x') *) body)";
const ROW = "table(tbody(tr(th[id=to-header]('x') *)))";
const IMAGE = 'img[src=a.png][alt=x]';
const OPTION = "option('x')";
const CELLS = "tr(td('x'))";

/** One for each element of the HTML Standard, and a custom element. */
export const ELEMENTS: readonly Specimen[] = [
  ...specimens('other', 'parts', "html[lang=en](head(title('x')) body *)"),
  ...specimens('other', 'parts', "head(title('x') *)", { inside: 'html[lang=en](* body)' }),
  ...specimens('other', 'flow', 'body'),
  ...specimens('other', 'parts', "title('x' *)", { inside: 'html[lang=en](head(*) body)' }),
  ...specimens(
    'other',
    'parts',
    'base[href=/a] link[rel=author][href=/a] meta[name=author][content=x] style',
    { inside: HEAD },
  ),
  ...specimens(
    'other',
    'flow',
    `article section nav aside header footer address blockquote figure main search div form
    fieldset dialog details(summary('x') *)`,
  ),
  ...specimens('other', 'phrasing', 'h1 h2 h3 h4 h5 h6 p pre'),
  ...specimens('other', 'parts', "hgroup(h1('x') *)", { route: 'p(*)' }),
  ...specimens('other', 'parts', 'hr'),
  ...specimens('other', 'parts', 'ol ul menu', { route: 'li(*)' }),
  ...specimens('other', 'parts', "dl(dt('x') dd('x') *)", { route: 'dd(*)' }),
  ...specimens('other', 'flow', 'li', { inside: 'ul(*)' }),
  ...specimens('other', 'flow', 'dt', { inside: "dl(* dd('x'))" }),
  ...specimens('other', 'flow', 'dd', { inside: "dl(dt('x') *)" }),
  ...specimens('other', 'flow', 'figcaption', { inside: 'figure(*)' }),
  ...specimens(
    'phrasing',
    'phrasing',
    `em strong small s cite q dfn abbr data[value=x] time[datetime='2020-01-01'] code var samp kbd
    sub sup i b u mark bdi bdo[dir=ltr] span label button output progress meter[value=0.5]
    ruby('x' * rt('x'))`,
  ),
  ...specimens('other', 'phrasing', 'rt', { inside: "ruby('x' *)" }),
  ...specimens('other', 'parts', 'rp', { inside: "ruby('x' * rt('x') rp('x'))", content: "'x'" }),
  ...specimens(
    'phrasing',
    'flow',
    'a[href=/a] ins del object[data=/a] video audio map[name=m] noscript slot canvas my-element',
  ),
  ...specimens('phrasing', 'flow', 'template'),
  ...specimens(
    'phrasing',
    'parts',
    `br wbr ${IMAGE} iframe embed[src=/a] input textarea script picture(* ${IMAGE})`,
  ),
  ...specimens('other', 'parts', 'source[src=/a] track[src=/a][srclang=en]', {
    inside: 'video(*)',
  }),
  ...specimens('phrasing', 'parts', 'area[href=/a][alt=x][shape=default]', {
    inside: 'map[name=around](*)',
  }),
  ...specimens('other', 'parts', 'table', { route: 'tbody(tr(td(*)))' }),
  ...specimens('other', 'flow', 'caption', { inside: 'table(*)' }),
  ...specimens('other', 'parts', 'colgroup', { inside: `table(* tbody(${CELLS}))` }),
  ...specimens('other', 'parts', 'col', { inside: `table(colgroup(*) tbody(${CELLS}))` }),
  ...specimens('other', 'parts', 'thead tbody tfoot', { inside: 'table(*)', route: 'tr(td(*))' }),
  ...specimens('other', 'parts', "tr(td('x') *)", { inside: 'table(tbody(*))', route: 'td(*)' }),
  ...specimens('other', 'flow', 'td th', { inside: ROW }),
  ...specimens('phrasing', 'parts', 'select', { route: "option('x' *)" }),
  ...specimens('phrasing', 'phrasing', 'datalist', { content: '' }),
  ...specimens('other', 'parts', 'optgroup[label=x]', {
    inside: 'select(*)',
    route: "option('x' *)",
  }),
  ...specimens('other', 'phrasing', "option('x' *)", { inside: 'select(*)', content: '' }),
  ...specimens('phrasing', 'parts', 'selectedcontent', { inside: `select(button(*) ${OPTION})` }),
  ...specimens('other', 'phrasing', 'legend', { inside: 'fieldset(*)' }),
  ...specimens('other', 'phrasing', 'summary', { inside: 'details(*)' }),
  ...specimens('phrasing', 'parts', 'svg:svg', {
    route: 'svg:foreignObject[width=1][height=1](*)',
  }),
  ...specimens('phrasing', 'parts', 'mathml:math', { route: 'mathml:mtext(*)' }),
];

/** Elements whose attributes change what they are or what they take. */
export const VARIANTS: readonly Specimen[] = [
  ...specimens('phrasing', 'flow', 'a video[controls] audio[controls] video[src=/a]'),
  ...specimens('phrasing', 'phrasing', 'span[tabindex=0] span[role=button] button[type=button]'),
  ...specimens('phrasing', 'parts', 'time', { content: "'2020-01-01'" }),
  ...specimens(
    'phrasing',
    'parts',
    `input[type=hidden] input[type=checkbox] input[type=submit] select[multiple] select[size=2]
    script[src=/a] img[src=a.png][alt=''] ${IMAGE}[usemap=#to-map] ${IMAGE}[ismap]
    link[rel=stylesheet][href=/a] link[itemprop=x][href=/a] meta[itemprop=x][content=x]`,
  ).map((each) => {
    const { ismap, itemprop } = each.open.attributes;
    const inside = ismap ? 'a[href=/a](*)' : itemprop && 'span[itemscope](*)';
    return inside ? { ...each, context: read(inside) } : each;
  }),
  ...specimens('other', 'flow', 'section[aria-label=x] form[aria-label=x] main[hidden]'),
  ...specimens('other', 'flow', 'li[value=1]', { inside: 'ol(*)' }),
  ...specimens('other', 'parts', 'source[srcset=a.png]', { inside: `picture(* ${IMAGE})` }),
  ...specimens('other', 'parts', 'colgroup[span=1]', { inside: `table(* tbody(${CELLS}))` }),
  ...specimens('other', 'parts', 'option[label=x] option[label=x][value=x]', {
    inside: 'select(*)',
  }),
  ...specimens('other', 'parts', "optgroup(legend('x') *)", { inside: 'select(*)' }),
];

/** Elements whose parent changes what they take, or what they may be. */
export const SITUATED: readonly Specimen[] = [
  ...specimens(
    'phrasing',
    'phrasing',
    'a[href=/a] ins del object[data=/a] video audio map[name=m] noscript slot canvas my-element',
    { inside: 'p(*)' },
  ),
  ...specimens('other', 'parts', "div(dt('x') dd('x') *)", { inside: 'dl(*)' }),
  ...specimens('other', 'parts', 'div', { inside: 'select(*)' }),
  ...specimens('other', 'parts', 'div', { inside: 'select(optgroup[label=x](*))' }),
  ...specimens('other', 'phrasing', 'div', { inside: "select(option('x' *))" }),
  ...specimens('other', 'phrasing', 'button', { inside: `select(* ${OPTION})` }),
  ...specimens('other', 'phrasing', 'legend', { inside: 'select(optgroup(*))' }),
  ...specimens('other', 'parts', 'option[value=x]', { inside: 'datalist(*)' }),
  ...specimens('other', 'parts', 'noscript', { inside: HEAD }),
  ...specimens('other', 'flow', 'header footer aside', { inside: 'article(*)' }),
  ...specimens('other', 'flow', "figure(figcaption('x') *) "),
  ...specimens('phrasing', 'phrasing', 'label[for=to-input] label(input *)'),
  ...specimens('other', 'flow', 'li', { inside: 'ul[role=none](*)' }),
  ...specimens('other', 'flow', 'td th', { inside: 'table[role=grid](tbody(tr(*)))' }),
  ...specimens('other', 'flow', 'td', { inside: 'table[role=none](tbody(tr(*)))' }),
];

/** The obsolete elements, bar `plaintext`, which has no end, and one that never was. */
export const STRANGERS: readonly Element[] = words(`acronym applet basefont bgsound big blink center
  dir font frame frameset isindex keygen listing marquee menuitem multicol nextid nobr noembed
  noframes param rb rtc spacer strike tt xmp bogus`).map(read);

/** What references point at. A case gets those that it names. */
export const TARGETS = readAll(`span[id=to-any]('x') form[id=to-form] datalist[id=to-list]
  input[id=to-input] div[id=to-popover][popover=auto]('x') map[name=to-map]`) as Element[];

export const INPUT_TYPES = words(`hidden text search tel url email password date month week time
  datetime-local number range color checkbox radio file submit image reset button`);

const INPUT_NEEDS: Readonly<Record<string, string>> = {
  image: '[src=a.png][alt=x]',
  button: '[value=x]',
};

export const INPUTS = INPUT_TYPES.flatMap((type) =>
  specimens('phrasing', 'parts', `input[type=${type}]${INPUT_NEEDS[type] ?? ''}`),
);

/** Elements whose other attributes hang on one, such as `rel` or `type`. */
export const MODES: readonly Specimen[] = [
  ...specimens(
    'other',
    'parts',
    `${words('icon preconnect prefetch modulepreload manifest expect alternate apple-touch-icon')
      .map((rel) => `link[rel=${rel}][href=/a]`)
      .join(' ')}
    link[rel=preload][href=/a][as=image] link[rel=preload][href=/a][as=script]
    link[rel=preload][as=image][imagesrcset=a.png] link[rel=mask-icon][href=/a][color=red]
    meta[charset=utf-8] meta[http-equiv=refresh][content='1'] meta[property=og:x][content=x]
    meta[name=theme-color][content=red] base[target=_top]`,
    { inside: HEAD },
  ),
  ...specimens(
    'phrasing',
    'parts',
    `script[type=module] script[type=module][src=/a] script[type=text/plain]
    script[type=text/javascript][src=/a] script[type=importmap]('{}')
    script[type=speculationrules]('{"prefetch":[]}') button[type=submit] button[type=reset]
    button[commandfor=to-popover][command=show-popover] button[popovertarget=to-popover]
    img[srcset='a.png 1w'][sizes=1px][alt=x] img[srcset='a.png 2x'][alt=x] ${IMAGE}[loading=lazy]
    iframe[src=/a] iframe[srcdoc=x] template[shadowrootmode=open] span[itemscope]
    span[itemscope][itemtype=https://a.example/]`,
  ),
  ...specimens('other', 'parts', "area[shape=default] area[href=/a][alt=x][coords='0,0,1,1']", {
    inside: 'map[name=around](*)',
  }),
  ...specimens('other', 'parts', 'track[src=/a][kind=chapters]', { inside: 'video(*)' }),
];
