// What an expression may be worth, as far as can be told without running it.
import type { Node } from 'oxc-parser';
import type { FunctionNode } from '../../source/syntax.js';
import type { Namespace } from '../../tree/tag.js';
import type { Dialect } from '../project/project.js';
import type { Site } from '../project/source-file.js';
import type { Path } from './path.js';
import type { Run } from './run.js';
import type { Variables } from './variables.js';

export type Primitive = string | number | bigint | boolean | null | undefined;

export type Value =
  Constant | Unknown | Choice | List | Bag | WholeModule | Closure | Native | Made | Use;

export interface Constant {
  readonly kind: 'constant';
  readonly value: Primitive;
}

/** One value that is not known. It is the same object wherever that value is met. */
export interface Unknown {
  readonly kind: 'unknown';
  /** What it is, if it is a global or comes from a package: `next/link#default`. */
  readonly name?: string;
  readonly type?: 'string' | 'number' | 'boolean';
  /** The parts of a string that are known. */
  readonly knownText?: string;
  /** Set if it is the result of `subject === to`. */
  readonly comparison?: { readonly subject: Unknown; readonly to: Primitive };
  /** Set if it is a property that a spread may or may not have brought. */
  readonly isGuess?: boolean | undefined;
  /** Set if the arguments of a call settle it, by code that is not followed. It is not free to vary. */
  readonly isOpaque?: boolean | undefined;
  /** Its properties, and what else has been worked out from it. */
  derived?: Map<unknown, Unknown> | undefined;
}

/** `test ? yes : no` */
export interface Choice {
  readonly kind: 'choice';
  readonly test: Value;
  readonly yes: Value;
  readonly no: Value;
  /** How many choices it is made of, counting those that it has twice as two. */
  readonly size: number;
  /** Set if both sides are truthy, or both falsy. */
  readonly truth: boolean | undefined;
  /** See `guess`. */
  readonly isGuess?: boolean;
}

/** What a run may change: it notes its own, and since when, to know which conditions to apply. */
export interface Mutable {
  readonly owner?: Path;
  readonly since?: number;
}

export interface Entry {
  readonly value: Value;
  /** Whether it is there at all. */
  readonly when: Value;
  /** Entries next to each other with the same loop come again together, any number of times. */
  readonly loop?: object | undefined;
}

export interface List extends Mutable {
  readonly kind: 'list';
  entries: readonly Entry[];
}

/** An object, such as props or attributes. */
export interface Bag extends Mutable {
  readonly kind: 'bag';
  readonly properties: Map<string, Value>;
  /** Stands for the other properties, if it may have any. */
  rest?: Unknown | undefined;
  /** Properties that were taken out of `rest`. */
  without?: ReadonlySet<string> | undefined;
}

/** What `import * as` gives. */
export interface WholeModule {
  readonly kind: 'module';
  readonly get: (name: string) => Value;
}

/** One call of a function or use of a component. The top of a module is one too. */
export interface Frame {
  readonly parent: Frame | undefined;
  readonly callee?: Closure;
  /** The call, in the parent. */
  readonly site?: Site;
  readonly depth: number;
}

export interface Closure {
  readonly kind: 'closure';
  readonly node: FunctionNode;
  readonly variables: Variables;
  /** Where it was made. */
  readonly frame: Frame;
  statics?: Map<string, Value>;
}

/** A function whose effect is known, such as a builder or `memo`. */
export interface Native {
  readonly kind: 'native';
  readonly call: (run: Run, args: readonly Value[], site: Site) => Value;
  statics?: Map<string, Value>;
}

/** An element. */
export interface Made {
  readonly kind: 'made';
  readonly name: string;
  /** JSX leaves it to the parent. */
  readonly namespace?: Namespace;
  readonly syntax: 'builder' | Dialect;
  /** Under the names that the source gives them. */
  readonly attributes: Bag;
  readonly children: Value;
  readonly site: Site;
  readonly frame: Frame;
  /** The package whose component renders it. */
  readonly from?: string;
}

/** `<Component />`. As in React, it is a value, and is called only when it is rendered. */
export interface Use {
  readonly kind: 'use';
  readonly component: Closure | Native;
  readonly props: Bag;
  readonly site: Site;
  readonly frame: Frame;
  result?: Value;
}

export const constant = (value: Primitive): Constant => ({ kind: 'constant', value });

export const UNDEFINED: Constant = constant(undefined);
/** What `a && b` gives where `a` is unknown. It renders nothing, but an attribute may show it. */
export const FALSY: Constant = constant(undefined);
export const TRUE: Constant = constant(true);
export const FALSE: Constant = constant(false);

export const unknown = (facts?: Omit<Unknown, 'kind'>): Unknown => ({ kind: 'unknown', ...facts });

/** As the rest of props: attributes that are added on the way to an element, and that no component reads. */
export const SOME_ATTRIBUTES: Unknown = unknown();

export const native = (call: Native['call']): Native => ({ kind: 'native', call });

export const listOf = (values: readonly Value[]): List => ({
  kind: 'list',
  entries: values.map((value) => ({ value, when: TRUE })),
});

export const bagOf = (properties: Iterable<readonly [string, Value]>, rest?: Unknown): Bag => ({
  kind: 'bag',
  properties: new Map(properties),
  rest,
});

/** The same unknown each time that the same thing is worked out from `from`. */
export function derive(from: Unknown, key: unknown, facts?: Omit<Unknown, 'kind'>): Unknown {
  const known = (from.derived ??= new Map<unknown, Unknown>());
  let value = known.get(key);
  if (!value)
    known.set(key, (value = unknown(from.isOpaque ? { ...facts, isOpaque: true } : facts)));
  return value;
}

export const isCallable = (value: Value | undefined): value is Closure | Native =>
  value?.kind === 'closure' || value?.kind === 'native';

/** The name of the component or function at a site, as it is written there. */
export function nameAt({ file, node }: Site): string {
  const name: Node | undefined =
    node.type === 'JSXElement'
      ? node.openingElement.name
      : node.type === 'CallExpression'
        ? node.callee
        : undefined;
  return (name && /^[\w$.]{1,60}$/.exec(file.textOf(name))?.[0]) ?? 'a function';
}

/** The values in a value that may be or hold markup. */
export function partsOf(value: Value): Iterable<Value> {
  switch (value.kind) {
    case 'made':
      return [value.children];
    case 'use':
      return value.props.properties.values();
    case 'bag':
      return value.properties.values();
    case 'choice':
      return [value.yes, value.no];
    case 'list':
      return value.entries.map((entry) => entry.value);
    default:
      return [];
  }
}
