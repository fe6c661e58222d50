import fc from 'fast-check';
import { render, transform } from 'tagwright';
import { parse } from 'tagwright/validate';
import { expect, test } from 'vitest';
import { launchBrowser } from '../../harness/browser.js';
import { build, documents, parsePlain, seeded, trees } from '../support/trees.js';

const edited = (text: string) =>
  render(
    transform(parse(text), (node, edit) =>
      node.tag ? edit(node, { attributes: {}, children: node.children }) : undefined,
    ),
  );

test.each([
  'a &amp; b<!-- c -->',
  '<!doctype html><!--a--><html lang="en"><head><title>&lt;</title></head><body></body></html>',
  '<input disabled value="" data-a="" class="">',
  '<a href="javascript:a()" onclick="b(`${c}`)">a</a>',
  '<script>a < b && "<\\/script>"</script><style>a > b {}</style>',
  '<iframe srcdoc="&lt;p&gt;&amp;amp;">a &amp; <b></iframe><xmp><b>&</xmp>',
  '<pre>\n\na</pre><textarea>&lt;/textarea&gt;</textarea>',
  '<template><tr><td>a</td></tr></template><noscript><p>a</p></noscript>',
  '<svg viewBox="0 0 1 1"><use xlink:href="#a"/><set to="javascript:a"/><style>a&gt;b{}</style></svg>',
  '<select><button><selectedcontent></selectedcontent></button><option><b>a</b></option></select>',
  '<x-y a="b"><center __proto__="c"></center></x-y>',
])('keeps %j, also through edits', (text) => {
  expect([render(parse(text)), edited(text)]).toEqual([text, text]);
});

test('gives back what was rendered', () => {
  fc.assert(
    fc.property(fc.oneof(trees, documents), (plain) => {
      const text = render(build(plain));
      expect(parsePlain(render(parse(text)))).toEqual(parsePlain(text));
    }),
    seeded(60),
  );
});

test('refuses what is too deep, or not text', () => {
  expect(() => parse('<i>'.repeat(1025))).toThrow(RangeError);
  expect(() => parse(1 as never)).toThrow('parse() takes a string');
});

test('reads select as Chromium does', async () => {
  const names = 'select select option optgroup div p b button table tr td h1 li'.split(' ');
  const pieces = [...names.flatMap((name) => [`<${name}>`, `</${name}>`]), '<hr>', '<input>', 'a'];
  const texts = fc
    .sample(fc.array(fc.constantFrom(...pieces), { minLength: 4, maxLength: 10 }), seeded(1000))
    .map((parts) => `<!doctype html><body>${parts.toSpliced(2, 0, '<select>').join('')}`);
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    const expected = await page.evaluate(
      (all) =>
        all.map(
          (text) => new DOMParser().parseFromString(text, 'text/html').documentElement.outerHTML,
        ),
      texts,
    );
    const differing = texts.filter(
      (text, index) => render(parse(text)) !== `<!doctype html>${expected[index]}`,
    );
    expect(differing).toEqual([]);
  } finally {
    await browser.close();
  }
});

test.each(['set', 'g'])('an edit keeps what would be an animated address on <%s>', (tag) => {
  const text = `<svg><${tag} to="a;javascript:b"/></svg>`;
  expect(edited(text)).toBe(text);
});
