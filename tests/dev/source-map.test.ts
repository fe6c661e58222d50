import { readFileSync } from 'node:fs';
import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import * as h from 'tagwright';
import { inspector, renderWithSourceMap, type MappedHtml } from 'tagwright/dev';
import { circle, svg } from 'tagwright/svg';
import { describe, expect, test } from 'vitest';
import { nuErrors } from '../../harness/nu.js';
import { positionOf, withoutAttributes } from './project.js';

const own = readFileSync(new URL(import.meta.url), 'utf8');
/** Where the line with this trailing comment first calls `callee`. */
function here(comment: string, callee: string): string {
  const line = own.split('\n').find((text) => text.endsWith(`// ${comment}`))!;
  return positionOf('tests/dev/source-map.test.ts', own, line.slice(line.indexOf(callee)));
}

const Item = h.component('Item', (text: string) => {
  return h.li(h.b('bold'), text); // item
});

const page = (extra?: h.Children) =>
  h.html(
    { lang: 'en' },
    h.head(
      h.title('A <title>'),
      h.style(h.css`a {
        color: red }`),
      inspector(),
    ),
    h.body(
      h.comment('a comment'),
      h.ul(Item('first 😀\nsecond')),
      h.pre('\n\nkept', h.i('after the newlines')), // pre
      h.div(h.unsafeHtml('<p>one\r\ntwo\rthree</p>')), // raw
      h.p(svg(circle({ r: 1 })), h.br()), // shapes
      h.ol(h.unchecked(extra)),
    ),
  );

function trace({ map }: MappedHtml, line: number, column: number) {
  const found = originalPositionFor(new TraceMap(JSON.stringify(map)), { line, column });
  return { at: `${found.source}:${found.line}:${found.column! + 1}`, name: found.name };
}

function traceText(mapped: MappedHtml, text: string) {
  const lines = mapped.html.slice(0, mapped.html.indexOf(text)).split(/\r\n?|\n/);
  return trace(mapped, lines.length, lines.at(-1)!.length);
}

describe.each([false, true])('renderWithSourceMap, pretty: %s', (pretty) => {
  const mapped = renderWithSourceMap(page(), { pretty, file: 'index.html' });

  test('gives clean HTML and a version 3 map', () => {
    expect(mapped.html).toBe(h.render(page(), { pretty }));
    expect(mapped.map).toMatchObject({
      version: 3,
      file: 'index.html',
      sources: ['tests/dev/source-map.test.ts'],
      names: ['Item'],
    });
  });

  test.each([
    ['<li>', 'item', 'h.li'],
    ['bold</b>', 'item', 'h.b'],
    ['first 😀', 'item', 'h.li'],
    ['second</li>', 'item', 'h.li'],
    ['</li>', 'item', 'h.li'],
    ['kept<i>', 'pre', 'h.pre'],
    ['<i>after', 'pre', 'h.i'],
    ['three</p>', 'raw', 'h.div'],
    ['r="1"', 'shapes', 'circle'],
    ['</svg>', 'shapes', 'svg'],
    ['<br>', 'shapes', 'h.br'],
  ])('leads from %s to its call', (text, comment, callee) => {
    expect(traceText(mapped, text).at).toBe(here(comment, callee));
  });

  test('names the nearest component, and leaves no line unmapped', () => {
    expect(traceText(mapped, 'bold</b>').name).toBe('Item');
    expect(traceText(mapped, '<pre>').name).toBeNull();
    mapped.html.split(/\r\n?|\n/).forEach((_, index) => {
      expect(trace(mapped, index + 1, 0).at).toMatch(/^tests/);
    });
  });
});

test('Nu passes annotated output, and its error in a plain page leads to the line', () => {
  const planted = h.section('not a list item'); // planted
  const broken = [false, true].map((pretty) => renderWithSourceMap(page(planted), { pretty }));
  const annotated = h.render(page(), { sourceMap: true });
  const [none, ...errors] = nuErrors([annotated, ...broken.map(({ html }) => html)]);

  expect(annotated).toContain(`<li data-tagwright-source="${here('item', 'h.li')}" data-`);
  expect(withoutAttributes(annotated)).toBe(h.render(page()));
  expect(none).toEqual([]);
  broken.forEach((mapped, index) => {
    expect(errors[index]).toMatchObject([{ message: expect.stringContaining('“section”') }]);
    const { firstLine, firstColumn, lastLine, lastColumn } = errors[index]![0]!;
    const expected = here('planted', 'h.section');
    expect(trace(mapped, firstLine ?? lastLine, firstColumn - 1).at).toBe(expected);
    expect(trace(mapped, lastLine, lastColumn - 1).at).toBe(expected);
  });
});

describe('recording', () => {
  test('an error found while rendering names the call that built the element', () => {
    const late = h.p(Promise.resolve('text')); // late
    expect(() => h.render(h.div(late))).toThrow(`(at ${here('late', 'h.p')})`);
  });

  test('a component that returns its caller’s children keeps their positions', () => {
    const When = h.component('When', (shown: boolean, child: h.Children) => shown && child);
    const child = h.hr(); // child
    expect(h.render(When(true, child), { sourceMap: true })).toBe(
      `<hr data-tagwright-source="${here('child', 'h.hr')}" data-tagwright-component="When">`,
    );
  });

  test('works with any stack settings, and leaves them as they were', () => {
    const { prepareStackTrace, stackTraceLimit } = Error;
    Error.stackTraceLimit = 0;
    try {
      const node = h.wbr(); // limit
      expect([Error.prepareStackTrace, Error.stackTraceLimit]).toEqual([prepareStackTrace, 0]);
      expect(h.render(node, { sourceMap: true })).toContain(here('limit', 'h.wbr'));
    } finally {
      Error.stackTraceLimit = stackTraceLimit;
    }
  });
});
