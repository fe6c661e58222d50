// Takes the facts out of `index.json` of @markuplint/html-spec, and leaves its prose behind.
import { at, expectKeys, stop } from '../errors.js';
import type { AttributeFacts, ElementFacts, Facts, Status, TypeFacts } from '../facts.js';
import { compact, mapValues, sortKeys, toArray, type Table } from '../records.js';
import {
  extractAria,
  extractElementAria,
  type UpstreamAria,
  type UpstreamElementAria,
} from './aria.js';
import { extractContent, normalizeSelector, type UpstreamContent } from './content.js';

type Flags = Partial<Record<Status, boolean>>;

interface UpstreamAttribute extends Flags {
  readonly type?: TypeFacts;
  readonly condition?: string | readonly string[];
  readonly required?: boolean | string | readonly string[];
  readonly requiredEither?: readonly string[];
  readonly noUse?: true;
}

interface UpstreamElement extends Flags {
  readonly name: string;
  readonly contentModel: UpstreamContent;
  readonly aria: UpstreamElementAria;
  readonly globalAttrs?: Table<boolean | readonly string[]>;
  readonly attributes: Table<UpstreamAttribute>;
}

export interface Markuplint {
  readonly def: {
    readonly '#globalAttrs': Table<Table<UpstreamAttribute>>;
    readonly '#contentModels': Table<readonly string[]>;
    readonly '#aria': Table<UpstreamAria>;
  };
  readonly specs: readonly UpstreamElement[];
}

const STATUSES: readonly Status[] = ['deprecated', 'experimental', 'nonStandard', 'obsolete'];

/** Events and ARIA attributes are named by the IDL, which is more complete. */
const GROUPS_FROM_IDL = ['#GlobalEventAttrs', '#ARIAAttrs'];

/** These say how a browser reads a value, not which values are valid. */
const BROWSER_ONLY = /Default$|^(sameStates|disallowToSurroundBySpaces|clampable|ordered)$/;

/** Before it had MathML, markuplint listed `math` as an HTML element, which no parser makes it. */
const isNotStub = (name: string): boolean => name !== 'math';

export function extractMarkup({ def, specs }: Markuplint): Facts {
  const aria = def['#aria']['1.3'] ?? stop('it has no ARIA 1.3');
  const categories = withoutHash(
    mapValues(def['#contentModels'], (list) => list.filter(isNotStub).map(normalizeSelector)),
  );
  const elements = specs
    .filter(({ name }) => isNotStub(name))
    .map((element): [string, ElementFacts] => [
      element.name.replace(/^mml:/, 'mathml:'),
      at(element.name, () => extractElement(element, categories)),
    ]);
  return compact({
    categories,
    groups: mapValues(withoutHash(def['#globalAttrs']), extractAttributes),
    elements: sortKeys(Object.fromEntries(elements)),
    ...extractAria(aria),
  });
}

function withoutHash<T>(table: Table<T>): Record<string, T> {
  const entries = Object.entries(table).filter(([key]) => !GROUPS_FROM_IDL.includes(key));
  return Object.fromEntries(entries.map(([key, value]) => [key.slice(1), value]));
}

function statusOf(flags: Flags): Status[] | undefined {
  const status = STATUSES.filter((name) => flags[name]);
  return status.length ? status : undefined;
}

function extractElement(element: UpstreamElement, categories: Facts['categories']): ElementFacts {
  expectKeys(element, [
    ...['name', 'contentModel', 'aria', 'globalAttrs', 'attributes', ...STATUSES],
    // Prose, or said elsewhere, or about end tags, which the renderer always writes.
    ...['description', 'cite', 'categories', 'namespace', 'omission'],
  ]);
  if (element.obsolete) return { status: ['obsolete'] };
  const groups = Object.entries(withoutHash(element.globalAttrs ?? {})).filter(
    ([, taken]) => taken,
  );
  return {
    status: statusOf(element),
    ...extractContent(element.contentModel, categories),
    groups: Object.fromEntries(groups) as ElementFacts['groups'],
    attributes: extractAttributes(element.attributes),
    aria: extractElementAria(element.aria),
  };
}

function extractAttributes(attributes: Table<UpstreamAttribute>): Table<AttributeFacts> {
  return mapValues(attributes, (attribute, name) =>
    at(name, () => {
      expectKeys(attribute, [
        ...['type', 'condition', 'required', 'requiredEither', 'noUse', ...STATUSES],
        ...['description', 'defaultValue', 'ineffective', 'animatable'],
      ]);
      const { type, condition, required } = attribute;
      return {
        type: type && withoutBrowserFields(type),
        when: attribute.noUse ? [] : condition ? toArray(condition) : undefined,
        required: required === true ? true : required ? toArray(required) : undefined,
        either: attribute.requiredEither,
        status: statusOf(attribute),
      };
    }),
  );
}

function withoutBrowserFields(type: TypeFacts): TypeFacts {
  const json = JSON.stringify(type, (key, value: unknown) =>
    BROWSER_ONLY.test(key) ? undefined : value,
  );
  return JSON.parse(json) as TypeFacts;
}
