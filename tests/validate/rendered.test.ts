// What `validate` passes must still be valid once it is written out and parsed again.
import fc from 'fast-check';
import * as html from 'tagwright';
import * as mathml from 'tagwright/mathml';
import * as svg from 'tagwright/svg';
import { validate, validateHtml } from 'tagwright/validate';
import { expect, test } from 'vitest';
import { build as buildCase } from '../../differential/judges/validate.js';
import { casesOf } from '../../differential/suites.js';
import { awkwardText, build, documents, seeded, trees } from '../support/trees.js';

const errorsOf = (findings) =>
  findings.filter(({ severity }) => severity === 'error').map(({ message }) => message);

/** The node, if builders and `validate` both take it. */
function ifValid(make) {
  let node;
  try {
    node = make();
  } catch (error) {
    if (/^<|takes js/.test(error.message)) return undefined;
    throw error;
  }
  return errorsOf(validate(node)).length ? undefined : node;
}

function expectValidText(makers, least) {
  const nodes = makers.map(ifValid).filter(Boolean);
  expect(nodes.length).toBeGreaterThan(least);
  const faults = new Map();
  for (const text of nodes.map((node) => html.render(node))) {
    const [first] = errorsOf(validateHtml(text));
    if (first && !(faults.get(first)?.length < text.length)) faults.set(first, text);
  }
  expect([...faults].map((each) => JSON.stringify(each))).toEqual([]);
}

test('trees with awkward text', () => {
  const samples = fc.sample(fc.oneof(trees, documents), seeded(3000));
  const withTitles = (plain) =>
    plain.tag
      ? {
          ...plain,
          attributes: plain.attributes.type ? plain.attributes : { 'data-x': plain.attributes.id },
          children: plain.children.map(withTitles),
        }
      : plain;
  expectValidText(
    samples.map((plain) => () => build(withTitles(plain))),
    500,
  );
});

test.each(['contexts', 'children', 'descendants', 'order', 'foreign-children', 'trees'])(
  'pages of the differential suite %s',
  (suite) => {
    const cases = casesOf(suite, { seed: seeded(0).seed, sample: 1500 });
    expectValidText(
      cases.map((each) => () => buildCase(each.page)),
      50,
    );
  },
);

const NOT_ELEMENTS = /^(un[a-z]+[A-Z].*|unchecked|c(ustomElement|omponent|omment|ss)|js|json)$/;
const builders = [html, svg, mathml]
  .flatMap((module) => Object.entries(module))
  .filter(([name]) => !NOT_ELEMENTS.test(name) && !/^(render|fragment|transform)$/.test(name))
  .map(([, builder]) => builder);

/** The elements that the parser treats apart, which a fair draw would seldom put together. */
const special = [
  ...'a p li ul dl dd h1 table tr td caption colgroup col select option optgroup button ruby rt rp'
    .concat(' form template noscript object video pre textarea span div ins map canvas slot hr')
    .split(' ')
    .map((name) => html[name]),
  ...[svg.svg, svg.a, svg.title, svg.desc, svg.foreignObject, svg.metadata, svg.style],
  ...[mathml.math, mathml.mtext, mathml.mi, mathml.semantics, mathml.annotationXml],
  html.customElement('my-element'),
];

test('trees that are grown at random, by whatever keeps them valid', () => {
  const anyBuilder = fc.oneof(fc.constantFrom(...builders), fc.constantFrom(...special));
  const leaf = fc.oneof(awkwardText, awkwardText.map(html.comment), fc.constant(' '));
  const steps = fc.array(fc.tuple(anyBuilder, fc.option(leaf, { freq: 2 })), {
    minLength: 40,
    maxLength: 40,
  });
  const grown = fc.sample(steps, seeded(600)).flatMap((list) => {
    const stages = [];
    for (const [builder, sibling] of list) {
      const next = ifValid(() => builder(sibling, stages.at(-1)));
      if (next) stages.push(next);
    }
    return stages;
  });
  expectValidText(
    // As text, a part of a drawing is not SVG, and a `head` or a `body` is a page with no doctype.
    grown
      .filter(({ namespace, tag }) => namespace === 'html' && !/^(head|body|title)$/.test(tag))
      .map((node) => () => node),
    1000,
  );
});

const hidden = html.input({ type: 'hidden', name: 'a' });

test.each([
  [html.select(html.option('a', hidden)), '<input> cannot be written in this <option>'],
  [html.template(svg.circle()), '<circle> cannot be written in this <template>'],
  [html.template(html.body()), '<body> cannot be written in this <template>'],
  [html.template(html.div(), html.tr(html.td())), '<tr> cannot be written in this <template>'],
])('the content models allow case %#, and the parser does not', (node, message) => {
  expect(errorsOf(validate(node))).toEqual([expect.stringContaining(message)]);
});

test.each([
  [html.table(html.tr(html.td()))],
  [[svg.circle(), svg.title('a')]],
  [[html.head(html.title('a')), html.body()]],
  [[html.title('a'), html.meta({ charset: 'utf-8' })]],
  [html.tr(html.td(hidden))],
])('piece %# is judged in a place that suits it', (node) => expect(validate(node)).toEqual([]));

test('a form field of several lines is valid when it is echoed', () => {
  const posted = '\r\nfirst\r\nsecond';
  const page = html.div(html.textarea(posted), html.p({ title: posted }, posted));
  expect(validateHtml(html.render(page))).toEqual([]);
});
