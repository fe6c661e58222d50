// Media Queries 5, for authors: an unknown type or feature parses, but is a mistake.
import { isBlank } from '../../html/text.js';
import { quote } from '../../model/quoting.js';
import { listWords } from '../../model/words.js';
import { isLength, isMath, isWord, splitParts, toParts, UNBALANCED, type Part } from './css.js';

const isNumber = (part: Part | undefined): boolean =>
  !!part && ((part.type === 'number' && part.value! >= 0) || isMath(part));
const single = (test: (part: Part) => boolean) => (parts: readonly Part[]) =>
  parts.length === 1 && test(parts[0]!);

const RANGE_VALUES = {
  'a length': single(isLength),
  'an integer': single(
    (part) => isMath(part) || (part.type === 'number' && /^\+?\d+$/.test(part.text)),
  ),
  'a resolution': single(
    (part) =>
      isMath(part) ||
      isWord(part, 'infinite') ||
      (part.type === 'dimension' && /^(dpi|dpcm|dppx|x)$/.test(part.text)),
  ),
  'a ratio': (parts: readonly Part[]) =>
    isNumber(parts[0]) &&
    (parts.length === 1 || (parts.length === 3 && parts[1]!.text === '/' && isNumber(parts[2]))),
};

const RANGE_FEATURES = new Map<string, keyof typeof RANGE_VALUES>([
  ['width', 'a length'],
  ['height', 'a length'],
  ['aspect-ratio', 'a ratio'],
  ['resolution', 'a resolution'],
  ['color', 'an integer'],
  ['color-index', 'an integer'],
  ['monochrome', 'an integer'],
  ['horizontal-viewport-segments', 'an integer'],
  ['vertical-viewport-segments', 'an integer'],
]);

const DISCRETE_FEATURES = new Map(
  Object.entries({
    'any-hover': 'none hover',
    'any-pointer': 'none coarse fine',
    'color-gamut': 'srgb p3 rec2020',
    'device-posture': 'continuous folded',
    'display-mode':
      'browser fullscreen minimal-ui picture-in-picture standalone tabbed window-controls-overlay',
    'dynamic-range': 'standard high',
    'environment-blending': 'opaque additive subtractive',
    'forced-colors': 'none active',
    grid: '0 1',
    hover: 'none hover',
    'inverted-colors': 'none inverted',
    'nav-controls': 'none back',
    orientation: 'portrait landscape',
    'overflow-block': 'none scroll paged',
    'overflow-inline': 'none scroll',
    pointer: 'none coarse fine',
    'prefers-color-scheme': 'light dark',
    'prefers-contrast': 'no-preference less more custom',
    'prefers-reduced-data': 'no-preference reduce',
    'prefers-reduced-motion': 'no-preference reduce',
    'prefers-reduced-transparency': 'no-preference reduce',
    scan: 'interlace progressive',
    scripting: 'none initial-only enabled',
    update: 'none slow fast',
    'video-color-gamut': 'srgb p3 rec2020',
    'video-dynamic-range': 'standard high',
  }),
);

export function mediaQueryListFault(text: string): string | undefined {
  if (isBlank(text)) return undefined;
  const parts = toParts(text);
  return parts ? splitParts(parts, ',').map(queryFault).find(Boolean) : UNBALANCED;
}

function queryFault(parts: readonly Part[]): string | undefined {
  if (!parts.length) return 'a query is missing beside a comma';
  const [type, and, ...condition] = parts.slice(isWord(parts[0], 'not', 'only') ? 1 : 0);
  if (type?.type !== 'ident') return conditionFault(parts);
  if (!isWord(type, 'all', 'screen', 'print'))
    return `the media type must be all, screen or print, not ${quote(type.text)}`;
  if (!and) return undefined;
  if (!isWord(and, 'and')) return '"and", with a space after it, must follow the media type';
  return condition.some((part) => isWord(part, 'or'))
    ? '"or" needs brackets after a media type'
    : conditionFault(condition);
}

export function conditionFault(parts: readonly Part[]): string | undefined {
  if (isWord(parts[0], 'not') && parts.length === 2) return bracketFault(parts[1]);
  for (let i = 0; i <= parts.length; i += 2) {
    const fault = bracketFault(parts[i]);
    if (fault || i + 1 === parts.length) return fault;
    if (!isWord(parts[i + 1], 'and', 'or') || parts[i + 1]!.text !== parts[1]!.text) break;
  }
  return 'conditions must be joined all by "and" or all by "or"';
}

function bracketFault(block: Part | undefined): string | undefined {
  if (block?.type !== 'block' || block.text !== '(') return 'a condition in brackets is missing';
  const parts = block.parts!;
  const [first, second] = parts;
  if (first?.type === 'block' || isWord(first, 'not')) return conditionFault(parts);
  if (first?.type !== 'ident' || (second && second.text !== ':')) return rangeFault(parts);
  const keywords = DISCRETE_FEATURES.get(first.text)?.split(' ');
  if (!second) return keywords ? undefined : valueFault(first.text);
  const value = parts.slice(2);
  if (!keywords) return valueFault(first.text.replace(/^m(in|ax)-/, ''), value);
  return value.length === 1 && keywords.includes(value[0]!.text)
    ? undefined
    : `${first.text} takes ${listWords(keywords)}`;
}

/** `(width > 40em)` or `(20em < width <= 40em)`. */
function rangeFault(parts: readonly Part[]): string | undefined {
  const operands: Part[][] = [[]];
  const operators: string[] = [];
  for (const part of parts) {
    if (part.type !== 'other' || !/^[<>=]$/.test(part.text)) operands.at(-1)!.push(part);
    else if (operators.length && !operands.at(-1)!.length)
      operators[operators.length - 1] += part.text;
    else operands[operators.push(part.text)] = [];
  }
  const at = operands.length === 2 && operands[0]![0]?.type === 'ident' ? 0 : 1;
  const [name, extra] = operands[at] ?? [];
  const isOrdered = /^(=|<=?( <=?)?|>=?( >=?)?)$/.test(operators.join(' '));
  if (!isOrdered || name?.type !== 'ident' || extra)
    return 'write a feature like (min-width: 40em) or (width >= 40em)';
  return operands
    .map((value, index) => (index === at ? undefined : valueFault(name.text, value)))
    .find(Boolean);
}

function valueFault(name: string, value?: readonly Part[]): string | undefined {
  // A vendor's own feature.
  if (name.startsWith('-')) return undefined;
  const kind = RANGE_FEATURES.get(name);
  if (kind) return !value || RANGE_VALUES[kind](value) ? undefined : `${name} takes ${kind}`;
  return /^device-(width|height|aspect-ratio)$/.test(name)
    ? `${name} is deprecated, and authors must not use it`
    : `${quote(name)} is not a media feature that can stand here`;
}
