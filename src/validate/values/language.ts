// A valid language tag, as RFC 5646 (section 2.2.9) defines it, against the IANA registry.
import extlangs from 'language-subtag-registry/data/json/extlang.json' with { type: 'json' };
import grandfathered from 'language-subtag-registry/data/json/grandfathered.json' with { type: 'json' };
import languages from 'language-subtag-registry/data/json/language.json' with { type: 'json' };
import regions from 'language-subtag-registry/data/json/region.json' with { type: 'json' };
import scripts from 'language-subtag-registry/data/json/script.json' with { type: 'json' };
import variants from 'language-subtag-registry/data/json/variant.json' with { type: 'json' };
import { firstRepeat, lower } from '../../html/text.js';
import { quote } from '../../model/quoting.js';

interface Kind {
  readonly name: string;
  readonly form: RegExp;
  readonly registered: object;
  readonly privateUse?: RegExp;
}

/** In the order that they come in. */
const KINDS: readonly Kind[] = [
  { name: 'language', form: /^/, registered: languages, privateUse: /^q[a-t][a-z]$/ },
  { name: 'extended language', form: /^[a-z]{3}$/, registered: extlangs },
  { name: 'script', form: /^[a-z]{4}$/, registered: scripts, privateUse: /^qa(a.|b[a-x])$/ },
  { name: 'region', form: /^([a-z]{2}|\d{3})$/, registered: regions, privateUse: /^(q[m-z]|x.)$/ },
  { name: 'variant', form: /^(.{5,}|\d...)$/, registered: variants },
];

export function languageFault(text: string): string | undefined {
  const tag = lower(text);
  if (Object.hasOwn(grandfathered, tag)) return undefined;
  const subtags = tag.split('-');
  if (!subtags.every((subtag) => /^[a-z\d]{1,8}$/.test(subtag))) {
    return 'it must be parts of up to eight letters or digits with hyphens between, such as en-GB';
  }
  let at = 0;
  for (const { name, form, registered, privateUse } of subtags[0] === 'x' ? [] : KINDS) {
    const start = at;
    while (at < subtags.length && form.test(subtags[at]!) && (at === start || name === 'variant')) {
      const subtag = subtags[at++]!;
      if (!Object.hasOwn(registered, subtag) && !privateUse?.test(subtag))
        return `"${subtag}" is not a registered ${name}`;
    }
    const twice = firstRepeat(subtags.slice(start, at));
    if (twice) return `"${twice}" is repeated`;
  }
  return extensionsFault(subtags.slice(at));
}

function extensionsFault(subtags: readonly string[]): string | undefined {
  if (subtags[0] && subtags[0].length > 1) return `${quote(subtags[0])} is out of place`;
  const seen = new Set<string>();
  for (const [index, subtag] of subtags.entries()) {
    if (subtag.length > 1) continue;
    const next = subtags[index + 1];
    if (!next || (subtag !== 'x' && next.length < 2))
      return `"${subtag}" must have a subtag after it`;
    if (subtag === 'x') break;
    if (seen.has(subtag)) return `the extension "${subtag}" is repeated`;
    seen.add(subtag);
  }
  return undefined;
}
