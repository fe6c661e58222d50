// The form in which codegen hands an element's rules to the checks in this folder.
// Every type in the folder is exported, so that a user's declaration file can name an unresolved one.

/**
 * A test on attributes, with negation pushed down to the leaves. The subject of `all` and `some` is
 * a union of conditions, and that of the others a name: `has`, `lacks`; `is` or `isnt` one of the
 * values; `lists` one among its tokens; `strays` from them.
 */
export interface Test<out Operator, out Subject, out Values = never> {
  readonly operator: Operator;
  readonly subject: Subject;
  readonly values: Values;
}

export type SomeTest = Test<unknown, unknown, unknown>;

export type Condition =
  | boolean
  | Test<'has' | 'lacks', string>
  | Test<'is' | 'isnt' | 'lists' | 'strays', string, string>
  | Test<'all' | 'some', Condition>;

/** Something that counts once its condition surely holds. */
export interface When {
  readonly when: Condition;
}

/** One of several cases, which stays in play unless it is surely ruled out. */
export interface Case {
  readonly unless: Condition;
}

/** A position automaton over the kinds of the children. It starts in state 0. */
export interface Order {
  readonly steps: readonly [from: number, kinds: string, to: number];
  readonly accepting: number;
  /** Kinds that may come anywhere. */
  readonly free: string;
  /** Follows "which", where the children stop short. */
  readonly lacks: string;
}

export interface ContentCase extends Case {
  readonly kinds: string;
  readonly order: Order;
  readonly says: string;
}

/** Content that is only valid under certain parents, and gives the element a kind of its own. */
export interface ContextCase extends ContentCase {
  readonly kind: string;
  /** It does not apply where all children are among the kinds of a narrower case. */
  readonly narrower: readonly [kinds: string];
}

export interface AriaCase extends Case {
  readonly implicit: string;
  readonly roles: string;
  /** The `aria-*` that it takes with no explicit role. */
  readonly takes: string;
  /** The most that it takes with one. */
  readonly only: string;
  readonly supplies: string;
}

export interface ElementSpec {
  /** The element's kind, and its name in messages. */
  readonly name: string;
  /** Its interface of attributes, which users name and augment. */
  readonly declared: object;
  /** What its builder takes. */
  readonly attributes: object;
  /** Attributes that editors offer only where the others allow them. */
  readonly conditional: string;
  /** Attributes whose presence some condition tests. */
  readonly tested: string;
  /** Those of them whose value it tests too. */
  readonly valued: string;
  /** Those that are only compared with the empty string. */
  readonly blank: string;
  /** Those that are numbers, each with its upper bound if it has one. */
  readonly counts: readonly [name: string, max: number];
  readonly refuses: When & { readonly name: string; readonly says: string };
  /** Those that take `true` for the empty string, beyond their declared type. */
  readonly bare: When & { readonly name: string };
  /** Why these are not among its attributes. */
  readonly retired: readonly [names: string, status: string];
  readonly needs: When & { readonly names: string; readonly says: string };
  readonly aria: AriaCase;

  /** What its children may hold. */
  readonly holds: string;
  /** Every child that some use of the element takes. */
  readonly child: unknown;
  /** Children that it takes whatever its attributes and their order. Most calls stop here. */
  readonly easy: unknown;
  /** Whether white space may stand among its children where other text may not. */
  readonly spaced: boolean;
  readonly content: ContentCase;
  readonly contexts: ContextCase;
  readonly bans: When & { readonly flags: string; readonly says: string };

  /** Kinds that it takes in place of its name, for parents that care about its attributes. */
  readonly marks: When & { readonly kind: string };
  /** Kinds of its children that its parent must take too: it is transparent to them. */
  readonly passes: string;
  /** What it adds to `Holds`. */
  readonly flags: When & { readonly flag: string };
  /** What it takes out of `Holds`, as the ancestor that was needed. */
  readonly clears: Case & { readonly flags: string };
}
