import { expect, test } from 'vitest';
import { attributeSetOf } from '../../../src/model/lookup.js';
import { IDL, patch } from '../fixture.js';
import { ADDED, BREAKING, KEPT, MARKUP, project } from './support.js';

const WAITING = 'Patches that wait for a newer source';

function dropElement(data, name) {
  data.specs = data.specs.filter((each) => each.name !== name);
  const categories = data.def['#contentModels'];
  for (const key in categories) categories[key] = categories[key].filter((each) => each !== name);
}

function removeMuch(data, { button, div, dl }) {
  const aria = data.def['#aria']['1.3'];
  dropElement(data, 'mark');
  data.specs.find(({ name }) => name === 'dd').obsolete = true;
  div.contentModel.conditional[0].contents = [{ oneOrMore: 'dt' }];
  delete data.def['#globalAttrs']['#HTMLGlobalAttrs'].id;
  button.attributes.name.obsolete = true;
  button.attributes.type.type.enum.pop();
  dl.attributes.dir = { type: { enum: ['ltr'] } };
  button.aria.permittedRoles = [];
  aria.roles = [{ name: 'button' }, { name: 'note' }];
  aria.props = aria.props.filter(({ name }) => name !== 'aria-grabbed');
}

const REMOVED = [
  'HTML elements: <dd>, <mark>',
  'roles: switch',
  'attribute aria-grabbed on every HTML element, <mathml:mi>, <svg:svg>',
  'attribute id on every HTML element',
  'attribute name on <button>',
  'keyword type="menu" on <button>',
  'keyword dir="rtl" on <dl>',
  'aria-pressed for the role button',
];

test('what upstream removes stays, through later updates, until upstream brings it back', async () => {
  const { publishMarkup, update, read, model } = project({
    'specs/patches/mark.json': patch({ at: 'elements / mark / bans', add: ['button'] }),
  });
  const original = model();
  publishMarkup('2.0.0', removeMuch);
  const first = await update(MARKUP);
  expect(first.error).toBe('');
  expect(first.report[KEPT].toSorted()).toEqual(REMOVED.toSorted());
  expect(first.report[BREAKING]).toBeUndefined();

  const kept = read('specs/kept.json');
  publishMarkup('3.0.0', (data, elements) => {
    removeMuch(data, elements);
    elements.p.attributes.lead = { type: 'Boolean' };
  });
  expect((await update(MARKUP)).report).toEqual({ [ADDED]: ['attribute lead on <p>'] });
  expect(read('specs/kept.json')).toBe(kept);

  const rebuilt = model();
  const { mark, dd, button } = rebuilt.elements;
  const { attributes } = attributeSetOf(rebuilt, button);
  for (const each of [
    mark,
    dd,
    attributes.id,
    attributes.name,
    attributes['aria-grabbed'],
    rebuilt.roles.switch,
  ])
    expect(each.deprecated).toBe(true);
  expect(mark.bans).toEqual(original.elements.mark.bans);
  expect(rebuilt.categories).toEqual(original.categories);
  expect(attributes.type.deprecatedKeywords).toEqual(['menu']);
  expect(read('src/generated/html/attributes.ts')).toContain('Deprecated: `menu`.');
  expect(button.aria[0].roles).toContain('switch');
  expect(rebuilt.roles.button.retired).toEqual(['aria-pressed']);
  expect(read('src/generated/html/builders.ts')).toMatch(
    /@deprecated .*\s+\*\/\s+export const mark/,
  );

  publishMarkup('4.0.0');
  expect((await update(MARKUP)).report[ADDED].toSorted()).toEqual(REMOVED.toSorted());
  expect(JSON.parse(read('specs/kept.json'))).toEqual({
    attributes: { p: { lead: expect.anything() } },
  });
});

test('an element that turns obsolete and loses its interface keeps its attributes', async () => {
  const { publish, update, model } = project();
  const idl = IDL.replace(/interface HTMLButtonElement.*/, '').replace(/.*ariaGrabbed;/, '');
  const elements = [{ name: 'button', interface: 'HTMLButtonElement', obsolete: true }];
  publish('@webref/idl', '2.0.0', { 'html.idl': idl });
  publish('@webref/elements', '2.0.0', { 'html.json': JSON.stringify({ elements }) });
  const { report } = await update('@webref/idl', '@webref/elements');
  expect(report).toEqual({
    [KEPT]: [
      'HTML elements: <button>',
      'attribute aria-grabbed on every HTML element, <mathml:mi>, <svg:svg>',
    ],
  });
  expect(model().elements.button).toMatchObject({
    deprecated: true,
    attributes: { disabled: { values: [{ type: { kind: 'boolean' } }] } },
  });
});

test('a source can go back to before the patches, and forward again', async () => {
  const { publish, publishMarkup, update, read, model } = project({
    'specs/patches/early.json': patch({
      at: 'elements / button / attributes / name',
      delete: true,
    }),
    'specs/patches/misfit.json': patch({
      at: 'elements / button / rules',
      add: [{ refuses: 'disabled', when: '[type=menu]', says: 'a menu cannot be disabled' }],
    }),
  });
  const original = model();
  publish('@webref/idl', '0.9.0', { 'html.idl': IDL.replace(/interface HTMLButtonElement.*/, '') });
  publishMarkup('0.9.0', (data, { button }) => {
    dropElement(data, 'mark');
    delete button.attributes.name;
  });
  const at = (version) => [`${MARKUP}@${version}`, `@webref/idl@${version}`];
  const news = ['HTML elements: <mark>', 'attribute disabled on <button>'];

  const compared = await update(...at('0.9.0').flatMap((spec) => ['--from', spec]));
  expect(compared.report).toEqual({ [ADDED]: news });

  const back = await update(...at('0.9.0'));
  expect(back.report[KEPT]).toEqual(news);
  expect(back.report[WAITING]).toEqual([
    'specs/patches/early.json: "A reason."',
    'specs/patches/misfit.json: "A reason."',
  ]);
  expect(JSON.parse(read('specs/sources.json'))[MARKUP].rolledBackFrom).toBe('1.0.0');
  expect(model().elements.mark.deprecated).toBe(true);

  expect((await update(...at('1.0.0'))).report[ADDED]).toEqual(news);
  expect(read('specs/sources.json')).not.toContain('rolledBackFrom');
  expect(model()).toEqual(original);
});
