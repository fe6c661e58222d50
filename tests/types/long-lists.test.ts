import { expect, test } from 'vitest';
import { compile, compilers, type Compiler } from '../../harness/tsc.js';
import { prelude } from '../support/cases.js';

const many = (times: number, children: string) => Array(times).fill(children).join(', ');

const valid = [
  `figure(${many(110, 'p()')}, figcaption());`,
  `figure(...rows, ${many(110, 'p()')}, figcaption());`,
  `body((<C extends Children>(c: C) => figure(c, ${many(110, 'p()')}, figcaption()))('a'));`,
];

const errorsIn = (lines: string[], compiler: Compiler) => {
  const source = [...prelude, "import type { Children } from 'tagwright';", ...lines].join('\n');
  return compile({ 'long.ts': source }, { compiler, published: true }).map(
    ({ message }) => message,
  );
};

test.each(Object.keys(compilers) as Compiler[])(
  'TypeScript %s judges a long list of children',
  (compiler) => {
    expect(
      errorsIn([...valid, `figure(${many(110, 'p()')}, figcaption(), p());`], compiler),
    ).toEqual([expect.stringContaining('<p> is out of order in <figure>')]);
  },
);

test('a list past the limit of the compiler gets the benefit of the doubt', () => {
  expect(errorsIn([`dl(${many(520, 'dt(), dd()')});`], '7')).toEqual([]);
});
