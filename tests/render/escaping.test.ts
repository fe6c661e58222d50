import * as h from 'tagwright';
import { comment, css, js, json, render, unsafeHtml } from 'tagwright';
import * as svg from 'tagwright/svg';
import { describe, expect, test } from 'vitest';
import { parsePlain } from '../support/trees.js';

describe('text', () => {
  test.each([
    [h.p('<b> & "c"'), '<p>&lt;b&gt; &amp; "c"</p>'],
    [h.p('&amp;'), '<p>&amp;amp;</p>'],
    [h.p('a\r\nb\0'), '<p>a\r\nb\ufffd</p>'],
    [h.p({ title: '<&">\r\0' }), '<p title="&lt;&amp;&quot;&gt;\r\ufffd"></p>'],
    [h.pre('\nx'), '<pre>\n\nx</pre>'],
    [h.textarea('\r\nx'), '<textarea>\n\r\nx</textarea>'],
    [h.pre('', ['\n', 'x']), '<pre>\n\nx</pre>'],
    [h.pre(h.b('\nx')), '<pre><b>\nx</b></pre>'],
    [h.textarea('\nx'), '<textarea>\n\nx</textarea>'],
    [h.style(css`a{b:${'\0'}}`), '<style>a{b:\ufffd}</style>'],
    [h.div('\nx'), '<div>\nx</div>'],
    [h.p(unsafeHtml('<b>&</b>')), '<p><b>&</b></p>'],
    [h.p(js`a < b`), '<p>a &lt; b</p>'],
    [svg.svg(svg.g(), svg.g(null, '')), '<svg><g/><g/></svg>'],
    ['<', '&lt;'],
  ])('case %#', (node, html) => expect(render(node)).toBe(html));

  test('a special character is found at any place in a text of any length', () => {
    const references = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '\0': '\ufffd' };
    for (const [character, reference] of Object.entries(references)) {
      for (let before = 0; before < 80; before++) {
        for (const after of [0, 1, 70]) {
          const text = (middle) => 'é'.repeat(before) + middle + '漢'.repeat(after) + middle;
          expect(render(h.p({ title: text(character) }, text(character)))).toBe(
            `<p title="${text(reference)}">${text(reference)}</p>`,
          );
        }
      }
    }
  });
});

test.each(['', '\0', 'é', '\ufeff', '\ud800', '😀'])(
  'dense text of any length, with %j',
  (extra) => {
    const [raw, escaped] = ['<a>&"\r', '&lt;a&gt;&amp;"\r'];
    for (const count of [5, 10, 2666, 2667, 4000]) {
      const around = (part, middle) => middle + part.repeat(count) + middle + part.repeat(count);
      const [text, expected] = [around(raw, extra), around(escaped, extra.replace('\0', '\ufffd'))];
      const html = `<p title="${expected.replaceAll('"', '&quot;')}">${expected}</p>`;
      expect(render(h.p({ title: text }, text)) === html).toBe(true);
    }
    expect(render(h.p({ id: '"'.repeat(32_000) }))).toBe(`<p id="${'&quot;'.repeat(32_000)}"></p>`);
  },
);

describe('no data ends its element early', () => {
  const attack = (tag) => `</${tag}><!--<script></${tag.toUpperCase()} ><img src=x>--><img>`;
  test.each([
    ['script', (text) => h.script(js`f(${text})`)],
    ['script', (text) => h.script(json({ [text]: text }))],
    ['style', (text) => h.style(css`a::after { content: "${text}" }`)],
    ['title', (text) => h.title(text)],
    ['textarea', (text) => h.textarea(text)],
    ['iframe', (text) => h.iframe(text)],
    ['noscript', (text) => h.noscript(text, comment(text), h.p({ title: text }))],
    ['noscript', (text) => h.noscript(h.style(css`/* </noscript> */ ${text}`))],
    ['script', () => h.script(js`'<`, js`/script><img>'`)],
    ['script', () => h.script(js`'<!--<script>'`)],
    ['style', () => h.style(css`/* <`, css`/style><img> */`)],
  ])('%#: %s', (tag, make) => {
    const parsed = parsePlain(render([make(attack(tag)), h.hr()]), { scriptingEnabled: true });
    expect(parsed.map((node) => node.tag)).toEqual([tag, 'hr']);
  });

  test.each(['-->', '--!>', '>', '->', '<!--', '<!-', 'a--', '-'])('comment %s', (text) => {
    expect(parsePlain(render([comment(text), h.hr()]))).toMatchObject([
      { comment: expect.any(String) },
      { tag: 'hr' },
    ]);
  });

  test('a harmless comment is as it was given', () => {
    expect(render(comment(' a <b> & -- c '))).toBe('<!-- a <b> & -- c -->');
  });
});

describe('js, css and json', () => {
  test('are not entity-escaped in HTML, and are in SVG', () => {
    expect(render(h.style(css`ul > li {}`))).toBe('<style>ul > li {}</style>');
    expect(render(h.script(js`a < b && c`))).toBe('<script>a < b && c</script>');
    expect(render(svg.style(css`g > a {}`))).toBe('<style>g &gt; a {}</style>');
  });

  test.each(['</script>', '"\'`${a}*/\\', '\u2028\n', -1, null, { a: [1, '<!--'] }])(
    'js gives back the value %j',
    (value) => {
      const [code] = parsePlain(render(h.script(js`return ${value}`)))[0].children;
      expect(new Function(code)()).toEqual(value);
      const [{ attributes }] = parsePlain(render(h.p({ onclick: js`return ${value}` })));
      expect(new Function(attributes.onclick)()).toEqual(value);
      const [data] = parsePlain(render(h.script(json(value))))[0].children;
      expect(JSON.parse(data)).toEqual(value);
    },
  );

  test('a key of the data cannot set a prototype', () => {
    const data = '{"__proto__":{"__proto__":1},"a":["__proto__","{\\"__proto__\\":"]}';
    const code = render(h.script(js`return ${JSON.parse(data)}`)).slice(8, -9);
    expect(JSON.stringify(new Function(code)())).toBe(data);
  });

  test('literals nest, and keep their backslashes', () => {
    expect(js`/\d/.test(${js`name`}, ${json([1])}) -${-1}`.text).toBe('/\\d/.test(name, [1]) - -1');
    expect(css`a { ${css`color: red;`} order: ${2} }`.text).toBe('a { color: red; order: 2 }');
  });

  test.each(['red; top: 0', 'red } b {', '/*', 'url(', '"', '\\'])('css contains %s', (value) => {
    expect(css`${value}`.text.replace(/\\[\da-f]+ /g, '')).not.toMatch(/[;{}("\\]|\/\*/);
  });

  const cycle = {};
  cycle.self = cycle;
  test.each([
    [() => h.script('alert(1)'), '<script> takes js`...` or json(), not text'],
    [() => h.script(css`a {}`), 'not css'],
    [() => h.style('a {}'), '<style> takes css`...`, not text'],
    [() => h.title(h.b()), '<title> takes only text, not elements'],
    [() => h.textarea(comment('')), '<textarea> takes only text, not comments'],
    [() => js('alert(1)'), 'js is a template tag'],
    [() => css(['a {}']), 'css is a template tag'],
    [() => js`f('${1}')`, 'take it out of the string'],
    [() => js`${() => {}}`, 'cannot write a function as JSON'],
    [() => css`${undefined}`, 'not undefined'],
    [() => json(cycle), 'json() cannot write this value as JSON'],
    [() => js`f(${{ done: js`g` }})`, 'cannot write a node as JSON'],
    [() => json(h.p('lost')), 'json() cannot write a node as JSON'],
    [() => comment(null), 'comment() takes a string, not null'],
    [() => unsafeHtml(1), 'unsafeHtml() takes a string, not a number'],
  ])('refusal %#', (make, message) => expect(make).toThrow(message));
});
