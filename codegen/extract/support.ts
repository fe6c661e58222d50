// Takes Baseline status, deprecation and links from web-features and browser-compat-data.
import type { Support } from '../../src/model/types.js';
import { stop } from '../errors.js';
import type { SupportFacts } from '../facts.js';
import { compact, sortKeys, toArray, type Table } from '../records.js';

interface Statement {
  readonly version_added: string | false;
  readonly version_removed?: string;
  readonly flags?: unknown;
  readonly prefix?: string;
  readonly alternative_name?: string;
}

interface Compat {
  readonly description?: string;
  readonly status?: { readonly deprecated: boolean; readonly standard_track: boolean };
  readonly support?: Table<Statement | readonly Statement[]>;
  readonly spec_url?: string | readonly string[];
}

/** A node of `data.json` of @mdn/browser-compat-data. */
export type CompatTree = { readonly [key: string]: CompatTree | undefined } & {
  readonly __compat?: Compat;
};

/** `data.json` of web-features. */
export interface WebFeatures {
  readonly features: Table<{
    readonly status?: { readonly by_compat_key?: Table<Pick<Support, 'baseline'>> };
  }>;
}

const ENGINES = [
  ['chrome', 'chrome_android'],
  ['firefox', 'firefox_android'],
  ['safari', 'safari_ios'],
];

function isShipped({ status, support = {} }: Compat = {}): boolean {
  const isOn = (each: Statement): boolean =>
    /\d/.test(each.version_added || '') &&
    !(each.version_removed ?? each.flags ?? each.prefix ?? each.alternative_name);
  const engines = ENGINES.filter((names) =>
    names.some((name) => toArray(support[name]).some(isOn)),
  );
  return !!status?.standard_track && !status.deprecated && engines.length >= 2;
}

export function extractSupport(compat: CompatTree, { features }: WebFeatures): SupportFacts {
  const baselines = new Map(
    Object.values(features).flatMap((feature) =>
      Object.entries(feature.status?.by_compat_key ?? {}),
    ),
  );
  if (!compat['html']?.elements) stop('the compatibility data has no HTML elements');
  if (!baselines.size) stop('the features have no Baseline status by compatibility key');
  const facts: Record<string, SupportFacts[string]> = {};

  function collect(tree: CompatTree | undefined, path: string, levels: number): void {
    for (const [name, node] of Object.entries(tree ?? {}) as [string, CompatTree][]) {
      // Names with an underscore are behaviours, not elements or attributes.
      if (name.includes('_') && !name.startsWith('xlink_')) continue;
      const key = `${path}.${name}`;
      facts[key] = {
        baseline: baselines.get(key)?.baseline,
        deprecated: node.__compat?.status?.deprecated || undefined,
        href: toArray(node.__compat?.spec_url)[0],
        shipped: isShipped(node.__compat) || undefined,
      };
      if (levels > 1) collect(node, key, levels - 1);
    }
  }

  for (const namespace of ['html', 'svg', 'mathml']) {
    collect(compat[namespace]?.elements, `${namespace}.elements`, 2);
    collect(compat[namespace]?.global_attributes, `${namespace}.global_attributes`, 1);
  }
  return compact(sortKeys(facts));
}
