import { flagsByName } from '../generated/flags.js';
import { syntax } from '../generated/syntax.js';
import type { Namespace, Tag } from '../tree/tag.js';

/** The tag for a name that is only known at run time. An unknown name is an ordinary element. */
export function tagFor(name: string, namespace: Namespace): Tag {
  return { name, namespace, flags: flagsByName.get(`${namespace} ${name}`) ?? 0, syntax };
}
