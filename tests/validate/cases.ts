// Markup for the body of a page, or for its head after "^", with the codes of its errors.
import type { Code } from '../../src/model/codes.js';

export const toPage = (markup: string) =>
  `<!doctype html><html lang="en"><title>t</title>${markup.startsWith('^') ? markup.slice(1) : `<body>${markup}`}`;

const importMap = (json: string) => `<script type=importmap>${json}</script>`;
const rules = (json: string) => `<script type=speculationrules>{"prefetch":[${json}]}</script>`;
const srcset = (value: string, sizes = '') => `<img alt="" srcset="${value}" ${sizes}>`;
const sizes = (value: string) => srcset('a 1w', `sizes="${value}"`);
const media = (value: string) => `^<link rel=stylesheet href=a media="${value}">`;
const href = (value: string) => `<a href="${value}">a</a>`;
const time = (value: string) => `<time datetime="${value}">a</time>`;
const lang = (value: string) => `<p lang="${value}">a</p>`;
const mime = (value: string) => `<a href=a type='${value}'>a</a>`;
const policy = (value: string) => `^<meta http-equiv=content-security-policy content="${value}">`;

/** Each has one error, and the Nu checker finds one too. */
export const invalid: Partial<Record<Code, string[]>> = {
  'syntax-error': [
    '<p id=a"b>',
    '<p>1 < 2',
    '<!-- a <!-- b -->',
    '<p></p a>',
    '<?xml ?>',
    '<image src=a alt="">',
  ],
  'character-reference': ['&amp a', '&#x80;', '&#;'],
  'invalid-character': ['a\x0bb', 'a\ufdd0'],
  'duplicate-attribute': ['<p id=a ID=b>'],
  'self-closing-tag': ['<p/>'],
  'stray-tag': [
    '</span>',
    '</p>',
    '</br>',
    '<td>',
    '<form><form></form>',
    '<!doctype html>',
    '<body>',
    '<p><ul></ul></p>',
    '</body></body>',
  ],
  'unclosed-element': [
    '<div>',
    '<div><span></div>',
    '<h1>a</h2>',
    '<b><p>a</b>',
    '<a href=a><a href=b></a>',
    '<svg><p>',
    '<ul><li><b>a<li>b</ul>',
    '<select><input>',
    '<textarea>',
    '<form><div></form></div>',
  ],
  'misplaced-content': [
    '<table>a b c</table>',
    '<table><br></table>',
    '</body>a',
    '</html><p>',
    '^</head><meta name=a content=b>',
  ],
  'unknown-element': [
    '<widget></widget>',
    '<font-face></font-face>',
    '<svg><blob/></svg>',
    '<circle></circle>',
    '<svg:a></svg:a>',
    '<constructor></constructor>',
  ],
  'obsolete-element': ['<center></center>', '<rb>a</rb>'],
  'invalid-child': [
    '<figure role=img><figcaption>a</figcaption></figure>',
    '<ul><div></div></ul>',
    '<ul>a</ul>',
    '<li>',
    '<span><a><ins><p></p></ins></a></span>',
    '<span><x-y><div></div></x-y></span>',
    '<dl><div><p></div></dl>',
    '<select><div><span></span></div></select>',
    '<select size=2><button></button></select>',
    '<script src=a>b()</script>',
    '<iframe>a</iframe>',
    '<link rel=icon href=a>',
    '<ul><li role=button></ul>',
  ],
  'child-order': [
    '<dl><dd><dt><dd></dl>',
    '<fieldset><p></p><legend></legend></fieldset>',
    '^<title>b</title>',
    '^<link rel=icon href=a><base href=b>',
    '<video><p></p><source src=a></video>',
  ],
  'missing-child': [
    '<details></details>',
    '<dl><dt></dl>',
    '<picture></picture>',
    '<select><option></select>',
    '<math><msub><mi>a</mi></msub></math>',
  ],
  'invalid-descendant': [
    '<label role=button><input></label>',
    '<a href=a><span><button></button></span></a>',
    '<header><div><footer></footer></div></header>',
    '<nav><div><main></main></div></nav>',
    '<h1><b role=dialog></b></h1>',
    '<table><tr role=button><td></table>',
  ],
  'missing-ancestor': ['<area>', '<img src=a alt=a ismap>', '<table><td></table>'],
  'unknown-attribute': [
    '<p href=a>',
    '<p data->',
    '<p aria-lable=a>',
    '<p constructor>',
    '<p hx-get=a>',
  ],
  'misplaced-attribute': [
    '<input type=hidden autocomplete=off>',
    '<input type=hidden autocomplete=" off ">',
    sizes('auto'),
    srcset('a 2x', 'sizes=1px'),
    '<ul><li value=1></ul>',
    '<a download>a</a>',
    '<input type=checkbox readonly>',
    '<script defer></script>',
    '<x-y is=a-b></x-y>',
    '<img src=a alt="" controls>',
  ],
  'missing-attribute': [
    '<p xml:lang=en>',
    srcset('a 1w'),
    '<bdo></bdo>',
    '<video><source></video>',
    '^<link rel=preload href=a>',
  ],
  'missing-alt': ['<img src=a>', '<figure><img src=a><p>a<figcaption>b</figcaption></figure>'],
  'invalid-value': [
    '<p dir=up>',
    '<p id="a b">',
    '<input required=false>',
    '<a href=a target=_new>a</a>',
    '<iframe sandbox="allow-forms allow-forms"></iframe>',
    '<ol type=x></ol>',
    '<map name=a id=b></map>',
    '^<meta http-equiv=refresh content="1 url=a">',
    '<svg><path d="M0 0L1"/></svg>',
    '<input type=color value=#12>',
    '<input type=button value="">',
    '<input value="a&#10;b">',
  ],
  'invalid-number': [
    '<canvas width=50%></canvas>',
    '<textarea rows=0></textarea>',
    '<meter value=2></meter>',
    '<meter value=1 max=9 low=5 high=4></meter>',
    '<progress value=3 max=2></progress>',
    '<p tabindex=1.5>',
    '<input type=number step=0>',
    '<div role=heading aria-level=0>a</div>',
    '<map name=a><area shape=circle coords=1,2></map>',
  ],
  'invalid-url': [
    'a b',
    '/%zz',
    'a\\b',
    '#a#b',
    'http:a',
    'http://',
    'http://u:p@a/',
    'http://a:99999',
    'http://[a]',
    'http://1.2.3.256',
    'http://0x1.0.0.1',
    'http://a..b',
    '/a[1]',
    'file:/a',
    'data:a',
    'data:;base64,!',
  ]
    .map(href)
    .concat(
      '<img alt="" src=" ">',
      '<input type=url value=/a>',
      '<iframe srcdoc="" src=""></iframe>',
    ),
  'invalid-date': [
    '2023-02-29',
    '1900-02-29',
    '0000-01-01',

    '24:00',
    '12:60',
    '2020-01-01t10:00',
    '2020-01-01T10:00+24:00',
    'P',
    'PT',
    '1.5h',
    '13-01',
  ]
    .map(time)
    .concat(
      '<time>today</time>',
      '<ins datetime=2020-01-01T10:00></ins>',
      '<input type=month min=2020-13>',
    ),
  'invalid-language': ['en_US', 'eng', 'en-UK', 'en-', 'en-Abcd', 'en-a', 'en-US-Latn']
    .map(lang)
    .concat('<p lang=de xml:lang=en>'),
  'invalid-media-query': [
    'tv',
    'screen and',
    'screen,',
    'screen and(color)',
    '(min-width: 4)',
    '(min-width)',
    '(color: 1em)',

    '(orientation: up)',
    '(color',
    'only (color)',
  ].map(media),
  'invalid-mime-type': ['text', 'text/html;', 'text/html ', 'text/html;a="b', 'text/html;a=b\\c']
    .map(mime)
    .concat('<input type=file accept=png>'),
  'invalid-srcset': ['', 'a,', ',a', 'a 0x', 'a 1x 2x', 'a 1x, b', 'a 1h', 'a% 1x']
    .map((value) => srcset(value))
    .concat(
      srcset('a 1w, b', 'sizes=1px'),
      srcset('a', 'sizes=1px'),
      '<picture><source srcset=a><source srcset=b><img src=a alt=""></picture>',
    ),
  'invalid-sizes': ['', '50%', '-1px', '1deg', '1px, 2px', '1px,', 'all 1px, 2px'].map(sizes),
  'invalid-autocomplete': [
    '<input autocomplete=nope>',
    '<input autocomplete="work name">',
    '<input autocomplete="email billing">',
    '<input type=number autocomplete=tel>',
    '<select autocomplete="name webauthn"></select>',
  ],
  'invalid-rel': ['<a href=a rel="next next">a</a>'],
  'invalid-policy': [
    policy('nope *'),
    policy("img-src 'nope'"),
    policy("img-src 'none' *"),
    '<script src=a integrity=md5-a></script>',
  ],
  'invalid-css': [
    '<p style=color>',
    '<p style="color: red margin: 0">',
    '<p style="color: rgb(0">',
  ],
  'invalid-import-map': [
    '',
    '[]',
    '{"a":1}',
    '{"imports":{"a":"b"}}',
    '{"imports":{"":"/b"}}',
    '{"imports":{"a/":"/b"}}',
    '{"scopes":{"/":1}}',
  ].map(importMap),
  'invalid-speculation-rules': [
    '1',
    '{}',
    '{"urls":[]}',
    '{"urls":["a"],"eagerness":"now"}',
    '{"source":"list","where":{"href_matches":"*"}}',
    '{"where":{"not":{"and":[]}}}',
    '{"where":{"href_matches":1}}',
  ].map(rules),
  'unknown-role': ['<p role=nope>', '<p role=widget>'],
  'invalid-role': [
    '<br role=button>',
    '<ul role=menu><li role=button></ul>',
    '<div role=list><div role=group><b role=button></b></div></div>',
    '<div role=tree><div role=group><b role=button></b></div></div>',
  ],
  'invalid-aria': [
    '<div aria-label=a></div>',
    '<div role=button aria-checked=true></div>',
    '<input type=checkbox aria-checked=true>',
    '<input required aria-required=false>',
    '<table><tr><td colspan=1 aria-colspan=2></table>',
    '<select><button aria-label=a></button></select>',
  ],
  'missing-aria': ['<div role=checkbox></div>'],
  'role-context': [
    '<div role=option></div>',
    '<div role=tablist><b role=tab aria-selected=true></b></div>',
  ],
  'duplicate-id': ['<p id=a><p id=a>', '<p id=a><svg id=a></svg>'],
  'dangling-reference': [
    '<label for=a></label>',
    '<input list=a>',
    '<img src=a alt=a usemap=#a>',
    '<button commandfor=a></button>',
    '<p itemscope itemref=a>',
    '<div role=listbox aria-activedescendant=a></div>',
  ],
  'wrong-reference': [
    '<p id=a><input form=a>',
    '<label for=a></label><input type=hidden id=a>',
    '<table><tr><td id=a><td headers=a></table>',
    '<table><tr><th id=a></table><table><tr><td headers=a></table>',
  ],
  'duplicate-element': [
    '<main></main><main></main>',
    '<input autofocus><input autofocus>',
    '^<meta charset=utf-8><meta charset=utf-8>',
    '<video><track src=a default><track src=b kind=captions default></video>',
  ],
  'invalid-label': [
    '<label><input><b><input></b></label>',
    '<input id=a><label for=a><input></label>',
  ],
  'invalid-select': [
    '<select><option selected>a<optgroup label=b><option selected>b</select>',
    '<select required><option>a</select>',
  ],
  'table-grid': [
    '<table><tr><td><td rowspan=2><td><tr><td colspan=2><td></table>',
    '<table><tr><td rowspan=2></table>',
    '<table><tr><td colspan=2></table>',
    '<table><tr><td rowspan=2><tr></table>',
  ],
  'heading-level': ['<h1>a</h1><h3>b</h3>'],
  'invalid-microdata': [
    '<p itemprop=a>',
    '<p itemscope itemref=a><b id=a itemprop=a></b>',
    '<p itemscope itemref=a><p id=a itemprop=a itemscope itemref=b><p id=b itemprop=b itemscope itemref=a>',
  ],
};

/** Each has one error by the standards, and the Nu checker finds none. */
export const invalidBeyondNu: Partial<Record<Code, string[]>> = {
  'obsolete-attribute': ['<table border=1></table>'],
  'invalid-descendant': [
    '<details name=a><summary></summary><details name=a><summary></summary></details></details>',
  ],
  'invalid-value': [
    '<input pattern="[">',
    '<input type=email value=a>',
    '<svg viewBox="0 0 1"></svg>',
    '^<meta name=referrer content=nope>',
  ],
  'invalid-number': ['<input type=number min=2 max=1>', '<input minlength=2 maxlength=1>'],
  'invalid-date': ['<input type=date min=2021-01-01 max=2020-01-01>', time('2021-W53')],
  'character-reference': ['&nope;'],
  'invalid-language': [lang('de-1996-1996')],
  'invalid-media-query': [media('(widht: 1px)')],
  'invalid-rel': ['<a href=a rel=stylesheet>a</a>', '^<link href=a rel=nofollow>'],
  'invalid-policy': [
    '<iframe allow="camera, microphone"></iframe>',
    policy("frame-ancestors 'self'"),
  ],
  'invalid-owns': [
    '<p aria-owns=a><p aria-owns=a><p id=a>',
    '<div id=a><p aria-owns=a></div>',
    '<p id=a aria-owns=a>',
  ],
  'dangling-reference': ['<button popovertarget=a></button>', '<output for=a></output>'],
  'wrong-reference': ['<button popovertarget=a></button><p id=a>'],
  'duplicate-element': ['<map name=a></map><map name=a></map>'],
};

/** Neither checker finds an error. */
export const valid = [
  '<table><tr><td colspan=1 aria-colspan=1></table>',
  '<ul><li>a<li><p>b<p>c</ul><dl><dt>a<dd>b</dl><table><thead><tr><th>a<tbody><tr><td>b</table>',
  '<div><a href=a><ins><p>a</p></ins></a></div>',
  '<a href=a><template><button></button></template></a>',
  '<dl><div><dt>a<dd>b</div></dl><ol><li value=2></ol>',
  '<select><button><selectedcontent></selectedcontent></button><div><option><b>a</b></div><optgroup><legend>b</legend><option>c</optgroup><hr></select>',
  '<table><tr><td><select><option>a</select><td><p><select><div></div></select></table>',
  '<select required><option value="">a<option selected>b</select>',
  '<p id=a></p><template><p id=a></p><li></li><img></template>',
  '<main></main><main hidden></main><input autofocus><dialog><input autofocus></dialog>',
  '<div role=listbox aria-owns=a></div><div role=option id=a></div>',
  '<input type=checkbox role=switch><x-y any=thing aria-checked=true></x-y>',
  '<table><tr><td rowspan=0><td><td rowspan=2><tr><td><tr><td colspan=2></table>',
  '<p itemscope itemref=a><p id=a><b itemprop=name>a</b>',
  '<h1>a</h1><section headingoffset=1><h1>b</h1></section><h3>c</h3>',
  '<svg viewBox="0,0 1 1"><a href=a><path d="m0 0a1 1 0 011.5.5z"/></a><foreignObject><p></p></foreignObject></svg>',
  '<math><mmultiscripts><mi>a</mi><none/><mi>b</mi></mmultiscripts></math>',
  '<input type=number value=""><input type=email multiple value="a@b.c, d@e"><input DISABLED=Disabled>',
  '<input autocomplete="section-a billing work tel webauthn">',
  '<script src=a>// b\n/* c */</script><script type=""></script>',
  '<p style="color:red; --a:{b:c}; background: url(a;b) /* c */">',
  '<iframe srcdoc="<p>a"></iframe>',
  '^<noscript><link rel=stylesheet href=a></noscript><meta http-equiv=refresh content="1; url=/a">',
  policy("default-src 'self' https://*.a.example:443/b data:; upgrade-insecure-requests"),
  importMap('{"imports":{"a/":"./b/"},"scopes":{"/c/":{"a":"https://d.example/e"}}}'),
  rules(
    '{"urls":["a"]},{"where":{"and":[{"href_matches":["/*"]},{"not":{"selector_matches":"a"}}]}}',
  ),
  srcset('a,b 1.5x, c, d 2x'),
  srcset('a 1w, b 2w', 'sizes="auto, 5vw" loading=lazy'),
  sizes('(min-width: 1em) and (not (color)) calc(5vw - 1px), 0'),
  ...[
    '',
    ' /a ',
    '?a=%20#b?/',
    '//a.example',
    'http://[::1]:80',
    'http://你好/💩',
    'file:///a',
    'mailto:a@b',
    'a:',
    'data:,a',
  ].map(href),
  ...[
    '2024-02-29',
    '2000-02-29',
    '02-29',
    '2020-W53',
    '12345',
    '2020-01-01 10:00:00.123-0800',
    'P1DT2.5S',
    '1w 2.5s',
  ].map(time),
  ...['', 'zh-yue-Hant-HK', 'de-CH-1996', 'es-419', 'i-klingon', 'x-own', 'en-u-ca-gregory'].map(
    lang,
  ),
  ...[
    '',
    'not print, only screen and (color)',
    '(1em < width <= 2em)',
    '(aspect-ratio: 16 / 9)',
    '(min-resolution: 2dppx)',
  ].map(media),
  ...['a/b+c', 'text/html ; a=b;c="\\""'].map(mime),
];

/** The standards allow these, and the Nu checker does not. */
export const validBeyondNu = [
  '<label>a<select><button></button></select></label>',
  '<math><semantics><mi>a</mi><annotation encoding=TeX>a</annotation><annotation-xml encoding=MathML-Content><ci>a</ci></annotation-xml></semantics></math>',
  '<h1 role=heading>a</h1>',
  '<select role=combobox></select>',
  '<img src=a alt="" role=none>',
  '<input type=button>',
  '<video><track src=a default><track src=b kind=chapters default></video>',
];
