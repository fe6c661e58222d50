// The pages of the differential test, as source code. With all known, `lint` must say what
// `validate` does. With parts hidden, it must find no fault in a page that has none.
import { validate } from 'tagwright/validate';
import { describe, expect, test } from 'vitest';
import { PRELUDE, toSource } from '../../differential/judges/source.js';
import { build } from '../../differential/judges/validate.js';
import { randomFrom } from '../../differential/random.js';
import { casesOf, SUITES } from '../../differential/suites.js';
import { Linter } from '../../src/lint/linter.js';
import { seeded } from '../support/trees.js';

const { seed } = seeded(0);
const SAMPLE = Number(process.env.SAMPLE ?? 250);
const linter = new Linter();

const errorsOf = (findings) => findings.filter(({ severity }) => severity === 'error');
const codesOf = (findings) => [...new Set(errorsOf(findings).map(({ code }) => code))].sort();

const lint = (expression) =>
  linter.lint('/nowhere/a.js', `${PRELUDE.join('')}\nexport default (u) => ${expression};`);

/** Each page that builders take, with the codes of its errors. */
function judged(suite) {
  return casesOf(suite, { seed, sample: SAMPLE }).flatMap(({ page }) => {
    try {
      return typeof page === 'string' ? [] : [[page, codesOf(validate(build(page)))]];
    } catch (error) {
      if (!/^<|H\.\w+ is not/.test(error.message)) throw error;
      return [];
    }
  });
}

/** An obsolete element has no builder. */
const hasBuilders = (source) =>
  [...source.matchAll(/\b([HSM])\.(\w+)\(/g)].every(([, module, name]) => name in MODULES[module]);
const MODULES = {
  H: await import('tagwright'),
  S: await import('tagwright/svg'),
  M: await import('tagwright/mathml'),
};

describe.each(Object.keys(SUITES).filter((suite) => suite !== 'listed'))('%s', (suite) => {
  const pages = judged(suite).filter(([page]) => hasBuilders(toSource(page)));

  test('has the errors that validate finds', () => {
    const differing = pages
      .map(([page, codes]) => [toSource(page), codes, codesOf(lint(toSource(page)))])
      .filter(([, expected, found]) => `${expected}` !== `${found}`);
    expect(pages.length).toBeGreaterThan(20);
    expect(differing.slice(0, 5).map((each) => each.join(' | '))).toEqual([]);
  });

  test('gives what is unknown the benefit of the doubt', () => {
    const random = randomFrom(seed);
    let count = 0;
    const some = (text, hidden) => (random() < 0.3 ? hidden : text);
    const hideAttributes = ({ attributes }, literal) => {
      const texts = literal.slice(2, -2).split(/, (?="[^"]*": )/);
      const parts = Object.keys(attributes).map((name, index) =>
        some(texts[index], random() < 0.7 ? `"${name}": u.v${count++}` : `...u.v${count++}`),
      );
      return `{ ${parts.join(', ')} }`;
    };
    const hide = (element, given) =>
      given.map((text) => {
        if (text.startsWith('{')) return hideAttributes(element, text);
        return /^H\.(body|head)\(/.test(text) || random() < 0.9 ? text : `u.v${count++}`;
      });
    const alarms = pages
      .filter(([, codes]) => !codes.length)
      .flatMap(([page]) => [toSource(page, hide), toSource(page, hide)])
      .flatMap((source) => errorsOf(lint(source)).map(({ message }) => `${message} ${source}`));
    expect(count).toBeGreaterThan(10);
    expect(alarms.slice(0, 5)).toEqual([]);
  });
});
