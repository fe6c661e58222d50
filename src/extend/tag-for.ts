import { flagsByKey } from '../generated/flags.js';
import { syntax } from '../generated/syntax.js';
import { elementKey } from '../model/lookup.js';
import type { Namespace, Tag } from '../tree/tag.js';

/** The tag for a name that is only known at run time. An unknown name is an ordinary element. */
export function tagFor(name: string, namespace: Namespace): Tag {
  return {
    name,
    namespace,
    flags: flagsByKey.get(elementKey(name.toLowerCase(), namespace)) ?? 0,
    syntax,
  };
}
