// Images, their sources and their maps.
import { namingAttributes } from '../../generated/lists.js';
import { cached } from '../../html/cached.js';
import type { Element } from '../../html/items.js';
import { ancestorNamed } from '../../html/query.js';
import { isBlank, strip } from '../../html/text.js';
import type { Report } from '../report.js';
import { startsWithAuto } from '../values/sizes.js';
import { descriptorKind } from '../values/srcset.js';
import { breaksRule } from './attribute-set.js';

const figureAround = ancestorNamed('figure');

/** Whether a figure is a caption and one thing more, which the caption then describes. */
const hasCaption = cached((figure: Element) => {
  const parts = figure.children.filter((child) => child.kind !== 'text' || !isBlank(child.text));
  return (
    parts.length === 2 &&
    figure.childElements.some((child) => child.key === 'figcaption' && child.children.length)
  );
});

/** The standard excuses an image that has a name from elsewhere. The types do not. */
export function reportMissingAlt(img: Element, report: Report): void {
  const figure = figureAround(img);
  const namer = [...namingAttributes].find((name) => !isBlank(img.get(name) ?? ''));
  const source = namer ?? (figure && hasCaption(figure) ? '<figcaption>' : undefined);
  if (source)
    report.warning('missing-alt', `<img> should have alt, though ${source} stands in for it`, img);
  else
    report.error(
      'missing-alt',
      '<img> needs the attribute alt, which is empty for a decoration',
      img,
    );
}

const allowsAutoSizes = (img: Element | undefined): boolean =>
  img?.key === 'img' && img.keyword('loading') === 'lazy' && startsWithAuto(img.get('sizes') ?? '');

/** `sizes` goes with width descriptors, and only with them. `img` is the image that is served. */
export function checkImageSources(element: Element, report: Report, img = element): void {
  const [srcset, sizes] =
    element.key === 'link' ? ['imagesrcset', 'imagesizes'] : ['srcset', 'sizes'];
  // The model has the plain cases, so that the types catch them too.
  if (breaksRule(element, sizes)) return;
  const kind = element.has(srcset) ? descriptorKind(element.get(srcset)!) : undefined;
  if (!element.has(sizes)) {
    if (kind !== 'width' || allowsAutoSizes(img)) return;
    report.error(
      'invalid-sizes',
      `${element.tag} needs ${sizes} when ${srcset} has width descriptors`,
      element,
      srcset,
    );
  } else if (kind === 'density') {
    report.error(
      'invalid-srcset',
      `With ${sizes}, each image in ${srcset} needs a width descriptor, such as 640w`,
      element,
      srcset,
    );
  } else if (startsWithAuto(element.get(sizes)!) && !allowsAutoSizes(img)) {
    const needs =
      element === img ? 'loading="lazy"' : 'an <img> with loading="lazy" and sizes="auto"';
    report.error(
      'invalid-sizes',
      `${sizes}="auto" on ${element.tag} needs ${needs}`,
      element,
      sizes,
    );
  }
}

export function checkPicture(picture: Element, report: Report): void {
  const children = picture.childElements;
  const img = children.find((child) => child.key === 'img');
  const lastChoice = children.findLastIndex(
    (child) => child.key === 'source' || (child.key === 'img' && child.has('srcset')),
  );
  children.forEach((source, index) => {
    if (source.key !== 'source') return;
    checkImageSources(source, report, img ?? picture);
    const media = strip(source.keyword('media') ?? '');
    if (index < lastChoice && !source.has('type') && (media === '' || media === 'all')) {
      const message =
        '<source> needs type, or a media other than all, or else no later image can be chosen';
      report.error('invalid-srcset', message, source, 'media');
    }
  });
}

export function checkMap(map: Element, report: Report): void {
  const name = map.get('name');
  if (name === undefined) return;
  if (/[ \t\n\f\r]/.test(name))
    report.error('invalid-value', 'The name of <map> cannot hold white space', map, 'name');
  else if ((map.get('id') ?? name) !== name)
    report.error('invalid-value', 'The id and the name of <map> must be the same', map, 'id');
}

export function checkArea(area: Element, report: Report): void {
  const shape = area.keyword('shape') ?? 'rect';
  const fault = area.has('coords') && coordsFault(shape, area.get('coords')!);
  if (fault)
    report.error(
      'invalid-number',
      `coords of <area> with the shape ${shape} ${fault}`,
      area,
      'coords',
    );
}

function coordsFault(shape: string, text: string): string | undefined {
  const numbers = text.split(',').map(Number);
  const [left = 0, top = 0, right = 0, bottom = 0] = numbers;
  if (/[ \t\n\f\r]/.test(text)) return 'cannot hold white space';
  if (shape === 'circle' && (numbers.length !== 3 || right < 0))
    return 'must be x, y and a radius that is not negative';
  if (shape === 'poly' && (numbers.length < 6 || numbers.length % 2))
    return 'must be three or more pairs of numbers';
  if (shape === 'rect' && (numbers.length !== 4 || left >= right || top >= bottom))
    return 'must be left, top, right and bottom, in that order';
  return undefined;
}
