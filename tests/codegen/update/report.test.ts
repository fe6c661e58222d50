import { expect, test } from 'vitest';
import { element, features, IDL, termGroup } from '../fixture.js';
import { ADDED, BREAKING, CONTENT, KEPT, MARKUP, OTHER, project } from './support.js';

/** The report on the step from the fixture to the fixture after `edit`. */
async function reportOn(edit) {
  const { publishMarkup, update } = project();
  publishMarkup('2.0.0', edit);
  const { code, error, report } = await update(MARKUP, '--from', `${MARKUP}@1.0.0`);
  expect([code, error]).toEqual([0, '']);
  return report;
}

const ariaOf = (data) => data.def['#aria']['1.3'];

test('new elements, attributes, keywords and roles break nothing', async () => {
  const report = await reportOn((data, { button }) => {
    data.specs.push(element('mml:math', [], { globalAttrs: {}, attributes: { display: {} } }));
    data.def['#contentModels']['#phrasing'].push('mml|math');
    data.def['#globalAttrs']['#HTMLGlobalAttrs'].inert = { type: 'Boolean' };
    button.attributes.type.type.enum.push('button');
    button.attributes.form = { type: 'DOMID', condition: '[name]' };
    ariaOf(data).roles.push({ name: 'comment' });
  });
  expect(report).toEqual({
    [ADDED]: [
      'MathML elements: <mathml:math>',
      'roles: comment',
      'attribute inert on every HTML element',
      'attribute form on <button>',
      'keyword type="button" on <button>',
    ],
  });
});

test('a stricter order is shown by the shortest list of children that it refuses', async () => {
  const report = await reportOn(
    (_, { div }) => (div.contentModel.conditional[0].contents = termGroup),
  );
  expect(report).toEqual({
    [CONTENT]: [
      expect.stringMatching(/^<div> inside <dl>: takes one or more <dt>, then .*before:/),
    ],
    [BREAKING]: ['<div> inside <dl>: no longer takes the children <dt>, <dd>, <dt>, <dd>'],
  });
});

test('a looser content model breaks nothing, and one written another way is no change', async () => {
  const report = await reportOn((_, { dl, dt }) => {
    dl.contentModel.contents = [{ zeroOrMore: ['div', 'dt'] }];
    dt.contentModel.contents = [{ zeroOrMore: [':model(flow)', 'p'] }];
  });
  expect(report).toEqual({ [CONTENT]: ['<dl>: takes <div> or <dt> (before: <div>)'] });
});

test('an element that leaves a category is one line for all its parents', async () => {
  const report = await reportOn((data) => data.def['#contentModels']['#phrasing'].pop());
  expect(report[BREAKING]).toEqual(['<button>, <mark>, <p>: no longer takes <mark>']);
});

test('new restrictions could break code', async () => {
  const report = await reportOn((data, { button, mark, p }) => {
    button.attributes.name = { type: { enum: ['a', 'b'] }, required: true };
    button.attributes.type.condition = '[name]';
    button.aria.permittedRoles = false;
    mark.contentModel.descendantOf = 'p';
    p.contentModel.forbiddenAncestors = ['dt'];
    ariaOf(data).roles[0].ownedProperties[0].required = true;
  });
  expect(report).toEqual({
    [BREAKING]: [
      'name on <button> takes a or b (before: text)',
      '<button>: cannot have type when it has no name',
      '<button>: needs name',
      '<button>: may no longer have the role switch',
      '<dt>: cannot hold p at any depth',
      '<mark>: must be inside <p>',
      'the role button now needs aria-pressed',
    ],
  });
});

test('a condition is judged by where it holds', async () => {
  const { publishMarkup, update } = project();
  const when =
    (condition) =>
    (_, { button }) =>
      (button.attributes.name.condition = condition);
  publishMarkup('2.0.0', when('[type=submit]'));
  publishMarkup('3.0.0', when(['[type=reset]', '[type=submit]']));
  publishMarkup('4.0.0', when(':is([type=submit], [type=reset])[type]'));
  const step = async (from, to) =>
    Object.keys((await update(`${MARKUP}@${to}`, '--from', `${MARKUP}@${from}`)).report);
  expect(await step('2.0.0', '3.0.0')).toEqual([OTHER]);
  expect(await step('3.0.0', '2.0.0')).toEqual([BREAKING]);
  expect(await step('3.0.0', '4.0.0')).toEqual([]);
});

test('a keyword that comes to hang on another attribute could break code', async () => {
  const report = await reportOn((_, { button }) => {
    button.attributes.type.type = [
      { condition: '[name]', type: { enum: ['submit', 'reset'] } },
      { condition: ':not([name])', type: { enum: ['menu'] } },
    ];
  });
  expect(report).toEqual({ [BREAKING]: [expect.stringMatching(/^type on <button> takes submit/)] });
});

test('the IDL adds and removes attributes, and confirms those that the facts had', async () => {
  const { publish, update } = project();
  const idl = IDL.replace('boolean disabled', 'DOMString name').replace(
    'DOMString title;',
    'DOMString title; [Reflect] attribute unsigned long headingOffset;',
  );
  publish('@webref/idl', '2.0.0', { 'html.idl': idl });
  const { text, report } = await update('@webref/idl', '--dry-run');
  expect(text).toContain('@webref/idl 1.0.0 -> 2.0.0');
  expect(report).toEqual({
    [ADDED]: [
      'attribute headingoffset on every HTML element',
      'attribute name on <button> (new in the WebIDL; the other sources already had it)',
    ],
    [KEPT]: ['attribute disabled on <button>'],
  });
});

test('a new Baseline status is told', async () => {
  const { publish, update } = project();
  publish('web-features', '2.0.0', { 'data.json': features('high') });
  const { report } = await update('web-features', '--from', 'web-features@1.0.0');
  expect(report).toEqual({ [OTHER]: ['<p>: now widely available'] });
});
