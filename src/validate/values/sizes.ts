// https://html.spec.whatwg.org/multipage/images.html#sizes-attributes
import { isLength, isWord, splitParts, toParts, UNBALANCED, type Part } from './css.js';
import { conditionFault } from './media-query.js';

export const startsWithAuto = (sizes: string): boolean => /^auto(,|$)/i.test(sizes);

const hasPercentage = (part: Part): boolean =>
  part.parts ? part.parts.some(hasPercentage) : part.type === 'other' && part.text.endsWith('%');

export function sizesFault(text: string): string | undefined {
  const parts = toParts(text);
  if (!parts) return UNBALANCED;
  const sizes = splitParts(parts, ',');
  for (const [index, size] of sizes.entries()) {
    const length = size.pop();
    if (!length) return 'a size is missing';
    if (isWord(length, 'auto')) {
      if (index || !startsWithAuto(text)) return '"auto" must stand first, and alone';
    } else if (!isLength(length) || length.value! < 0 || hasPercentage(length)) {
      return 'each size must end in a length that is not negative or a percentage, such as 50vw';
    } else if (size.length) {
      const fault = conditionFault(size);
      if (fault) return fault;
    } else if (index < sizes.length - 1) {
      return 'only the last size may have no condition';
    }
  }
  return undefined;
}
