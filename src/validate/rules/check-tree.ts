import { openVocabulary } from '../../generated/lists.js';
import { model } from '../../generated/model/index.js';
import type { Element, Tree } from '../../html/items.js';
import { ancestorNamed } from '../../html/query.js';
import type { Report } from '../report.js';
import { checkAncestry, type Bans } from './ancestry.js';
import { checkAria, checkCustomName } from './aria.js';
import { checkOwnership, checkRoleStructure } from './aria-structure.js';
import { checkAttributes } from './attributes.js';
import { checkContent, type Position } from './content.js';
import { checkDeprecated } from './extensions.js';
import {
  checkColorValue,
  checkInputValue,
  checkLabelled,
  checkOption,
  checkSelect,
  checkSelectButton,
} from './forms.js';
import { checkHeadings } from './headings.js';
import { checkArea, checkImageSources, checkMap, checkPicture } from './images.js';
import { checkBase, checkMeta, checkTime } from './metadata.js';
import { checkMicrodata } from './microdata.js';
import { checkInputRange, checkLengths, checkMeter, checkProgress } from './ranges.js';
import { checkReferences, checkTemplate } from './references.js';
import { checkScript } from './scripts.js';
import { checkTable } from './table-grid.js';
import { checkUniqueness } from './uniqueness.js';

type Rule = (element: Element, report: Report) => void;

/** The rules of single elements that the model has no way to say. */
const RULES = new Map<string, readonly Rule[]>([
  ['#custom', [checkCustomName, checkDeprecated]],
  ['area', [checkArea]],
  ['base', [checkBase]],
  ['button', [checkSelectButton]],
  ['img', [checkImageSources]],
  ['input', [checkInputValue, checkColorValue, checkInputRange, checkLengths]],
  ['link', [checkImageSources]],
  ['map', [checkMap]],
  ['meta', [checkMeta]],
  ['meter', [checkMeter]],
  ['option', [checkOption]],
  ['picture', [checkPicture]],
  ['progress', [checkProgress]],
  ['script', [checkScript]],
  ['select', [checkSelect]],
  ['table', [checkTable]],
  ['template', [checkTemplate]],
  ['textarea', [checkLengths]],
  ['time', [checkTime]],
]);

/** These may hold any vocabulary, such as RDF or Content MathML. */
const annotationAround = ancestorNamed(...openVocabulary);

export function checkTree(tree: Tree, report: Report): void {
  const positions = new Map<Element, Position>();

  function visit(element: Element, inForce: Bans): void {
    const bans = checkAncestry(element, inForce, report);
    checkContent(element, positions, report);
    if (element.model) {
      checkAttributes(element, report);
      checkAria(element, report);
      checkRoleStructure(element, report);
      checkReferences(element, report);
      checkLabelled(element, report);
      for (const rule of RULES.get(element.isCustom ? '#custom' : element.key) ?? [])
        rule(element, report);
    } else {
      reportUnknown(element, report);
    }
    for (const child of element.children) if (child.kind === 'element') visit(child, bans);
  }

  for (const root of tree.children) if (root.kind === 'element') visit(root, []);
  checkUniqueness(tree, report);
  checkOwnership(tree, report);
  checkHeadings(tree, report);
  checkMicrodata(tree, report);
}

function reportUnknown(element: Element, report: Report): void {
  const { key, name, namespace, tag } = element;
  if ((key === 'rb' || key === 'rtc') && element.parent?.key === 'ruby') {
    const message = `${tag} is obsolete in the HTML Standard, though the W3C's ruby extensions define it`;
    return report.warning('obsolete-element', message, element);
  }
  if (Object.hasOwn(model.obsoleteElements, key)) {
    // HTML forbids what it has retired. SVG only no longer defines it.
    if (namespace !== 'html') {
      const message = `${tag} is obsolete: its standard has removed it`;
      return report.warning('obsolete-element', message, element);
    }
    return report.error('obsolete-element', `${tag} is obsolete, and must not be used`, element);
  }
  if (namespace !== 'html' && annotationAround(element)) return;
  const home = ['svg', 'mathml'].find((each) => Object.hasOwn(model.elements, `${each}:${name}`));
  const hint = home
    ? `it belongs inside <${home === 'svg' ? 'svg' : 'math'}>`
    : "a custom element's name starts with a letter, has a hyphen and is not reserved";
  const message =
    namespace === 'html'
      ? `${tag} is not an HTML element: ${hint}`
      : `${tag} is not ${namespace === 'svg' ? 'an SVG' : 'a MathML'} element`;
  report.error('unknown-element', message, element);
}
