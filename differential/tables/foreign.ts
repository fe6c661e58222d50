// A least valid use of each element of SVG 2 and MathML Core.
import { specimens, type Specimen } from './elements.js';

/** Gives every name in a notation a namespace. */
const prefixed = (prefix: string, notation: string): string =>
  notation.replace(/'[^']*'|\[[^\]]*\]|[\w-]+/g, (token) =>
    /^\w/.test(token) ? `${prefix}:${token}` : token,
  );

const svg = (notation: string, inside = '*'): Specimen[] =>
  specimens('other', 'parts', prefixed('svg', notation), {
    inside: prefixed('svg', `svg(${inside})`),
  });

const mathml = (notation: string, inside = '*'): Specimen[] =>
  specimens('other', 'parts', prefixed('mathml', notation), {
    inside: prefixed('mathml', `math(${inside})`),
  });

const SIZE = '[width=1][height=1]';

export const SVG: readonly Specimen[] = [
  ...svg(`svg g defs symbol use[href=#a] switch title desc metadata style script a[href=/a] view
    path rect${SIZE} circle[r=1] ellipse[rx=1][ry=1] line polyline polygon text marker pattern
    image[href=a.png]${SIZE} foreignObject${SIZE} linearGradient radialGradient clipPath mask filter`),
  ...svg('tspan textPath[href=#a]', 'text(*)'),
  ...svg('stop[offset=0]', 'linearGradient(*)'),
  ...svg(
    `animate[attributeName=x] set[attributeName=x] animateMotion
    animateTransform[attributeName=transform]`,
    'g(*)',
  ),
  ...svg('mpath[href=#a]', 'g(animateMotion(*))'),
  ...svg(
    `feBlend[in2=a] feColorMatrix feComponentTransfer feComposite[in2=a] feDisplacementMap[in2=a]
    feConvolveMatrix[order='1'][kernelMatrix='1'] feDropShadow feFlood feGaussianBlur feMerge
    feImage[href=a.png] feMorphology feOffset feTile feTurbulence
    feDiffuseLighting(feDistantLight *) feSpecularLighting(feDistantLight *)`,
    'filter(*)',
  ),
  ...svg(
    'feFuncR[type=identity] feFuncG[type=identity] feFuncB[type=identity] feFuncA[type=identity]',
    'filter(feComponentTransfer(*))',
  ),
  ...svg('feMergeNode', 'filter(feMerge(*))'),
  ...svg('feDistantLight fePointLight feSpotLight', 'filter(feDiffuseLighting(*))'),
];

/** In those with a fixed number of children, the hole is for the last. */
const fixed = (notation: string): Specimen[] =>
  specimens('other', 'parts', prefixed('mathml', notation), {
    inside: 'mathml:math(*)',
    content: 'mathml:mi',
  });

export const MATHML: readonly Specimen[] = [
  ...mathml(`mtext mi mn mo mspace ms mrow msqrt mstyle merror mpadded mphantom mtable
    semantics(mi *) maction[actiontype=toggle](mi *)`),
  ...fixed(`mfrac(mi *) mroot(mi *) msub(mi *) msup(mi *) munder(mi *) mover(mi *)
    msubsup(mi mi *) munderover(mi mi *) mmultiscripts(mi mi *)`),
  ...mathml('mprescripts', 'mmultiscripts(mi *)'),
  ...mathml('mtr', 'mtable(*)'),
  ...mathml('mtd', 'mtable(mtr(*))'),
  ...mathml('annotation annotation-xml[encoding=MathML-Presentation]', 'semantics(mi *)'),
];
