// Sets `validate` against the Nu checker and against the types, and accounts for each difference.
import type { Case } from './case.js';
import { write } from './tree.js';

export interface Verdicts extends Case {
  /** The errors of each judge. The types have no say on a text. */
  readonly types: readonly string[] | undefined;
  readonly validate: readonly string[];
  readonly nu: readonly string[];
}

export const KINDS = {
  'only-nu': 'The Nu checker refuses, and `validate` accepts',
  'not-nu': '`validate` refuses, and the Nu checker accepts',
  'only-types': 'The types refuse, and `validate` accepts',
  'not-types': '`validate` refuses, and the types cannot express the rule',
} as const;

export type Kind = keyof typeof KINDS;

/** One rule on which two judges are known to differ. */
export interface Entry {
  readonly kind: Kind;
  readonly reason: string;
  /** The section of the standard that decides it. */
  readonly cite: string;
  /** Each must still differ. In the notation of tree.ts, or as markup: see suites.ts. */
  readonly examples: readonly string[];
  /** The errors that it explains. */
  readonly message: RegExp;
  /** If present, it explains them only where the page, in the notation of tree.ts, matches. */
  readonly page?: RegExp;
}

export interface Difference {
  readonly case: Verdicts;
  readonly kind: Kind;
  readonly entries: readonly Entry[];
  /** The errors of the judge who refuses that no entry explains. */
  readonly unexplained: readonly string[];
}

export function differencesOf(verdicts: Verdicts, list: readonly Entry[]): Difference[] {
  const { types, validate, nu, page } = verdicts;
  const sides: [Kind, readonly string[] | undefined, readonly string[] | undefined][] = [
    ['only-nu', nu, validate],
    ['not-nu', validate, nu],
    ['only-types', types, validate],
    ['not-types', validate, types],
  ];
  return sides.flatMap(([kind, errors, others]) => {
    if (!errors?.length || others?.length !== 0) return [];
    const text = typeof page === 'string' ? page : write(page);
    const fitting = list.filter((entry) => entry.kind === kind && (entry.page?.test(text) ?? true));
    return {
      case: verdicts,
      kind,
      entries: fitting.filter(({ message }) => errors.some((error) => message.test(error))),
      unexplained: errors.filter((error) => !fitting.some(({ message }) => message.test(error))),
    };
  });
}

/** What fails a run: a difference with no entry, an entry with no difference, or a bad context. */
export function faultsOf(all: readonly Verdicts[], list: readonly Entry[]): string[] {
  const unexplained = all
    .flatMap((verdicts) => differencesOf(verdicts, list))
    .filter((each) => each.unexplained.length)
    .map(
      ({ case: { suite, subject }, kind, unexplained: [error] }) =>
        `${suite}: ${subject}\n  ${KINDS[kind]}: ${error}`,
    );

  const examples = new Map(
    all.filter(({ suite }) => suite === 'listed').map((each) => [each.subject, each]),
  );
  const stale = list.flatMap((entry) =>
    entry.examples
      .filter((example) => examples.has(example))
      .filter(
        (example) =>
          !differencesOf(examples.get(example)!, [entry]).some((each) => each.entries.length),
      )
      .map((example) => `listed: ${example}\n  It no longer differs as listed: ${entry.reason}`),
  );

  // Where the context is at fault, all three refuse whatever is put in it, and nothing is proved.
  const invalid = all
    .filter(({ suite, nu, validate }) => suite === 'contexts' && nu.length && validate.length)
    .map(({ subject, nu }) => `contexts: ${subject}\n  The context is not valid: ${nu[0]}`);
  return [...unexplained, ...stale, ...invalid];
}
