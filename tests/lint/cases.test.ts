import * as tagwright from 'tagwright';
import { describe, expect, test } from 'vitest';
import { brief, casesIn, lintText } from './support.js';

describe('JSX', () => {
  test.each(casesIn('jsx.txt'))('%s', (_, expected, code) => {
    expect(brief(lintText(code)).sort()).toEqual(expected.sort());
  });

  test('with strict, a fault has the severity that it has in validate', () => {
    const code = 'const A = () => <button><div /><img src="a" alt="" border="0" /></button>;';
    expect(brief(lintText(code, { strict: true }))).toEqual([
      'error div in button',
      'warning obsolete-attribute',
    ]);
  });
});

describe('builder calls', () => {
  const imports = `import { ${Object.keys(tagwright).join(', ')} } from 'tagwright';\n`;
  test.each(casesIn('builders.txt'))('%s', (_, expected, code) => {
    expect(brief(lintText(imports + code, {}, 'a.ts')).sort()).toEqual(expected.sort());
  });
});
