// Each element, with each of its attributes, as our own builders write it.
import * as html from 'tagwright';
import * as mathml from 'tagwright/mathml';
import * as svg from 'tagwright/svg';
import { parse, validate, validateHtml } from 'tagwright/validate';
import { expect, test } from 'vitest';
import { toPage } from '../../differential/case.js';
import { build } from '../../differential/judges/validate.js';
import { ELEMENTS, placed } from '../../differential/tables/elements.js';
import { MATHML, SVG } from '../../differential/tables/foreign.js';
import { read } from '../../differential/tree.js';
import { convertHtml } from '../../src/convert/convert.js';
import { model } from '../../src/generated/model/index.js';
import { attributeSetOf, builderName } from '../../src/model/lookup.js';
import { renderModule } from './support.js';

/** Those that the tables of the differential test lack, as the Nu checker does. */
const OTHERS = {
  'svg:discard': 'svg:svg(svg:discard)',
  'mathml:a': 'mathml:math(mathml:a)',
  'mathml:menclose': 'mathml:math(mathml:menclose)',
  'mathml:mfenced': 'mathml:math(mathml:mfenced)',
  'mathml:none': 'mathml:math(mathml:mmultiscripts(mathml:mi mathml:none mathml:none))',
};

function pageWith(key: string) {
  const specimen = [...ELEMENTS, ...SVG, ...MATHML].find(({ open }) => open.name === key);
  return build(toPage(specimen ? placed(specimen, specimen.whole) : read(OTHERS[key])));
}

const keys = Object.keys(model.elements).filter((key) => key !== '#custom');

test.each(keys)('a page with %s is valid, and comes back through parse and convert', (key) => {
  const text = html.render(pageWith(key));
  expect(validateHtml(text).filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(html.render(parse(text))).toBe(text);
  const { code, notes } = convertHtml(text);
  expect([notes, code.includes('unchecked')]).toEqual([[], false]);
  expect(renderModule(code)).toBe(text);
});

test.each(keys.filter((key) => key.includes(':')))(
  'every attribute of %s keeps its name',
  (key) => {
    const element = model.elements[key];
    const [module, root] = element.namespace === 'svg' ? [svg, svg.svg] : [mathml, mathml.math];
    const names = Object.keys(attributeSetOf(model, element).attributes);
    const attributes = names.map((name) => [name, name.startsWith('on') ? html.js`a` : 'a']);
    const node = root(module[builderName(element.name)](Object.fromEntries(attributes)));
    const text = html.render(node);
    const messages = (findings) => findings.map(({ message }) => message).sort();
    expect(messages(validateHtml(text))).toEqual(messages(validate(node)));
    expect(html.render(parse(text))).toBe(text);
  },
);
