import { pipeline } from 'node:stream/promises';
import fc from 'fast-check';
import {
  body,
  caption,
  col,
  colgroup,
  dd,
  div,
  dl,
  dt,
  head,
  html,
  js,
  li,
  meta,
  option,
  p,
  pre,
  script,
  select,
  span,
  table,
  tbody,
  td,
  tfoot,
  title,
  tr,
  ul,
} from 'tagwright';
import { annotationXml, math, mi, mrow, mtext, semantics } from 'tagwright/mathml';
import { defer, eventStream, renderAsync, renderToStream } from 'tagwright/server';
import { circle, foreignObject, linearGradient, svg, text } from 'tagwright/svg';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchBrowser } from '../../harness/browser.js';
import { nuErrors } from '../../harness/nu.js';
import { SNAPSHOT } from '../dom/support.js';
import { build, seeded, trees } from '../support/trees.js';
import { delaysAndDeferrals, gate, listen, textOf, turn } from './support.js';

const nonce = 'c2VjcmV0';
const policy = `default-src 'none'; script-src 'nonce-${nonce}'; connect-src 'self'; require-trusted-types-for 'script'`;
const later = (value) => turn().then(() => value);
const failure = () => later().then(() => Promise.reject(new Error('down')));
const Page = (...content) =>
  html({ lang: 'en' }, head(meta({ charset: 'utf-8' }), title('Test')), body(content));

let browser, page, server, respond;
const errors = [];

beforeAll(async () => {
  server = await listen((request, response) => {
    if (request.url === '/favicon.ico') return void response.end();
    const [type, source] = respond(request.url);
    response.writeHead(200, { 'content-type': type, 'content-security-policy': policy });
    pipeline(source, response).catch(() => {});
  });
  browser = await launchBrowser();
  page = await browser.newPage();
  page.on('pageerror', (error) => errors.push(error));
  await page.addInitScript(`self.snapshot = ${SNAPSHOT}`);
});

afterAll(async () => {
  await browser?.close();
  server?.close();
});

function open(source, waitUntil = 'load') {
  respond = () => ['text/html', source];
  return page.goto(server.url, { waitUntil });
}

async function shown(source) {
  await open(source);
  expect(errors).toEqual([]);
  return JSON.parse(await page.evaluate('JSON.stringify(snapshot(document.documentElement))'));
}

const row = (label) => tr(td(label));
const places = () =>
  Page(
    ul(li('a'), defer(later([li('b'), li('c')]), { fallback: li('…') }), li('d')),
    dl(defer(later([dt('a'), dd('b')]))),
    p('a', defer(later('\n<b>'), { fallback: span('…') }), 'c'),
    pre(defer(later('\na'))),
    table(tbody(row('a'), defer(later(row('b')), { fallback: row('…') }), row('c'))),
    table(tbody(tr(td('a'), defer(later(td('b')), { fallback: td('…') })))),
    table(
      defer(later(caption('a'))),
      colgroup(defer(later(col()))),
      defer(later(tbody(row('b'))), { fallback: tbody(row('…')) }),
    ),
    table(defer(later([row('a'), row('b')]))),
    table(defer(later(row('a')), { fallback: row('…') }), row('b')),
    table(row('a'), defer(later(row('b'))), defer(later(tfoot(row('c'))))),
    select(option('a'), defer(later(option({ selected: true }, 'b')), { fallback: option('…') })),
    svg(
      defer(later([linearGradient(), circle({ r: 1 })]), { fallback: text('…') }),
      foreignObject({ width: 1, height: 1 }, defer(later(p('a')))),
    ),
    math(mrow(defer(later(mi('x')))), mtext(defer(later(span('a'))))),
    math(semantics(mi('x'), annotationXml({ encoding: 'text/html' }, defer(later(p('a')))))),
    div(defer(later(p('a', defer(later(span(defer(later('b')))), { fallback: '…' }))))),
    div(defer([p('half'), defer(failure())], { fallback: '…', onError: () => p('sorry') })),
    div(defer([p('a'), defer(later('b'))], { onError: () => p('sorry') })),
    div(defer('a', { fallback: defer(later(later('…'))) })),
    ul(later(later(later(later(li('last')))))),
  );

test('under a strict policy, the page ends up as if nothing had been deferred', async () => {
  const streamed = await shown(renderToStream(places(), { nonce }));
  expect(await page.inputValue('select')).toBe('b');
  expect(streamed).toEqual(await shown([await renderAsync(places())]));
});

test('so do random trees with random parts deferred', async () => {
  // A placeholder between a CR and an LF makes two line ends of them, so no text ends in a CR.
  const withWholeLineEnds = (plain) =>
    typeof plain === 'string'
      ? plain.replace(/\r$/, '\r\n')
      : { ...plain, ...(plain.children && { children: plain.children.map(withWholeLineEnds) }) };
  const samples = fc.sample(fc.tuple(trees.map(withWholeLineEnds), delaysAndDeferrals), seeded(60));
  const deferred = Page(samples.map(([plain, delay]) => build(plain, delay)));
  const whole = Page(samples.map(([plain]) => build(plain)));
  expect(await shown(renderToStream(deferred, { nonce }))).toEqual(
    await shown([await renderAsync(whole)]),
  );
});

test('the streamed text is a valid document', async () => {
  const streamed = await textOf(renderToStream(places(), { nonce }));
  expect(nuErrors([streamed])).toEqual([[]]);
});

test('the fallback shows until its content comes, in any order, and scripts in it run', async () => {
  const [first, second] = [gate(), gate()];
  const items = [first, second].map(({ promise }) => defer(promise, { fallback: li('…') }));
  await open(renderToStream(Page(ul(items, li('end'))), { nonce }), 'commit');
  const after = async (label) => {
    await page.getByText(label).waitFor();
    return page.locator('li').allInnerTexts();
  };
  expect(await after('end')).toEqual(['…', '…', 'end']);
  second.open(li('two'));
  expect(await after('two')).toEqual(['…', 'two', 'end']);
  first.open([li('one'), script({ nonce }, js`self.runs = (self.runs ?? 0) + 1`)]);
  expect(await after('one')).toEqual(['one', 'two', 'end']);
  expect(await page.evaluate('self.runs')).toBe(1);
});

test('an EventSource reads back what eventStream sent', async () => {
  await open([await renderAsync(Page())]);
  const events = [{ event: 'row', id: 7, data: pre('a\n\n b\n') }];
  respond = () => ['text/event-stream', eventStream(events).body];
  const received = await page.evaluate(
    () =>
      new Promise((resolve) => {
        const source = new EventSource('/live');
        source.addEventListener('row', ({ data, lastEventId }) => {
          source.close();
          resolve([data, lastEventId]);
        });
      }),
  );
  expect(received).toEqual(['<pre>a\n\n b\n</pre>', '7']);
});
