import { expect, test } from 'vitest';
import { compile } from '../../harness/tsc.js';

const PRELUDE = `import { a, body, button, div, head, html, li, option, p, select, span, table, tbody, td, title, tr, ul, type Content, type Flow, type Tracked } from 'tagwright'; \
import { circle, svg } from 'tagwright/svg'; \
import { defer, eventStream, htmlResponse, renderAsync, renderToStream } from 'tagwright/server'; \
const later = async <T,>(value: T) => value; \
async function* each<T>(value: T) { yield value; }`;

const VALID = [
  `const Lazy = <H extends Tracked = never>(slow: Content<Flow, H>) => div(defer(slow, { fallback: p() }))`,
  `div(later(div()), later([p(), later('text')]), later(null))`,
  `ul(each(li()), later([li()]), each(later(li())))`,
  `ul(defer(later(li()), { fallback: li('…'), onError: () => li('sorry') }))`,
  `ul(defer(each(li())), defer(later([li()]), { onError: (error) => console.error(error) }))`,
  `ul(defer(later(li()), { onError: async () => li() }))`,
  `p(defer(later('text'), { fallback: span('…') }), defer(defer(later(span()))))`,
  `table(tbody(defer(later(tr(td())), { fallback: tr(td('…')) })))`,
  `select(defer(each(option('a')), { fallback: option('…') }))`,
  `svg(defer(later(circle({ r: 1 }))))`,
  `const text: string = await renderAsync(later(html({ lang: 'en' }, head(title(later('T'))), body())))`,
  `const stream: ReadableStream<Uint8Array> = renderToStream(div(), { nonce: 'n' })`,
  `const response: Response = htmlResponse(each(li()), { status: 404, nonce: 'n' })`,
  `const events: Response[] = [eventStream(each(li())), eventStream([{ id: 1, data: li() }, 'a'])]`,
];

const INVALID = [
  [`p(later(div()))`, /div/],
  [`p('a', each(div()))`, /div/],
  [`p(later([later(div())]))`, /div/],
  [`ul(each('text'))`, /text|string/],
  [`a({ href: '/' }, later(span(button('b'))))`, /interactive|button/],
  [`p(defer(later(div())))`, /div/],
  [`p(defer(later('a'), { fallback: div() }))`, /div/],
  [`p(defer(later('a'), { onError: () => div() }))`, /div/],
  [`p(defer(later('a'), { onError: async () => div() }))`, /div/],
  [`ul(defer(later(li()), { fallback: 'Loading' }))`, /text/],
  [`a({ href: '/' }, defer(later('a'), { fallback: span(button('b')) }))`, /interactive|button/],
  [`defer(later(li()), { fallbak: li() })`, /fallbak/],
  [`renderToStream(div(), { pretty: true })`, /pretty/],
  [
    `button({ onclick: () => {} }, 'no tagwright/dom in this program')`,
    /\(\) => void.*not assignable/,
  ],
] as const;

const lines = [PRELUDE, ...VALID, ...INVALID.map(([code]) => code)];
const found = compile({ 'sample.ts': lines.join(';\n') });
const errorsOf = (code: string) =>
  found.filter(({ file, line }) => file === 'sample.ts' && lines[line - 1] === code);

test.each([PRELUDE, ...VALID])('compiles: %s', (code) => {
  expect(errorsOf(code)).toEqual([]);
});

test.each(INVALID)('does not compile: %s', (code, reason) => {
  expect(errorsOf(code)).toMatchObject([{ message: expect.stringMatching(reason) }]);
});
