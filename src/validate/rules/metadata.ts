// Values for machines that are not plain attribute values, and the place of `base`.
import { model } from '../../generated/model/index.js';
import { cached } from '../../html/cached.js';
import type { Element, Tree } from '../../html/items.js';
import { strip, tokensOf } from '../../html/text.js';
import { holdsAddress } from '../../model/lookup.js';
import { quote } from '../../model/quoting.js';
import type { Report } from '../report.js';
import { colorFault } from '../values/css.js';
import { dateTimeFault } from '../values/dates.js';
import { attributeOf } from './attribute-set.js';

const usesUrls = ({ model: own, attributes }: Element): boolean =>
  !!own &&
  [...attributes.keys()].some((name) =>
    attributeOf(own, name)?.values.some(({ type }) => holdsAddress(name, type)),
  );

/** The elements that are too early for the tree's first `base` to apply to them. */
const beforeBase = cached(({ elements }: Tree) => {
  const early = elements.slice(
    0,
    elements.findIndex(({ key }) => key === 'base'),
  );
  return { user: early.find(usesUrls), script: early.find(({ key }) => key === 'script') };
});

export function checkBase(base: Element, report: Report): void {
  if (!base.has('href')) return;
  const { user, script } = beforeBase(base.tree);
  if (user) {
    const message = `<base> must come before anything that uses a URL, such as the ${user.tag} above it`;
    report.error('child-order', message, base);
  } else if (script) {
    const message = '<base> does not apply to the URLs that the <script> above it uses';
    report.warning('child-order', message, base);
  }
}

const LEGACY_POLICIES = ['always', 'default', 'never', 'origin-when-crossorigin'];

function isReferrerPolicy(value: string): boolean {
  const { type } = attributeOf(model.elements.a!, 'referrerpolicy')!.values[0]!;
  return (
    LEGACY_POLICIES.includes(value) || (type.kind === 'keyword' && type.keywords.includes(value))
  );
}

export function checkMeta(meta: Element, report: Report): void {
  const name = meta.keyword('name');
  const content = meta.keyword('content');
  if (content === undefined) return;
  const subject = `content=${quote(meta.get('content')!)} of <meta name="${name}">`;
  if (name === 'theme-color' && colorFault(content) !== undefined) {
    report.error('invalid-css', `${subject} must be a CSS colour`, meta, 'content');
  } else if (name === 'referrer' && !isReferrerPolicy(strip(content))) {
    report.error('invalid-value', `${subject} must be a referrer policy`, meta, 'content');
  } else if (
    name === 'color-scheme' &&
    !tokensOf(content).every((word) => /^[a-z-][\w-]*$/.test(word))
  ) {
    report.error(
      'invalid-css',
      `${subject} must be names with spaces between, such as "light dark"`,
      meta,
      'content',
    );
  }
}

export function checkTime(time: Element, report: Report): void {
  if (time.has('datetime') || time.children.some((child) => child.kind !== 'text')) return;
  const fault = dateTimeFault(strip(time.text));
  if (fault === undefined) return;
  report.error(
    'invalid-date',
    `<time> without datetime must hold a date, time or duration, not ${quote(strip(time.text))}: ${fault}`,
    time,
  );
}
