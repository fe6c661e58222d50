// https://html.spec.whatwg.org/multipage/images.html#srcset-attributes
import { firstRepeat, strip } from '../../html/text.js';
import { quote } from '../../model/quoting.js';
import { toFloat } from './numbers.js';
import { urlFault } from './url.js';

interface Candidate {
  readonly kind: 'width' | 'density';
  readonly size: number;
}

/** The candidates, or why there are none. */
function read(text: string): Candidate[] | string {
  const candidates: Candidate[] = [];
  const nextUrl = /[ \t\n\f\r]*([^ \t\n\f\r]*)/y;
  for (let more = true; more;) {
    let url = nextUrl.exec(text)![1]!;
    let descriptor = '';
    if (url.endsWith(',')) {
      url = url.slice(0, -1);
    } else {
      const comma = text.indexOf(',', nextUrl.lastIndex);
      more = comma >= 0;
      descriptor = strip(text.slice(nextUrl.lastIndex, more ? comma : undefined));
      nextUrl.lastIndex = comma + 1;
    }
    if (!url || url.startsWith(',') || url.endsWith(','))
      return 'an image is missing, or a comma is one too many';
    const fault = urlFault(url);
    if (fault) return `in ${quote(url)}, ${fault}`;
    const size = descriptor ? toFloat(descriptor.slice(0, -1)) : 1;
    if (!size || size < 0 || !/^(\d+w|.+x|)$/.test(descriptor)) {
      return `${quote(descriptor)} is not a width such as 640w or a density such as 2x`;
    }
    candidates.push({ kind: descriptor.endsWith('w') ? 'width' : 'density', size });
  }
  if (candidates.some(({ kind }) => kind !== candidates[0]!.kind))
    return 'if one image has a width, all must have one';
  const twice = firstRepeat(candidates.map(({ size }) => size));
  return twice ? `two images have the ${candidates[0]!.kind} ${twice}` : candidates;
}

export function srcsetFault(text: string): string | undefined {
  const result = read(text);
  return typeof result === 'string' ? result : undefined;
}

/** What the images of a valid `srcset` are told apart by. */
export function descriptorKind(text: string): Candidate['kind'] | undefined {
  const result = read(text);
  return typeof result === 'string' ? undefined : result[0]!.kind;
}
