// What an update changes, in the words of someone who writes pages.
import type { Model } from '../../../src/model/types.js';
import type { Patch, PatchFault } from '../../read/patches.js';
import { SOURCES } from '../../read/sources.js';
import { unique } from '../../records.js';
import type { Plan } from '../plan.js';
import { pairs, tag, without, type Change, type Section } from './change.js';
import { compareContent } from './content.js';
import { compareNames } from './names.js';
import { compareReflected } from './reflected.js';
import { compareElementRules, compareRoleRules } from './rules.js';
import { compareStyles } from './styles.js';
import { compareSupport } from './support.js';
import { compareValues } from './values.js';

const TITLES: Record<Section, string> = {
  added: 'Added',
  removed: 'Removed upstream, and kept as deprecated',
  deprecated: 'Newly deprecated',
  content: 'Content models changed',
  other: 'Other changes',
  breaking: 'Could stop existing code from compiling',
};

const EVERY = {
  html: 'every HTML element',
  svg: 'every SVG element',
  mathml: 'every MathML element',
};

/** Names a whole namespace where that is shorter than naming its elements. */
function subjectWords(subjects: readonly string[], before: Model, after: Model): string {
  let rest = subjects;
  const wholes = Object.entries(EVERY).flatMap(([namespace, words]) => {
    const members = pairs(before.elements, after.elements)
      .filter(([, old, now]) => now.namespace === namespace && !old.deprecated && !now.deprecated)
      .map(([key]) => tag(key));
    const exceptions = without(members, subjects);
    if (members.length < 3 || exceptions.length > members.length / 10) return [];
    rest = rest.filter((each) => after.elements[each.slice(1, -1)]?.namespace !== namespace);
    return [exceptions.length ? `${words} but ${exceptions.join(', ')}` : words];
  });
  return [...wholes, ...rest].join(', ').replace(Object.values(EVERY).join(', '), 'every element');
}

function linesOf(changes: readonly Change[], before: Model, after: Model): string[] {
  const subjects = new Map<string, string[]>();
  for (const { says, subject } of changes)
    subjects.set(says, [...(subjects.get(says) ?? []), subject]);
  return [...subjects].map(([says, list]) =>
    says.replace('{}', () => subjectWords(unique(list), before, after)),
  );
}

function sourceLines({ before, after }: Plan): string[] {
  return SOURCES.map((name) => {
    const [old, now] = [before.pins[name].version, after.pins[name].version];
    return old === now ? `${name} stays at ${now}` : `${name} ${old} -> ${now}`;
  });
}

const faultLines = (faults: readonly PatchFault[], kind: PatchFault['kind']): string[] =>
  faults.filter((fault) => fault.kind === kind).map((fault) => fault.message);

const patchWords = ({ file, reason }: Patch): string => `${file}: "${reason}"`;

/** Wraps at spaces, to 100 columns. */
const bullet = (line: string): string =>
  `  - ${line.match(/\S.{0,95}(?= |$)|\S+/g)!.join('\n    ')}`;

export function report(plan: Plan): string {
  const [before, after] = [plan.before.model, plan.after.model];
  const comparisons = [
    compareContent,
    compareValues,
    compareElementRules,
    compareRoleRules,
    compareStyles,
    compareSupport,
  ];
  const names = compareNames(plan.before, plan.after);
  const changes = [
    ...names,
    ...compareReflected(plan, names),
    ...comparisons.flatMap((compare) => compare(before, after)),
  ];
  const sections = Object.entries(TITLES).map(([section, title]): [string, string[]] => {
    const lines = linesOf(
      changes.filter((change) => change.section === section),
      before,
      after,
    );
    // The elements and roles come before the detail.
    const isList = (line: string): number => Number(/^(\w+ elements|roles): /.test(line));
    const sorted = lines.sort((a, b) => isList(b) - isList(a));
    return [title, section === 'breaking' && !lines.length ? ['nothing'] : sorted];
  });
  const all: [string, string[]][] = [
    ['Sources', sourceLines(plan)],
    ...sections,
    ['Patches that are no longer needed', faultLines(plan.faults, 'stale')],
    ['Patches that have lost their target', faultLines(plan.faults, 'lost')],
    ['Patches that wait for a newer source', plan.waiting.map(patchWords)],
  ];
  return all
    .filter(([, lines]) => lines.length)
    .map(([title, lines]) => [title, ...lines.map(bullet)].join('\n'))
    .join('\n\n');
}
