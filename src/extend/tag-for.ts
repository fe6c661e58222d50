import { flagsByKey } from '../generated/flags.js';
import { htmlSyntax, syntax } from '../generated/syntax.js';
import { elementKey } from '../model/lookup.js';
import { RESTRICTED, restrictions } from '../tree/restrictions.js';
import { createTag, type Namespace, type Tag } from '../tree/tag.js';

// Names can come from data, so the cache has a bound.
const CACHE_LIMIT = 1024;
const tags = /* @__PURE__ */ new Map<string, Tag>();

/** The tag for a name that is only known at run time. An unknown name is an ordinary element. */
export function tagFor(name: string, namespace: Namespace): Tag {
  const key = `${namespace} ${name}`;
  let tag = tags.get(key);
  if (!tag) {
    const flags = flagsByKey.get(elementKey(name.toLowerCase(), namespace)) ?? 0;
    const table = namespace === 'html' ? htmlSyntax : syntax;
    tag = createTag(name, namespace, flags, table, flags & RESTRICTED ? restrictions : undefined);
    if (tags.size < CACHE_LIMIT) tags.set(key, tag);
  }
  return tag;
}
