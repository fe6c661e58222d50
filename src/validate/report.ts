import type { Extensions } from '../elements/definitions.js';
import type { Element, Place, Text } from '../html/items.js';
import { lower } from '../html/text.js';
import type { Code } from '../model/codes.js';
import type { Finding, ValidateOptions } from './finding.js';
import { pathOf } from './tree/path.js';

/** What a script is expected to supply to the contents of a template. */
const UNFINISHED = new Set<Code>([
  'missing-alt',
  'missing-aria',
  'missing-attribute',
  'missing-child',
  'table-grid',
]);

/** What else a finding is about, for `lint` to lead back to the source. */
export interface Involved {
  /** The element that it clashes with. */
  readonly other?: Element | undefined;
  readonly attribute?: string | undefined;
  readonly text?: Text | undefined;
}

export interface Reported {
  readonly severity: Finding['severity'];
  readonly code: Code;
  /** The message, without its full stop. */
  readonly text: string;
  readonly at: Place;
  readonly element: Element | undefined;
  readonly involved: Involved | undefined;
}

/** The public options, and those that only the commands give. */
export interface ReportOptions extends ValidateOptions {
  readonly extensions?: Extensions | undefined;
}

/** How Vue and Alpine give an attribute a value from script. */
const BINDINGS = [':', 'x-bind:', 'v-bind:'];

/** Collects the findings of one run. */
export class Report {
  /** Counts those that the user ignores, too. */
  hasErrors = false;
  readonly extensions: Extensions | undefined;
  readonly #found: { readonly order: number; readonly finding: Finding }[] = [];
  readonly #ignored: ReadonlySet<string>;
  readonly #prefixes: readonly string[];

  constructor(options: ReportOptions | undefined) {
    this.extensions = options?.extensions;
    this.#ignored = new Set(strings('ignore', options?.ignore));
    this.#prefixes = strings('allowAttributes', options?.allowAttributes).map(lower);
  }

  /** Whether the user has allowed an attribute by its prefix. */
  allows(attribute: string): boolean {
    return this.#prefixes.some((prefix) => lower(attribute).startsWith(prefix));
  }

  /** Whether an allowed attribute, such as `:src` or `x-bind:src.prop`, will give it this one. */
  binds(element: Element, name: string): boolean {
    if (!this.#prefixes.length) return false;
    return [...element.attributes.keys()].some(
      (each) =>
        BINDINGS.some((start) => `${lower(each)}.`.startsWith(`${start}${lower(name)}.`)) &&
        this.allows(each),
    );
  }

  error(code: Code, message: string, element: Element, attribute?: string, other?: Element): void {
    this.add('error', code, message, placeOf(element, attribute), element, { attribute, other });
  }

  warning(code: Code, message: string, element: Element, attribute?: string): void {
    this.add('warning', code, message, placeOf(element, attribute), element, { attribute });
  }

  add(
    severity: Finding['severity'],
    code: Code,
    text: string,
    at: Place,
    element?: Element,
    involved?: Involved,
  ): void {
    if (element?.tree.isPattern && UNFINISHED.has(code)) severity = 'warning';
    this.hasErrors ||= severity === 'error';
    if (!this.#ignored.has(code)) this.record({ severity, code, text, at, element, involved });
  }

  protected record({ severity, code, text, at, element }: Reported): void {
    const finding: Finding = {
      code,
      severity,
      message: at.inside ? `${text} (in ${at.inside}).` : `${text}.`,
      ...(at.file !== undefined && { file: at.file }),
      ...(at.startLine !== undefined && { line: at.startLine, column: at.startCol! }),
      ...(element && { path: pathOf(element) }),
    };
    this.#found.push({ order: at.startOffset, finding });
  }

  /** In document order. */
  findings(): Finding[] {
    return this.#found.sort((a, b) => a.order - b.order).map(({ finding }) => finding);
  }
}

export function placeOf({ place, attributes }: Element, attribute: string | undefined): Place {
  // Embedded markup counts its lines from its own start.
  return (attribute && !place.inside && attributes.startOf?.(attribute)) || place;
}

function strings(option: string, value: unknown): readonly string[] {
  if (value === undefined) return [];
  if (Array.isArray(value) && value.every((item) => typeof item === 'string')) return value;
  throw new TypeError(`The option ${option} takes an array of strings`);
}
