import { expect, test } from 'vitest';
import { nuErrors } from '../../harness/nu.js';
import { invalid, invalidBeyondNu, toPage, valid, validBeyondNu } from './cases.js';

test('the Nu checker agrees, but for the cases that are listed apart', () => {
  const failing = [...Object.values(invalid).flat(), ...validBeyondNu];
  const all = [...failing, ...valid, ...Object.values(invalidBeyondNu).flat()];
  const errors = nuErrors(all.map(toPage));
  const surprises = all.flatMap((markup, index) => {
    const isRefused = errors[index]!.length > 0;
    if (isRefused === failing.includes(markup)) return [];
    return `The Nu checker ${isRefused ? 'refuses' : 'accepts'} ${markup}`;
  });
  expect(surprises).toEqual([]);
});
