import { digestOf, remembering, type Judge } from './cache.js';
import type { Case } from './case.js';
import type { Verdicts } from './compare.js';
import { toDocument, type Document } from './judges/markup.js';
import { checkerErrors } from './judges/nu.js';
import { toSource } from './judges/source.js';
import { typeErrors } from './judges/types.js';
import { validateErrors } from './judges/validate.js';
import type { Element } from './tree.js';

export interface Judges {
  readonly nu: Judge<Document>;
  readonly types: Judge<Element>;
}

export const FRESH: Judges = { nu: checkerErrors, types: typeErrors };

/** Judges that keep their verdicts until the checker, the compiler or the types change. */
export function cachedJudges(): Judges {
  const checker = digestOf('node_modules/vnu-jar/package.json', 'differential/judges/nu.ts');
  const types = digestOf(
    'node_modules/typescript-7/package.json',
    ...['src/types', 'src/generated', 'src/extend'],
  );
  return {
    nu: remembering(`nu-${checker}`, ({ text }) => text, checkerErrors),
    types: remembering(`types-${types}`, (page) => toSource(page), typeErrors),
  };
}

export function judge(cases: readonly Case[], judges: Judges): Verdicts[] {
  const nu = judges.nu(cases.map(({ page }) => toDocument(page)));
  const trees = cases.flatMap(({ page }) => (typeof page === 'string' ? [] : page));
  const types = new Map(judges.types(trees).map((errors, index) => [trees[index], errors]));
  return cases.map((each, index) => ({
    ...each,
    types: types.get(each.page as Element),
    validate: validateErrors(each.page),
    nu: nu[index]!,
  }));
}
