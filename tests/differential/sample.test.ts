import { beforeAll, describe, expect, test } from 'vitest';
import { toPage } from '../../differential/case.js';
import { faultsOf, type Entry, type Verdicts } from '../../differential/compare.js';
import { DISAGREEMENTS } from '../../differential/disagreements.js';
import { FRESH, judge } from '../../differential/judge.js';
import { toDocument } from '../../differential/judges/markup.js';
import { checkerErrors } from '../../differential/judges/nu.js';
import {
  nameOf,
  parsePins,
  pinFaults,
  printPins,
  readPins,
  repin,
} from '../../differential/pins.js';
import { casesOf, draftsOf, SUITES } from '../../differential/suites.js';
import { ARIA, ROLES } from '../../differential/tables/aria.js';
import { ATTRIBUTES } from '../../differential/tables/attributes.js';
import { ELEMENTS } from '../../differential/tables/elements.js';
import { read } from '../../differential/tree.js';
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

  test('differs in just the cases that are pinned', () => {
    expect(pinFaults(readPins(), verdicts, DISAGREEMENTS)).toEqual([]);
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

test('every pin is a case of its suite', () => {
  const cases = new Set(
    Object.keys(SUITES).flatMap((suite) =>
      draftsOf(suite, 1).map(([subject]) => nameOf({ suite, subject })),
    ),
  );
  const pinned = [...readPins().values()].flatMap((names) => [...names]);
  expect(pinned.length).toBeGreaterThan(1000);
  expect(pinned.filter((name) => !cases.has(name))).toEqual([]);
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

  test('an entry excuses only the cases that it is pinned to, and they must still differ', () => {
    const judged = (subject: string, nu: string[]): Verdicts => ({
      suite: 'children',
      subject,
      page: read('p'),
      types: [],
      validate: [],
      nu,
    });
    const first = ['p > a', 'div > a', 'p(b)'].map((subject) => judged(subject, ['known']));
    const pins = parsePins(printPins(repin(new Map(), first, [entry])));
    expect(pinFaults(pins, first, [entry])).toEqual([]);
    expect(pinFaults(pins, [judged('p > b', ['known']), judged('p > a', [])], [entry])).toEqual([
      expect.stringMatching(/^children: p > b\n.*not among the cases/),
      expect.stringMatching(/^children: p > a\n.*no longer differs/),
    ]);
  });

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
