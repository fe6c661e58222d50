import { RESERVED } from '../convert/reserved-words.js';

const camelCase = (tag: string): string =>
  tag.replace(/[^\p{L}\d]+(.?)/gu, (_, next: string) => next.toUpperCase());

/** Where two tags come to one name, the tag that is only words and hyphens keeps it. */
const isPlain = (tag: string): boolean => /^[a-z\d]+(?:-[a-z][a-z\d]*)+$/.test(tag);

/** The name that a tag's builder has unless another has it. */
export function usualName(tag: string): string {
  const name = camelCase(tag);
  return RESERVED.includes(name) ? `${name}_` : name;
}

/** A different name for each tag, whatever their order. */
export function builderNames(tags: readonly string[]): Map<string, string> {
  const usual = new Set(tags.map(usualName));
  const taken = new Set<string>();
  const names = new Map<string, string>();
  for (const tag of tags.toSorted().sort((a, b) => +isPlain(b) - +isPlain(a))) {
    const base = usualName(tag);
    let name = base;
    for (let n = 2; taken.has(name) || (name !== base && usual.has(name)); n++) name = base + n;
    taken.add(name);
    names.set(tag, name);
  }
  return names;
}

export const capitalized = (name: string): string => name[0]!.toUpperCase() + name.slice(1);
