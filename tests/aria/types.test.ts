import { expect, test } from 'vitest';
import { compile } from '../../harness/tsc.js';

const PRELUDE = `
  import { a, body, button, div, form, h2, header, img, input, li, main, p, span } from 'tagwright';
  import { head, strong, table, title, ul, type Children, type Html } from 'tagwright';
  import * as aria from 'tagwright/aria';
  import { Accordion, Dialog, Feed, Field, RadioGroup, Switch, Table, Tabs } from 'tagwright/aria';
  import 'tagwright/aria/client';
  import { defer } from 'tagwright/server';
  import { path, svg } from 'tagwright/svg';
  const named = { id: 'x', label: 'X' };
  const one = { key: 'one', label: 'One', panel: 'x' } as const;
  declare const rows: { id: string; size: number }[];
  declare const slow: Promise<Html<'p'>>;
`;

const accepted = [
  `body(form(aria.MenuButton({ ...named, items: [{ key: 1, label: strong('x'), href: '/' }, { type: 'separator' }, { key: 's', label: 'S', items: [{ type: 'checkbox', key: 'c', label: 'C', checked: true }] }] })))`,
  `body(aria.Menubar({ ...named, items: rows.map((r) => ({ key: r.id, label: r.id })) }), aria.Menu({ ...named, items: [] }))`,
  `body(aria.Listbox({ ...named, options: [{ key: 'a', label: 'A' }, { label: 'G', options: [{ key: 'b', label: 'B' }] }], multiple: true, selected: ['a', 'b'] }))`,
  `body(aria.Listbox({ ...named, options: rows.map((r) => ({ key: r.size, label: r.id })), selected: 3 }))`,
  `body(aria.Combobox({ ...named, options: [{ key: 'a', label: 'A' }], selected: 'a' }), aria.Combobox({ ...named, editable: true, source: '/' }))`,
  `body(aria.TreeView({ ...named, items: [{ key: 'a', label: 'A', items: [{ key: 'b', label: 'B' }] }], selected: 'b', expanded: ['a'] }))`,
  `body(aria.Toolbar({ ...named, content: [button('x'), aria.MenuButton({ ...named, items: [] })] }))`,
  `body(form(aria.Calendar({ ...named, firstWeekday: 'monday' }), aria.DatePicker(named), aria.MultiSlider({ ...named, thumbs: [] })))`,
  `body(aria.Grid({ ...named, rows: rows.map((r) => ({ ...r, key: r.id })), selected: ['any'], columns: [{ key: 'a', label: 'A', cell: (r) => a({ href: r.id }, r.size) }, { key: 'b', label: 'B', cell: () => input() }] }))`,
  `body(aria.Treegrid({ ...named, rows: [{ key: 'a', n: 1, children: [{ key: 'b', n: 2 }] }], selected: 'b', columns: [{ key: 'n', label: 'N', cell: (r) => r.n }] }))`,
  `{ interface File { key: string; size: number; children?: File[] } const files: File[] = []; body(aria.Treegrid({ ...named, rows: files, expanded: ['any'], columns: [{ key: 1, label: 'N', cell: (r) => r.size }] })) }`,
  `body(aria.Carousel({ ...named, slides: [{ key: 1, content: form() }, { key: 2, content: slow }] }), aria.WindowSplitter({ ...named, primary: form(), secondary: table() }))`,
  `body(Tabs({ ...named, tabs: [one, { key: 'two', label: 'Two', panel: p('x') }], selected: 'two' }))`,
  `body(Tabs({ ...named, tabs: [{ ...one, key: 1 }, { ...one, key: 2 }], selected: 2 }))`,
  `{ const tabs = [{ ...one, panel: form(input()) }, { ...one, panel: p(a({ href: '/' })) }, one]; body(Tabs({ ...named, tabs })) }`,
  `body(Tabs({ ...named, tabs: [{ ...one, label: [svg(path({ d: 'M0 0' })), 'x'], panel: defer(slow, { fallback: 'x' }) }] }))`,
  `{ const props: aria.TabsProps<string, 'form'> = { ...named, tabs: [{ ...one, panel: form() }] }; body(Tabs(props)) }`,
  `{ const props: aria.FeedProps = { ...named, articles: [{ key: 1, heading: 'x', content: p('x') }] }; body(Feed(props)) }`,
  `{ const Panels = (panel: Children) => Tabs({ ...named, tabs: [{ ...one, panel }] }); body(Panels(form())) }`,
  `body(Switch({ label: ['I accept the ', a({ href: '/' }, 'terms')] }))`,
  `body(Tabs({ id: 'x', labelledBy: 'y', tabs: [] }))`,
  `Tabs({ ...named, tabs: rows.map((r) => ({ key: r.id, label: r.id, panel: p(r.size) })), selected: 'any' })`,
  `body(Tabs({ ...named, tabs: [{ ...one, panel: form(input()) }, { key: 'b', label: 'B', panel: [h2('x'), table(), a({ href: '/' })] }] }))`,
  `form(Tabs({ ...named, tabs: [{ ...one, panel: [input(), button('x')] }] }))`,
  `body(Tabs({ ...named, tabs: [{ ...one, panel: slow, label: [img({ src: 'a', alt: '' }), strong('x')] }] }))`,
  `body(Tabs({ ...named, tabs: [{ ...one, panel: Tabs({ ...named, tabs: [one] }) }] }))`,
  `Tabs({ ...named, tabs: [one], attributes: { root: { class: ['a', false], 'data-x': 1, style: { color: 'red' } } } })`,
  `body(main(Feed({ ...named, articles: [{ key: 1, heading: a({ href: '/' }, 'x'), content: [header(), form()] }], next: '/2' })))`,
  `body(Feed({ ...named, articles: rows.map((r) => ({ key: r.id, heading: r.id, content: r.size })) }))`,
  `body(aria.FeedArticle({ feed: 'x', key: 1, heading: 'x', content: p('x') }))`,
  `body(Table({ ...named, rows, columns: [{ key: 'a', label: 'A', cell: (r) => a({ href: r.id }, r.size) }, { key: 'b', label: 'B', cell: () => button('x') }] }))`,
  `body(form(Field({ ...named, control: (attributes) => input({ ...attributes, type: 'email' }) })))`,
  `body(Dialog({ ...named, content: form({ method: 'dialog' }, button('x')) }))`,
  `p(Switch({ label: 'x' }), aria.Tooltip({ ...named, trigger: (attributes) => button(attributes, 'x') }))`,
  `head(title('x'), aria.patternStyles(), aria.patternScript({ patterns: ['Tabs'] }))`,
  `body(aria.patternScript())`,
  `document.addEventListener('tagwright:tabchange', (event) => event.detail.key.length)`,
];

const refused: [code: string, reason: RegExp][] = [
  [`aria.Menubar({ id: 'x', items: [] })`, /'label(ledBy)?' is missing/],
  [
    `aria.Menu({ ...named, items: [{ key: 1, label: 'x', checked: true }] })`,
    /'checked'|'type'|'true' is not assignable/,
  ],
  [`p(aria.MenuButton({ ...named, items: [] }))`, /<div> cannot go in <p>/],
  [`aria.Listbox({ ...named, options: [{ key: 'a', label: 'A' }], selected: 'typo' })`, /typo/],
  [
    `aria.Listbox({ ...named, options: [{ key: 'a', label: 'A' }], multiple: true, selected: ['a', 'typo'] })`,
    /typo/,
  ],
  [`aria.Combobox({ ...named, options: [{ key: 'a', label: 'A' }], selected: 'typo' })`, /typo/],
  [`aria.Combobox({ ...named, options: [], source: '/' })`, /'editable'|'source'/],
  [`aria.TreeView({ ...named, items: [{ key: 'a', label: 'A' }], expanded: ['typo'] })`, /typo/],
  [`form(aria.Toolbar({ ...named, content: form() }))`, /<form> cannot be inside <form>/],
  [`aria.Calendar({ ...named, value: new Date() })`, /'Date' is not assignable/],
  [`aria.Grid({ ...named, rows: [{ key: 'a' }], columns: [], selected: 'typo' })`, /typo/],
  [
    `aria.Treegrid({ ...named, rows: [{ key: 'a', children: [{ key: 'b' }] }], columns: [], expanded: ['typo'] })`,
    /typo/,
  ],
  [`aria.Carousel({ ...named, slides: [{ key: 'a', content: 'x' }], selected: 'typo' })`, /typo/],
  [
    `form(aria.WindowSplitter({ ...named, primary: 'x', secondary: form() }))`,
    /<form> cannot be inside <form>/,
  ],
  [
    `form(aria.Treegrid({ ...named, rows: [{ key: 1 }], columns: [{ key: 1, label: 'A', cell: () => form() }] }))`,
    /<form> cannot be inside <form>/,
  ],
  [`Tabs({ id: 'x', tabs: [one] })`, /'label(ledBy)?' is missing/],
  [`Feed({ id: 'x', articles: [] })`, /'label(ledBy)?' is missing/],
  [`Switch({})`, /'label' is missing/],
  [`Tabs({ ...named, tabs: [{ key: 'a', label: 'A', panel: 'x' }], selected: 'typo' })`, /typo/],
  [
    `Accordion({ ...named, sections: [{ key: 'a', heading: 'A', panel: 'x' }], open: ['typo'] })`,
    /typo/,
  ],
  [`RadioGroup({ ...named, options: [{ key: 'a', label: 'A' }], selected: 'typo' })`, /typo/],
  [`p(Tabs({ ...named, tabs: [one] }))`, /<div> cannot go in <p>/],
  [`ul(Feed({ ...named, articles: [] }))`, /<div> cannot go in <ul>/],
  [
    `form(Tabs({ ...named, tabs: [one, { ...one, panel: div(form()) }] }))`,
    /<form> cannot be inside <form>/,
  ],
  [
    `form(Feed({ ...named, articles: [{ key: 1, heading: 'x', content: form() }] }))`,
    /<form> cannot be inside <form>/,
  ],
  [`form(Dialog({ ...named, content: form() }))`, /<form> cannot be inside <form>/],
  [
    `form(Accordion({ ...named, sections: [{ key: 1, heading: 'x', panel: form() }] }))`,
    /<form> cannot be inside <form>/,
  ],
  [
    `form(Table({ ...named, rows, columns: [{ key: 'a', label: 'A', cell: () => form() }] }))`,
    /<form> cannot be inside <form>/,
  ],
  [`Tabs({ ...named, tabs: [{ ...one, panel: li('x') }] })`, /"li"/],
  [`Tabs({ ...named, tabs: [{ ...one, label: span(button('x')) }] })`, /interactive|button/],
  [`Feed({ ...named, articles: [{ key: 1, heading: 'x', content: div(main()) }] })`, /main/],
  [`button(Switch({ label: 'x' }))`, /interactive|label/],
  [`Tabs({ ...named, tabs: [one], attributes: { root: { clas: 'x' } } })`, /'clas'/],
  [`Tabs({ ...named, tabs: [one], attributes: { tab: { role: 'link' } } })`, /'role'/],
  [`aria.patternScript({ patterns: ['Tab'] })`, /"Tab"/],
  [`document.addEventListener('tagwright:sort', (event) => event.detail.key)`, /'key'/],
];

test('the compiler takes valid uses, and refuses others for the right reason', () => {
  const lines = [...accepted, ...refused.map(([code]) => code)];
  const found = compile({ 'uses.ts': `${PRELUDE}${lines.join(';\n')}` });
  const first = PRELUDE.split('\n').length;
  const reasons = new Map(refused);
  const codeOf = ({ file, line }: (typeof found)[number]) =>
    (file === 'uses.ts' && lines[line - first]) || `${file}:${line}`;

  const unexpected = found.filter((each) => !reasons.get(codeOf(each))?.test(each.message));
  expect(unexpected.map((each) => `${codeOf(each)}\n${each.message}`)).toEqual([]);
  expect([...new Set(found.map(codeOf))]).toEqual([...reasons.keys()]);
});
