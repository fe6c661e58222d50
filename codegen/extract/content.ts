// Rewrites markuplint's content models in the grammar notation of specs/facts.
import { expectKeys, stop } from '../errors.js';
import type { ElementFacts } from '../facts.js';
import { toArray, unique, type Table } from '../records.js';

type Contents = boolean | readonly Part[];
type Quantified = string | readonly string[] | readonly Part[];

interface Part {
  readonly require?: Quantified;
  readonly optional?: Quantified;
  readonly zeroOrMore?: Quantified;
  readonly oneOrMore?: Quantified;
  readonly choice?: readonly (readonly Part[])[];
  readonly transparent?: string;
  readonly min?: number;
  readonly max?: number;
}

export interface UpstreamContent {
  readonly contents: Contents;
  readonly conditional?: readonly { readonly condition: string; readonly contents: Contents }[];
  readonly descendantOf?: string;
  readonly forbiddenAncestors?: readonly string[];
}

const SUFFIXES = { require: '', optional: '?', zeroOrMore: '*', oneOrMore: '+' } as const;
const SCRIPT_SUPPORTING = '#script-supporting';

export function normalizeSelector(selector: string): string {
  return selector
    .replace(/:model\(([\w-]+)\)/g, '#$1')
    .replace(/\bmml\|/g, 'mathml|')
    .replaceAll('#nonEmptyText', '#text')
    .trim();
}

/** Splits at the commas that are outside all brackets. */
function splitList(list: string): string[] {
  const items = [''];
  let depth = 0;
  for (const character of list) {
    if ('(['.includes(character)) depth++;
    if (')]'.includes(character)) depth--;
    if (character === ',' && !depth) items.push('');
    else items[items.length - 1] += character;
  }
  return items.map((item) => item.trim());
}

export function extractContent(
  model: UpstreamContent,
  categories: Table<readonly string[]>,
): ElementFacts {
  // `uniqueAttrs` counts across siblings, which is the validator's own work.
  expectKeys(model, [
    'contents',
    'conditional',
    'descendantOf',
    'forbiddenAncestors',
    'uniqueAttrs',
  ]);
  const bans: string[] = [];
  const intermixed: string[] = [];

  /** `x:not(a, :has(a))` is how markuplint says that `a` is banned at any depth. */
  function hoistBans(selector: string): string {
    const [, base, excluded] = /^([^:]*):not\((.*)\)$/.exec(selector) ?? [];
    if (excluded === undefined || (base && !excluded.includes(':has('))) return selector;
    bans.push(
      ...splitList(excluded).flatMap((item) => splitList(item.replace(/^:has\((.*)\)$/, '$1'))),
    );
    return base!;
  }

  function holdsText(selector: string): boolean {
    const name = /^#([\w-]+)/.exec(selector)?.[1];
    return name === 'text' || (categories[name ?? '']?.includes('#text') ?? false);
  }

  function group(options: readonly string[]): string {
    return options.length === 1 && !options[0]!.includes(' ')
      ? options[0]!
      : `(${options.join(' | ')})`;
  }

  function part(source: Part, alone: boolean): string {
    expectKeys(source, [...Object.keys(SUFFIXES), 'choice', 'transparent', 'min', 'max']);
    if (source.choice) return group(source.choice.map((option) => sequence(option, false)));
    if (source.transparent !== undefined) {
      const extras = splitList(normalizeSelector(source.transparent)).map(hoistBans);
      return `${group(['#transparent', ...extras.filter((extra) => extra && extra !== '*')])}*`;
    }
    const quantifier = (Object.keys(SUFFIXES) as (keyof typeof SUFFIXES)[]).find(
      (key) => source[key],
    );
    if (!quantifier) stop(`the content model part ${JSON.stringify(source)} is not understood`);
    const items = toArray<string | Part>(source[quantifier]);
    // A quantifier's array is a union of strings, but a sequence of objects.
    if (typeof items[0] === 'object')
      return `(${sequence(items as Part[], false)})${SUFFIXES[quantifier]}`;
    const selectors = (items as string[]).map(normalizeSelector);
    const term = group(alone && items.length === 1 ? selectors.map(hoistBans) : selectors);
    if (source.min !== source.max)
      stop(`the count ${source.min} to ${source.max} is not understood`);
    if (source.min) return Array<string>(source.min).fill(term).join(' ');
    if (term === SCRIPT_SUPPORTING && quantifier === 'zeroOrMore' && !alone) {
      intermixed.push(term);
      return '';
    }
    // Text comes in any number of pieces, and may be empty unless it is said not to be.
    if (selectors.some(holdsText)) return term + (items.includes('#nonEmptyText') ? '+' : '*');
    return term + SUFFIXES[quantifier];
  }

  function sequence(parts: readonly Part[], top: boolean): string {
    return parts
      .map((each) => part(each, top && parts.length === 1))
      .filter(Boolean)
      .join(' ');
  }

  const grammar = (contents: Contents): string =>
    typeof contents === 'boolean' ? (contents ? '#any*' : '') : sequence(contents, true);

  const content = Object.fromEntries([
    ...(model.conditional ?? []).map((each) => [
      normalizeSelector(each.condition),
      grammar(each.contents),
    ]),
    ['*', grammar(model.contents)],
  ]) as Table<string>;
  return {
    content,
    intermixed: intermixed.length ? unique(intermixed) : undefined,
    bans: bans.length ? unique(bans) : undefined,
    forbiddenAncestors: model.forbiddenAncestors,
    neededAncestors: model.descendantOf ? { '*': model.descendantOf } : undefined,
  };
}
