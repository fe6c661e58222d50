import { format, resolveConfig } from 'prettier';
import { beforeAll, expect, test } from 'vitest';
import { compile, type Diagnostic } from '../../harness/tsc.js';
import { convertHtml } from '../../src/convert/convert.js';
import { soup } from './soup.js';
import { expressionOf, renderModule } from './support.js';

const valid = [
  '<details>\n<summary>a</summary>\n<b>b</b> <i>c</i>\n</details>',
  '<fieldset> <legend class=d-inline>a</legend> <input> </fieldset>',
  '<dl>\n<div>\n<dt>a\n<dd>b\n</div>\n</dl>',
  '<p><ruby> a <rt>b</rt> c <rt>d</rt> </ruby><my-tag some=thing>a</my-tag>',
  '<script src=a>/* why */</script><script type=importmap>{}</script>',
  '<a href=a download translate>a</a><iframe sandbox srcdoc="<p>a</p>"></iframe>',
  '<svg><a href=a> <title>a</title> <g> </g> </a><foreignObject> <p>a</p> </foreignObject></svg>',
  `<select>${'<option>a<hr>'.repeat(600)}</select>`,
  '<div>'.repeat(500),
];

/** The markup, the reason that the compiler gives, and what `--loose` makes of it. */
const invalid: [string, RegExp, string][] = [
  ['<ul><li>a</li><p>b</p></ul>', /<p> cannot go in <ul>/, "ul(li('a'), unchecked(p('b')))"],
  ['<p><center>a</center>', /'center' is of type 'unknown'/, "fragment(p(), center('a'))"],
  ['<button><b><input></b></button>', /cannot be inside <button>/, 'button(b(unchecked(input())))'],
  ['<p id=a align=left>b', /align/, "p({ id: 'a', ...unchecked({ align: 'left' }) }, 'b')"],
  ['<img src=a title=b>', /alt/, "img(unchecked({ src: 'a', title: 'b' }))"],
  ['<td colspan=0>', /colspan must be/, 'td(unchecked({ colspan: 0 }))'],
  ['<p dir=up>', /"up"/, "p(unchecked({ dir: 'up' }))"],
  ['<details></details>', /missing|argument/, "details(unchecked(''))"],
  [
    '<picture><source srcset=a></picture>',
    /a child is missing/,
    "picture(unchecked(source({ srcset: 'a' })))",
  ],
];

const random = soup(60, 1);
const looseCode = (source: string): string => convertHtml(source, { loose: true }).code;
let diagnostics: Diagnostic[];
const errorsIn = (prefix: string) => diagnostics.filter(({ file }) => file.startsWith(prefix));

beforeAll(() => {
  const modules = {
    valid: valid.map((source) => convertHtml(source).code),
    invalid: invalid.map(([source]) => convertHtml(source).code),
    loose: [...invalid.map(([source]) => source), ...random].map(looseCode),
  };
  const files = Object.entries(modules).flatMap(([kind, list]) =>
    list.map((code, index) => [`${kind}-${index}.ts`, code]),
  );
  diagnostics = compile(Object.fromEntries(files), { compilerOptions: { noUnusedLocals: true } });
});

test('valid markup compiles', () => expect(errorsIn('valid')).toEqual([]));

test.each(invalid)('%s fails, and --loose wraps only the fault', (source, reason, loose) => {
  const [error] = errorsIn(`invalid-${invalid.findIndex(([each]) => each === source)}.ts`);
  expect(error?.message).toMatch(reason);
  expect(convertHtml(source).code.split('\n')[error!.line - 1]).toMatch(/^export default/);
  expect(expressionOf(source, { loose: true })).toBe(loose);
});

test('with --loose, anything compiles', () => expect(errorsIn('loose')).toEqual([]));

test('--loose changes nothing that is rendered', () => {
  for (const source of random) {
    expect(renderModule(looseCode(source))).toBe(renderModule(convertHtml(source).code));
  }
});

test('Prettier leaves the code as it is', async () => {
  const long = 'word '.repeat(30);
  const layouts = [
    `<p id="${long}" title="${long}" onclick="a;\nb">${long}</p><img src="${long}">`,
    `<script>\n  a();\n</script><style media=print>\n  a {}\n</style><pre>a\nb</pre><!--a\nb-->`,
    `<script>${long}</script><p>${'<br>'.repeat(201)}</p><p>${'漢字'.repeat(25)}</p>`,
  ];
  const options = { ...(await resolveConfig(import.meta.filename)), parser: 'typescript' };
  for (const code of [...layouts, ...random].map(looseCode)) {
    expect(code).toBe(await format(code, options));
  }
});
