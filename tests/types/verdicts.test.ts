import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compile, compilers, type Compiler, type Diagnostic } from '../../harness/tsc.js';
import { inPage, prelude } from '../support/cases.js';

const read = (name: string) => readFileSync(new URL(`cases/${name}`, import.meta.url), 'utf8');

const cases = (read('design.tsv') + read('more.tsv'))
  .trim()
  .split('\n')
  .map((line, index) => {
    const [verdict, , expression] = line.split('\t');
    return { verdict, code: inPage(expression!), line: prelude.length + index + 1 };
  });

// Each directive is blanked, and its reason must be in the error on the next line.
const ordinary = read('ordinary.txt').split('\n');
const expected = ordinary.flatMap((text, index) => {
  const reason = /^\/\/ @ts-expect-error (.*)/.exec(text)?.[1];
  return reason ? [{ line: index + 2, message: expect.stringContaining(reason) }] : [];
});

const files = {
  'cases.ts': [...prelude, ...cases.map(({ code }) => `${code};`)].join('\n'),
  'ordinary.ts': ordinary.map((text) => text.replace(/^\/\/ @ts-expect-error.*/, '')).join('\n'),
};

/** The rule's sentence, or else the compiler's own words without the members of any union. */
function reasonOf({ message }: Diagnostic) {
  const sentence = /Rules?<"(.+?)">|parameter of type '.*?"([^"]* [^"]* [^"]*)"/.exec(message);
  return (
    sentence?.[1] ?? sentence?.[2] ?? message.split('\n')[0]!.replace(/'[^']* \| [^']*'/g, "'...'")
  );
}

const runs = new Map<Compiler, Diagnostic[]>();

function diagnosticsOf(compiler: Compiler) {
  if (!runs.has(compiler)) runs.set(compiler, compile(files, { compiler, published: true }));
  return runs.get(compiler)!;
}

const errorsOn = (compiler: Compiler, line: number) =>
  diagnosticsOf(compiler).filter((each) => each.file === 'cases.ts' && each.line === line);

const invalid = cases.filter(({ verdict }) => verdict === 'invalid');

test('every invalid case fails at the offending argument, for its own reason', async () => {
  expect(invalid.filter(({ line }) => !errorsOn('7', line).length)).toEqual([]);
  const report = invalid.map(({ code, line }) => {
    const innermost = errorsOn('7', line).at(-1)!;
    return `${code}\n${' '.repeat(innermost.column - 1)}^ ${reasonOf(innermost)}\n`;
  });
  await expect(report.join('')).toMatchFileSnapshot('cases/errors.txt');
});

test.each(['5.9', '6'] as const)('TypeScript %s reports them at the same places', (compiler) => {
  const places = (each: Compiler) =>
    invalid.map(({ code, line }) => [code, errorsOn(each, line).map(({ column }) => column)]);
  expect(places(compiler)).toEqual(places('7'));
});

describe.each(Object.keys(compilers) as Compiler[])('TypeScript %s', (compiler) => {
  test('every valid case compiles', () => {
    const refused = cases.filter(
      ({ verdict, line }) => verdict === 'valid' && errorsOn(compiler, line).length,
    );
    expect(refused.map(({ code, line }) => [code, errorsOn(compiler, line)[0]!.message])).toEqual(
      [],
    );
  });

  test('components, forwarded attributes and augmentation need no cast', () => {
    const others = diagnosticsOf(compiler).filter((each) => each.file !== 'cases.ts');
    expect(others.map(({ line, message }) => ({ line, message }))).toEqual(expected);
  });
});
