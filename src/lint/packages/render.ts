// Turns what is known of a package's component, and its props, into markup.
import { propertyOf } from '../evaluate/bags.js';
import { choose, either, equalsKey, mapOutcomes } from '../evaluate/choices.js';
import { elementOf, fragmentOf, slot } from '../evaluate/jsx.js';
import type { Run } from '../evaluate/run.js';
import {
  bagOf,
  constant,
  FALSE,
  listOf,
  unknown,
  type Bag,
  type Value,
} from '../evaluate/values.js';
import type { Site } from '../project/source-file.js';
import type { PackageFacts, Rendering } from './facts.js';

interface Usage {
  readonly run: Run;
  readonly site: Site;
  readonly props: Bag;
  readonly facts: Pick<PackageFacts, 'slotProp' | 'tagProps' | 'opaqueProps'>;
  /** The end of the component's name, for `#tag`. */
  readonly tag: string;
  readonly source: string;
}

export function renderPackaged(usage: Usage, rendering: Rendering): Value {
  const { props, facts } = usage;
  const isOpaque = (facts.opaqueProps ?? []).reduce<Value>(
    (any, name) => either(any, propertyOf(props, name)),
    FALSE,
  );
  return choose(isOpaque, unknown(), pick(usage, rendering));
}

function pick(usage: Usage, rendering: Rendering): Value {
  if (rendering === null) return unknown();
  const { props, facts } = usage;
  if (typeof rendering !== 'string') {
    const value = propertyOf(props, rendering.by);
    return Object.entries(rendering.cases ?? {}).reduceRight(
      (otherwise, [name, each]) => choose(equalsKey(value, name), pick(usage, each), otherwise),
      choose(value, pick(usage, rendering.given), pick(usage, rendering.absent)),
    );
  }
  const children = propertyOf(props, 'children');
  if (rendering === '#children') return fragmentOf(children);
  if (rendering === '#slot') return slot(children);
  const steps = (rendering === '#tag' ? usage.tag : rendering).split(' > ');
  const own = (facts.tagProps ?? []).reduceRight(
    (otherwise, name) => {
      const type = propertyOf(props, name);
      return choose(
        type,
        mapOutcomes(type, (each) => replaced(usage, steps, each)),
        otherwise,
      );
    },
    nested(usage, steps),
  );
  return facts.slotProp ? choose(propertyOf(props, facts.slotProp), slot(children), own) : own;
}

function replaced(usage: Usage, [, ...inner]: readonly string[], type: Value): Value {
  if (type.kind === 'constant') return nested(usage, [`${type.value}`, ...inner]);
  const properties = new Map([['children', nested(usage, inner)]]);
  return elementOf(usage.run, type, bagOf(properties, unknown()), usage.site);
}

function nested({ run, site, props, source }: Usage, steps: readonly string[]): Value {
  const given = propertyOf(props, 'children');
  // What is not described, such as an icon beside the children, may be there too.
  const innermost = listOf([given, unknown()]);
  return steps.reduceRight<Value>(
    (children, step, index) => {
      const [name = '', ...attributes] = step.replaceAll(']', '').split('[');
      const listed = attributes.map((each): [string, Value] => {
        const [key = '', value] = each.split('=');
        return [key, value === undefined ? unknown({ type: 'string' }) : constant(value)];
      });
      const passed = index ? [] : [...props.properties].filter(([key]) => key === 'role');
      const syntax = run.modules.project.dialectOf(site.file);
      return run.made({
        kind: 'made',
        name,
        syntax,
        attributes: bagOf([...listed, ...passed], unknown()),
        children,
        site,
        frame: run.frame,
        from: source,
      });
    },
    steps.length ? innermost : given,
  );
}
