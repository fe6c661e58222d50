import { beforeAll, describe, expect, test } from 'vitest';
import { toPage } from '../../scripts/differential/case.js';
import { faultsOf, type Entry, type Verdicts } from '../../scripts/differential/compare.js';
import { DISAGREEMENTS } from '../../scripts/differential/disagreements.js';
import { FRESH, judge } from '../../scripts/differential/judge.js';
import { toDocument } from '../../scripts/differential/judges/markup.js';
import { checkerErrors } from '../../scripts/differential/judges/nu.js';
import { casesOf, SUITES } from '../../scripts/differential/suites.js';
import { ARIA, ROLES } from '../../scripts/differential/tables/aria.js';
import { ATTRIBUTES } from '../../scripts/differential/tables/attributes.js';
import { ELEMENTS } from '../../scripts/differential/tables/elements.js';
import { read } from '../../scripts/differential/tree.js';
import { model } from '../../src/generated/model/index.js';

describe('a seeded sample of every suite', () => {
  let verdicts: Verdicts[];

  beforeAll(() => {
    const cases = Object.keys(SUITES).flatMap((suite) => casesOf(suite, { seed: 1, sample: 80 }));
    verdicts = judge(cases, FRESH);
  });

  test('has no difference that is not listed, and every listed one still differs', () => {
    expect(faultsOf(verdicts, DISAGREEMENTS)).toEqual([]);
  });

  test('has many valid cases and many invalid ones', () => {
    const valid = verdicts.filter(({ nu }) => !nu.length).length;
    expect(Math.min(valid, verdicts.length - valid)).toBeGreaterThan(400);
  });

  test('gets the same verdicts from the Nu checker with a document for each case', () => {
    const some = verdicts.filter(
      ({ page }, index) => index % 4 === 0 && toDocument(page).syntax === 'html',
    );
    const alone = checkerErrors(
      some.map(({ page }) => toDocument(page)),
      false,
    );
    expect(some.filter(({ nu }, index) => !nu.length !== !alone[index]!.length)).toEqual([]);
  });
});

test('a tree that the HTML parser would repair goes as XHTML', () => {
  const syntaxes = ['p(span)', 'p(div)', 'table(div)', 'table(tr)', 'br(b)', 'div(svg:g)'].map(
    (notation) => toDocument(toPage(read(notation))).syntax,
  );
  expect(syntaxes).toEqual(['html', 'xhtml', 'xhtml', 'xhtml', 'xhtml', 'xhtml']);
});

test('the tables miss no HTML element, attribute or role of the model', () => {
  const html = Object.entries(model.elements).filter(([key]) => /^\w+$/.test(key));
  const sets = [...html.map(([, each]) => each), model.groups.html!, model.groups.aria!];
  const attributes = sets
    .flatMap((set) => Object.entries(set.attributes))
    .filter(([name, { deprecated }]) => !deprecated && !/^(on|role$)/.test(name));
  expect({
    elements: html
      .filter(([key]) => !ELEMENTS.some(({ open }) => open.name === key))
      .map(([key]) => key),
    attributes: attributes
      .map(([name]) => name)
      .filter((name) => !(name in ATTRIBUTES || name in ARIA)),
    roles: Object.keys(model.roles).filter((role) => !ROLES.includes(role)),
  }).toEqual({ elements: [], attributes: [], roles: [] });
});

describe('the comparison', () => {
  const entry: Entry = {
    kind: 'only-nu',
    reason: 'Why.',
    cite: '',
    examples: ['p'],
    message: /^known/,
  };
  const faults = (given: Partial<Verdicts>) =>
    faultsOf(
      [
        {
          suite: 'children',
          subject: 'p',
          page: read('p'),
          types: [],
          validate: [],
          nu: [],
          ...given,
        },
      ],
      [entry],
    );

  test('passes agreement, and a listed difference', () => {
    expect(faults({ types: ['a'], validate: ['b'], nu: ['c'] })).toEqual([]);
    expect(faults({ nu: ['known'] })).toEqual([]);
  });

  test.each([
    [{ nu: ['known', 'new'] }, 'The Nu checker refuses, and `validate` accepts: new'],
    [{ types: ['a'], validate: ['known'] }, 'the Nu checker accepts: known'],
    [{ types: ['a'] }, 'The types refuse'],
    [{ validate: ['a'], nu: ['b'] }, 'the types cannot express'],
    [{ suite: 'listed' }, 'no longer differs'],
    [{ suite: 'contexts', types: ['a'], validate: ['b'], nu: ['c'] }, 'context is not valid'],
  ])('fails on %j', (given, says) => {
    expect(faults(given)).toEqual([expect.stringContaining(says)]);
  });
});
