// Whole statements, such as a component and its call. A line of a table gives the verdict, the mode,
// the code and, if it is invalid, what the error must say.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { compile, compilers, type Compiler } from '../../harness/tsc.js';
import { prelude } from '../support/cases.js';

const folder = new URL('cases/statements/', import.meta.url);

const opening = [
  ...prelude,
  "import * as H from 'tagwright';",
  "import * as A from 'tagwright/aria';",
  "import { Tabs } from 'tagwright/aria';",
  "import type { AllowedIn, Attributes, Children, Content, Flow, Fragment, Html, Markup, Metadata, Phrasing, Tracked } from 'tagwright';",
  'declare const text: string, count: number, untyped: any;',
];

const cases = readdirSync(folder).flatMap((table) =>
  readFileSync(new URL(table, folder), 'utf8')
    .trim()
    .split('\n')
    .map((line) => {
      const [verdict, mode, code, says] = line.split('\t') as [string, string, string, string?];
      return { verdict, mode, code, says };
    }),
);

describe.each(Object.keys(compilers) as Compiler[])('TypeScript %s', (compiler) => {
  test.each(['strict', 'loose'])('%s', (mode) => {
    const chosen = cases.filter((each) => each.mode === mode || each.mode === 'both');
    const source = [...opening, ...chosen.map(({ code }) => `{ ${code} }`)].join('\n');
    const found = compile(
      { 'cases.ts': source },
      { compiler, published: true, compilerOptions: { strict: mode === 'strict' } },
    ).filter(({ file }) => file === 'cases.ts');
    expect(found.filter(({ line }) => line <= opening.length)).toEqual([]);

    const wrong = chosen.flatMap(({ verdict, code, says }, index) => {
      const errors = found
        .filter(({ line }) => line === opening.length + index + 1)
        .map(({ message }) => message);
      const isRight =
        verdict === 'valid' ? !errors.length : says && errors.some((each) => each.includes(says));
      return isRight ? [] : { code, says, errors };
    });
    expect(wrong).toEqual([]);
  });
});
