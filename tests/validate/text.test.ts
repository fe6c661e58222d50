import fc from 'fast-check';
import { validateHtml } from 'tagwright/validate';
import { describe, expect, test } from 'vitest';
import { Spans } from '../../src/validate/rules/spans.js';
import { seeded } from '../support/trees.js';
import { invalid, toPage } from './cases.js';

const codes = (text: string, options?: object) =>
  validateHtml(text, options).map((each) => each.code);

describe('findings', () => {
  test('blame the element that imposes the rule, at the one that breaks it', () => {
    expect(validateHtml('<cite>\n  <a href="/"><h5>x</h5></a></cite>')).toEqual([
      {
        code: 'invalid-child',
        severity: 'error',
        message:
          '<cite> takes phrasing content, so <h5> is not allowed in it, even through the transparent <a>.',
        line: 2,
        column: 15,
        path: 'cite > a > h5',
      },
    ]);
  });

  test('point at the attribute, and come in the order of the text', () => {
    const text = '<p id=a>\r\n<svg id=a 2=x viewbox=0></svg></i>\r\n<b dir=up></b>';
    expect(validateHtml(text).map(({ code, line, column }) => `${line}:${column} ${code}`)).toEqual(
      [
        '2:6 duplicate-id',
        '2:11 unknown-attribute',
        '2:15 invalid-value',
        '2:31 stray-tag',
        '3:4 invalid-value',
      ],
    );
  });

  test('say why </p> is stray', () => {
    expect(validateHtml('<p>\n<div></div></p>')[0]!.message).toContain(
      '<div> on line 2 has ended it',
    );
  });

  test('of srcdoc are at that attribute', () => {
    expect(validateHtml('<iframe srcdoc="<ul><p></ul>"></iframe>')).toMatchObject([
      { code: 'invalid-child', column: 9, message: expect.stringContaining('(in srcdoc)') },
    ]);
  });

  test('keep long values and control characters out of messages', () => {
    const { message } = validateHtml(`<p dir="\x1b[2J${'a'.repeat(9999)}">`)[0]!;
    expect(message).toMatch(/^dir="\\u001b\[2Ja+…" on <p> must be ltr, rtl or auto\.$/);
  });
});

describe('pages and fragments', () => {
  test.each([
    '<html lang=en><title>a</title><p><table></table></p>',
    '<!-- a --><meta charset=utf-8><title>a</title><li>',
    '<p>a</p><body><label for=a></label>',
  ])('a page with no doctype gets that one finding more: %s', (text) => {
    expect(codes(text)).toEqual(['missing-doctype', ...codes(`<!doctype html>${text}`)]);
  });

  test('an old doctype is an error, and a byte-order mark is not', () => {
    const old = '<!DOCTYPE HTML PUBLIC "-//W3C//DTD HTML 4.01//EN"><title>a</title>';
    expect(codes(old)).toEqual(['obsolete-doctype']);
    expect(codes('\ufeff<!DOCTYPE html SYSTEM "about:legacy-compat"><title>a</title>')).toEqual([]);
  });

  test('a page needs a title', () => {
    expect(validateHtml('<!doctype html>')).toMatchObject([{ code: 'missing-child', line: 1 }]);
  });

  test.each([
    '',
    '<li value=2>a<li role=tab>b',
    '<tr><td>a<tr><td>b',
    '<div><dt>a<dd>b</div>',
    '<source srcset=a><area><b itemprop=a></b>',
    '<svg><title>a</title></svg><script>"<body>"</script><!-- <html> -->',
  ])('a fragment may go anywhere: %j', (text) => expect(codes(text)).toEqual([]));

  test('a reference that leaves a fragment is a warning', () => {
    expect(validateHtml('<label for=a></label>')).toMatchObject([
      { code: 'dangling-reference', severity: 'warning' },
    ]);
  });
});

describe('options', () => {
  test('turn off a code, or allow a prefix', () => {
    const text = '<p HX-get=a @click=b dir=up>';
    expect(codes(text, { ignore: ['unknown-attribute'] })).toEqual(['invalid-value']);
    expect(codes(text, { allowAttributes: ['hx-', '@'] })).toEqual(['invalid-value']);
  });

  test('of the wrong type are refused', () => {
    expect(() => codes('', { ignore: 'stray-tag' })).toThrow('ignore takes an array of strings');
    expect(() => validateHtml(Buffer.from('') as never)).toThrow('takes a string, not an object');
  });
});

describe('limits', () => {
  test('1,024 levels pass, and one more is refused with its place', () => {
    const nest = (depth: number) => '<div>'.repeat(depth) + '</div>'.repeat(depth);
    expect(codes(nest(1024))).toEqual([]);
    expect(() => codes(nest(200_000))).toThrow('<div> at line 1, column 5121 is nested too deep');
    expect(() => codes('<form><div></form>'.repeat(600))).toThrow(RangeError);
  });

  test('a small text cannot ask for a vast tree', () => {
    const open = Array.from({ length: 500 }, (_, index) => `<b id=${index}>`).join('');
    expect(() => codes(`<p>${open}${'<p>a'.repeat(100_000)}`)).toThrow(
      'too many unclosed elements',
    );
  });

  test('long chains of references do not overflow the stack', () => {
    const link = (_: unknown, n: number) => `<b id=${n} aria-owns=${(n + 1) % 15_000}></b>`;
    expect(codes(Array.from({ length: 15_000 }, link).join(''))).toEqual(['invalid-owns']);
  });

  test('any mixture of broken markup gives findings with places', () => {
    const pieces = Object.values(invalid)
      .flat()
      .flatMap((markup) => markup.split(/(?=<)/));
    fc.assert(
      fc.property(fc.array(fc.constantFrom(...pieces), { minLength: 5, maxLength: 25 }), (parts) =>
        [parts.join(''), toPage(parts.join(''))].every((text) =>
          validateHtml(text).every(
            (each) => each.line! > 0 && each.column! > 0 && !each.message.includes('undefined'),
          ),
        ),
      ),
      seeded(Number(process.env.RUNS ?? 300)),
    );
  });
});

test('the spans of a table answer as a plain grid would', () => {
  const cell = fc.tuple(fc.nat(20), fc.integer({ min: 1, max: 9 }), fc.nat(6));
  fc.assert(
    fc.property(fc.array(cell), fc.nat(30), fc.nat(6), (cells, from, row) => {
      const spans = new Spans();
      const taken = new Array(40).fill(false);
      for (const [left, width, until] of cells) {
        spans.take(left, left + width, until);
        if (until > row) taken.fill(true, left, left + width);
      }
      expect(spans.next('free', from, row)).toBe(taken.indexOf(false, from));
      expect(spans.next('taken', from, row)).toBe(
        taken.includes(true, from) ? taken.indexOf(true, from) : Infinity,
      );
      expect(spans.end(row)).toBe(taken.lastIndexOf(true) + 1);
    }),
    seeded(200),
  );
});

test('an attribute that a late <body> tag lends is reported where the body starts', () => {
  expect(validateHtml('<!doctype html><title>T</title>\n<p id=a><body nope>')).toContainEqual(
    expect.objectContaining({ code: 'unknown-attribute', line: 2, column: 1 }),
  );
});
