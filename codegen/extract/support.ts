// Takes Baseline status, deprecation and links from web-features and browser-compat-data.
import type { Support } from '../../src/model/types.js';
import { stop } from '../errors.js';
import type { SupportFacts } from '../facts.js';
import { compact, sortKeys, toArray, type Table } from '../records.js';

interface Compat {
  readonly status?: { readonly deprecated: boolean };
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

export function extractSupport(compat: CompatTree, { features }: WebFeatures): SupportFacts {
  const baselines = new Map(
    Object.values(features).flatMap((feature) =>
      Object.entries(feature.status?.by_compat_key ?? {}),
    ),
  );
  if (!compat['html']?.elements) stop('the compatibility data has no HTML elements');
  if (!baselines.size) stop('the features have no Baseline status by compatibility key');
  const facts: Record<string, Support> = {};

  function collect(tree: CompatTree | undefined, path: string, levels: number): void {
    for (const [name, node] of Object.entries(tree ?? {}) as [string, CompatTree][]) {
      // Names with an underscore are behaviours, not elements or attributes.
      if (name.includes('_') && !name.startsWith('xlink_')) continue;
      const key = `${path}.${name}`;
      facts[key] = {
        baseline: baselines.get(key)?.baseline,
        deprecated: node.__compat?.status?.deprecated || undefined,
        href: toArray(node.__compat?.spec_url)[0],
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
