// https://html.spec.whatwg.org/multipage/webappapis.html#import-map-authoring-requirements
import { quote } from '../../model/quoting.js';
import { isObject, strayKey } from './json.js';
import { integrityFault } from './policies.js';
import { absoluteUrlFault, urlFault } from './url.js';

const isAddress = (text: string): boolean =>
  !(/^\.{0,2}\//.test(text) ? urlFault(text) : absoluteUrlFault(text));
const ADDRESS = 'an absolute URL, or one that starts with "/", "./" or "../"';

export function importMapFault(map: unknown): string | undefined {
  if (!isObject(map)) return 'it must be an object';
  const stray = strayKey(map, ['imports', 'scopes', 'integrity']);
  if (stray !== undefined) return `it takes imports, scopes and integrity, not ${quote(stray)}`;
  const { imports = {}, scopes = {}, integrity = {} } = map;
  if (!isObject(scopes)) return 'scopes must be an object';
  if (!isObject(integrity)) return 'integrity must be an object';
  for (const [scope, specifiers] of Object.entries(scopes)) {
    const fault = urlFault(scope)
      ? `the scope ${quote(scope)} must be a URL`
      : specifiersFault(specifiers, `the scope ${quote(scope)}`);
    if (fault) return fault;
  }
  for (const [url, hash] of Object.entries(integrity)) {
    if (!isAddress(url)) return `${quote(url)} in integrity must be ${ADDRESS}`;
    if (typeof hash !== 'string' || integrityFault(hash))
      return `the integrity of ${quote(url)} must be a hash`;
  }
  return specifiersFault(imports, 'imports');
}

function specifiersFault(specifiers: unknown, name: string): string | undefined {
  if (!isObject(specifiers)) return `${name} must be an object`;
  for (const [key, address] of Object.entries(specifiers)) {
    if (!key) return `${name} has an empty key`;
    if (typeof address !== 'string' || !isAddress(address))
      return `${quote(key)} must map to ${ADDRESS}`;
    if (key.endsWith('/') && !address.endsWith('/'))
      return `${quote(key)} ends with "/", so its address must too`;
  }
  return undefined;
}
