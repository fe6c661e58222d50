// Random programs of builder calls, and a way to run one as it stands or precompiled.
import { transformSync } from 'esbuild';
import fc from 'fast-check';
import * as html from 'tagwright';
import * as internal from 'tagwright/internal';
import * as mathml from 'tagwright/mathml';
import * as svg from 'tagwright/svg';
import { transformModule } from '../../src/plugin/transform.js';
import { awkwardText } from '../support/trees.js';

const MODULES = {
  tagwright: html,
  'tagwright/svg': svg,
  'tagwright/mathml': mathml,
  'tagwright/internal': internal,
};

export const IMPORTS = `import * as h from 'tagwright'; import { div, p } from 'tagwright';
  import * as s from 'tagwright/svg'; import * as m from 'tagwright/mathml';\n`;

export const precompiled = (source: string) =>
  transformModule('/app/a.ts', source, { root: '/app', precompile: true })?.code ?? source;

/** Runs a module, and returns its exports. */
export function load(source: string) {
  const { code } = transformSync(source, { loader: 'ts', format: 'cjs' });
  const module = { exports: {} as Record<string, (...args: unknown[]) => never> };
  new Function('module', 'require', code)(module, (name: keyof typeof MODULES) => MODULES[name]);
  return module.exports;
}

const pick = (list: string) => fc.constantFrom(...list.split(' | '));
const often = <Value>(weight: number, arbitrary: fc.Arbitrary<Value>) => ({ weight, arbitrary });
const text = awkwardText.map((value) => JSON.stringify(value));

// `seen` logs a value and gives it back. `list` is an array that `grow()` changes.
const atRunTime = (value: fc.Arbitrary<string>) => value.map((code) => `seen(${code})`);
const either = (value: fc.Arbitrary<string>) => fc.oneof(value, atRunTime(value));
const faulty = pick('Symbol() | true | new Date(0) | (() => {}) | [{}] | h.comment("")');

const value = fc.oneof(
  often(20, either(text)),
  often(
    20,
    either(pick('true | false | null | undefined | 0 | -1.5 | 1n | `a` | "javascript:f()"')),
  ),
  often(10, either(pick('["a", null, 0] | [] | list | grow() | h.unsafeUrl("javascript:<")'))),
  often(1, either(faulty)),
);

const entry = fc
  .oneof(
    often(
      30,
      fc.tuple(pick('id | class | href | title | "data-x" | ["aria-hidden"] | to | 1'), value),
    ),
    often(3, fc.tuple(pick('style'), either(pick('{ top: 0, fontSize: "a;b" } | {} | "a:\\""')))),
    often(2, fc.tuple(pick('onclick'), pick('h.js`f(${seen("<")})` | undefined | () => {}'))),
    often(2, fc.tuple(pick('srcdoc'), pick('p(seen("<")) | h.html() | p(Promise.resolve(1))'))),
    often(1, fc.tuple(pick('"a b" | __proto__ | then | [seen("id")] | onclick'), value)),
  )
  .map(([name, code]) => `${name}: ${code}`);

const attributes = fc
  .array(fc.oneof(often(20, entry), often(1, pick('...seen({ id: 1 })'))), { maxLength: 3 })
  .map((entries) => `{ ${entries.join(', ')} }`);

const call = (builders: string, children: fc.Arbitrary<string>, maxLength = 4) =>
  fc
    .tuple(
      pick(builders),
      fc.oneof(fc.constant(''), attributes, either(attributes)),
      fc.array(children, { maxLength }),
    )
    .map(([builder, first, rest]) => `${builder}(${[first, ...rest].filter(Boolean).join(',\n')})`);

const plain = either(
  fc.oneof(text, pick('"" | "\\n" | 0 | -2 | null | false | undefined | [] | ["a", [1]]')),
);

export const expressions = fc.letrec<{ element: string; child: string }>((tie) => ({
  element: fc.oneof(
    often(12, call('div | p | h.a | h.ul | h.li | h.html | h.var_', tie('child'))),
    often(4, call('h.pre | s.g | s.a | s.set | m.mrow', tie('child'), 2)),
    often(2, call('h.title | h.textarea | h.iframe', plain, 2)),
    often(2, call('h.br | h.input', either(pick('null | "" | []')), 1)),
    often(1, call('h.script | s.script', pick('h.js`"</script>"` | h.json(seen("<")) | null'), 2)),
  ),
  child: fc.oneof(
    { maxDepth: 4, depthSize: 'small' },
    often(20, plain),
    often(30, tie('element')),
    often(5, atRunTime(tie('element'))),
    often(
      3,
      tie('element').map((code) => `[${code}, list]`),
    ),
    often(
      2,
      tie('element').map((code) => `h.component('Named', (node) => node)(${code})`),
    ),
    often(
      2,
      tie('element').map((code) => `h.fragment(${code}, 1)`),
    ),
    often(
      2,
      tie('element').map((code) => `Promise.resolve(${code})`),
    ),
    often(
      10,
      pick('list | ...list | grow() | (await seen(1)) | h.comment("-->") | h.unsafeHtml("<")'),
    ),
    often(1, either(faulty)),
  ),
})).element;

export const programOf = (expression: string) =>
  `${IMPORTS}export const run = async (seen, list, grow) => [${expression}];`;
