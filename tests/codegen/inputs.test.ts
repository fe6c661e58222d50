import { describe, expect, onTestFinished, test } from 'vitest';
import { SpecError } from '../../codegen/errors.js';
import { extractMarkup } from '../../codegen/extract/markup.js';
import { generate } from '../../codegen/generate.js';
import { scratch } from '../../harness/scratch.js';
import { IDL, markup, patch, projectFiles } from './fixture.js';
import { contentsOf, modelIn, runScript } from './support.js';

function project(files = {}) {
  const { dir, remove } = scratch({ ...projectFiles(), ...files });
  onTestFinished(remove);
  return dir;
}

const patched = (...changes) => ({ 'specs/patches/ours.json': patch(...changes) });
const rawPatch = (value) => ({ 'specs/patches/ours.json': JSON.stringify([value]) });
const ownIdl = (text) => ({ 'specs/idl/ours.idl': text });
const onButton = (member) => ownIdl(`partial interface HTMLButtonElement { ${member}; };`);
const grammar = (set) => patched({ at: 'elements / p / content / *', set });
const changes = [{ at: 'elements / p / bans', add: ['mark'] }];

describe('codegen stops, and names the place, at', () => {
  // prettier-ignore
  test.each([
    ['an unknown pseudo-class', grammar('mark:hover*'), /<p>: in the selector "mark:hover": :hover is not understood \(patched in .*ours\.json\)/],
    ['an unknown combinator', patched({ at: 'elements / p / bans', add: ['dt + dd'] }), /<p>: in the selector "dt \+ dd": the adjacent combinator/],
    ['an unknown tag', grammar('blink*'), /<p>: .*there is no element "blink".*ours\.json/],
    ['an unknown category', grammar('#fancy*'), /<p>: .*there is no category "#fancy"/],
    ['a broken grammar', grammar('(mark | button'), /<p>: the grammar "\(mark \| button" is not understood/],
    ['an unknown field', patched({ at: 'elements / p / colour', set: 1 }), /<p>: the field "colour" is not understood/],
    ['an unknown value type', patched({ at: 'elements / button / attributes / name / type', set: 'Shiny' }), /<button>: the attribute "name": the value type "Shiny"/],
    ['an unknown role', patched({ at: 'elements / button / aria / * / roles', add: ['knob'] }), /<button>: there is no role "knob"/],
    ['an IDL dictionary', ownIdl('dictionary Options {};'), /ours\.idl: a dictionary is not understood/],
    ['an IDL operation', onButton('undefined shine()'), /ours\.idl: HTMLButtonElement: .*operation.* is not understood/],
    ['an IDL attribute that reflects nothing', onButton('attribute boolean shiny'), /ours\.idl: HTMLButtonElement: shiny has no \[Reflect\]/],
    ['an unknown kind of reflection', onButton('[ReflectTwice] attribute boolean shiny'), /ours\.idl: \[ReflectTwice\] on shiny/],
    ['an unknown IDL type', onButton('[Reflect] attribute Blob shiny'), /<button>.*ours\.idl: the type Blob of "shiny"/],
    ['an unknown interface', ownIdl('partial interface HTMLButonElement {};'), /ours\.idl: there is no interface named HTMLButonElement/],
    ['broken IDL', ownIdl('partial interface {'), /ours\.idl: Syntax error at line 1/],
    ['IDL without [Reflect]', { 'node_modules/@webref/idl/html.idl': IDL.replace(/\[Reflect.*?\]/g, '') }, /html\.idl has no \[Reflect\]/],
    ['broken JSON', { 'specs/patches/ours.json': '[{' }, /ours\.json: .*JSON/],
    ['a patch without a citation', rawPatch({ reason: 'So.', changes }), /ours\.json, patch 1: "cite" must link to a section/],
    ['a citation without a section', rawPatch({ reason: 'So.', cite: 'https://example.com/', changes }), /ours\.json, patch 1: "cite"/],
    ['an unknown edit', patched({ at: 'elements / p / bans', append: ['mark'] }), /ours\.json, patch 1: the field "append"/],
    ['an edit of the wrong form', patched({ at: 'elements / p / bans', add: 'mark' }), /the change at elements \/ p \/ bans: "add" and "remove" take arrays/],
    ['a stale patch', grammar('#phrasing*'), /ours\.json: "A reason\." is no longer needed at elements \/ p \/ content \/ \*/],
    ['one stale item of several', patched({ at: 'categories / phrasing', add: ['p', 'mark'] }), /is no longer needed at categories \/ phrasing: {"add":\["mark"\]}/],
    ['a patch with no target', patched({ at: 'elements / blink / bans', add: ['p'] }), /ours\.json: .* nothing is at elements \/ blink \/ bans/],
    ['a version that is not on record', { 'node_modules/@webref/events/package.json': '{"version":"1.1.0"}' }, /@webref\/events 1\.1\.0 is installed, but specs\/sources\.json has 1\.0\.0/],
  ])('%s', (_, files, message) => {
    const dir = project(files);
    expect(() => modelIn(dir)).toThrow(SpecError);
    expect(() => modelIn(dir)).toThrow(message);
  });

  test('an unknown field in upstream data', () => {
    const data = markup((_, { button }) => (button.attributes.name.secret = true));
    expect(() => extractMarkup(data)).toThrow('button: name: the field "secret" is not understood');
  });
});

test('the command prints the fault without a stack, and writes nothing', () => {
  const dir = project({ ...grammar('blink*'), 'src/generated/flags.ts': 'as it was' });
  const before = contentsOf(dir);
  const { status, stderr } = runScript('codegen/main.ts', dir);
  expect(stderr).toMatch(/^generate: <p>: .*"blink".*specs\/patches\/ours\.json\)\n$/);
  expect(status).toBe(1);
  expect(contentsOf(dir)).toEqual(before);
});

test('each kind of edit in a patch reaches the model', () => {
  const { elements } = modelIn(
    project(
      patched(
        { at: 'elements / {dt dd} / content / *', replace: ['#flow', '#phrasing'] },
        {
          at: 'elements / button / attributes / type / type / enum',
          remove: ['menu'],
          add: ['button'],
        },
        { at: 'elements / button / attributes / name', delete: true },
        { at: 'elements / p / attributes / lead', set: { type: 'Boolean' } },
      ),
    ),
  );
  expect([elements.dt.content[0].says, elements.dd.content[0].says]).toEqual([
    'phrasing content',
    'phrasing content',
  ]);
  expect(Object.keys(elements.button.attributes)).toEqual(['disabled', 'type']);
  expect(elements.button.attributes.type.values[0].type.keywords).toEqual([
    'submit',
    'reset',
    'button',
  ]);
  expect(elements.p.attributes.lead.values).toEqual([{ type: { kind: 'boolean' } }]);
});

test('a reflected reference to an element is named without its suffix', () => {
  const { elements } = modelIn(project(onButton('[Reflect] attribute Element? helpForElement')));
  expect(Object.keys(elements.button.attributes)).toContain('helpfor');
});

test('the reference gives children, parents, attributes with their sources, rules and roles', async () => {
  const dir = project(
    patched(
      { at: 'elements / button / attributes / name / required', set: true },
      {
        at: 'elements / button / attributes / help / when',
        set: ['[type=submit]', '[type=reset]'],
      },
      { at: 'unreflected / button', add: ['help'] },
    ),
  );
  const page = (await generate(modelIn(dir))).get('docs/elements.md');
  expect(page).toContain(`### \`button\`

- Children: phrasing content
- Parents: any that takes flow content or phrasing content
- Attributes from \`HTMLButtonElement\`: \`disabled\`, **\`name\`**, \`type\`
- Attributes from the facts alone: \`help\`
- Rules:
  - \`help\` only when type is submit or reset
- Roles: \`button\` (implicit); \`switch\`
`);
  expect(page).toContain('### `dt`\n\n- Children: flow content\n- Parents: `div`\n');
});

test('the output does not hang on the run, the folder or the order of files', async () => {
  const files = Object.entries({
    'specs/idl/a.idl': 'partial interface HTMLElement { [Reflect] attribute long one; };',
    'specs/idl/b.idl': 'partial interface HTMLElement { [Reflect] attribute long two; };',
    'specs/patches/a.json': patch({ at: 'elements / p / bans', add: ['mark'] }),
    'specs/patches/b.json': patch({ at: 'elements / p / bans', add: ['button'] }),
  });
  const output = (entries) => generate(modelIn(project(Object.fromEntries(entries))));
  const first = await output(files);
  expect(first.get('src/generated/global-attributes.ts')).toMatch(/one\?: number[^]*two\?: number/);
  expect([...(await output(files.toReversed()))]).toEqual([...first]);
});
