// Words a fault for the function in which its elements meet.
import { basename } from 'node:path';
import type { Node } from 'oxc-parser';
import { strip } from '../../html/text.js';
import { quote, shown } from '../../model/quoting.js';
import { keyName } from '../../source/syntax.js';
import { nameAt, type Frame } from '../evaluate/values.js';
import type { Site } from '../project/source-file.js';
import { isNested } from '../states/second-look.js';
import type { Sketch } from '../states/sketch.js';
import type { LintFinding, Related } from './finding.js';
import type { Judged } from './jsx-severity.js';

/** The calls from `root` to where an element is written. Nothing if it was made elsewhere. */
export function callsTo({ made }: Sketch, root: Frame): Frame[] | undefined {
  const calls: Frame[] = [];
  for (let at: Frame | undefined = made.frame; at; at = at.parent) {
    if (at === root) return calls.reverse();
    calls.push(at);
  }
  return undefined;
}

export function describe(fault: Judged, root: Frame): LintFinding {
  const { code, severity, element, other, attribute } = fault;
  const anchor = callsTo(element, root) ? element : other!;
  const [first] = callsTo(anchor, root)!;
  const { file, node } = first?.site ?? anchor.made.site;
  const written = anchor === element && attribute && element.sketched.written.get(attribute);
  const place = file.positionOf(((written && propertyIn({ file, node }, written)) || node).start);
  const involved = other && other.made !== element.made ? [element, other] : [element];
  const needsTrail = involved.length > 1 || originOf(element, root);
  const related = needsTrail ? involved.flatMap((each) => trailTo(each, root)) : [];
  const elementLine = file.positionOf(node.start).line;
  return { ...place, elementLine, severity, code, message: `${sentence(fault, root)}.`, related };
}

function sentence({ message, rebuilding, element, other, text }: Judged, root: Frame): string {
  const from = (each: Sketch): string => `${each.tag}${originOf(each, root)}`;
  if (text) {
    const inside = `The text ${quote(strip(text.text))} is inside ${from(other ?? element)}`;
    return rebuilding || originOf(other ?? element, root)
      ? `${inside}. ${rebuilding ?? message}`
      : message;
  }
  const origins = [element, other].map((each) => each && originOf(each, root));
  if (other !== element && other?.made === element.made)
    return `${message}. This ${from(element)} is rendered more than once`;
  if (other && isNested(element, other)) {
    return rebuilding || origins.some(Boolean)
      ? `${from(element)} is inside ${from(other)}. ${rebuilding ?? message}`
      : message;
  }
  if (!origins.some(Boolean)) return message;
  return `${message}. ${other ? `These are ${from(element)} and ${from(other)}` : `This is ${from(element)}`}`;
}

/** Such as ` from Badge (badge.tsx:12)`. Nothing for an element that is written in `root` as itself. */
function originOf(element: Sketch, root: Frame): string {
  const { site, from, syntax, name } = element.made;
  const calls = callsTo(element, root);
  const place = `${shown(basename(site.file.path))}:${site.file.positionOf(site.node.start).line}`;
  if (!calls) return ` from ${place}`;
  if (calls.length) return ` from ${nameAt(calls[0]!.site!)} (${place})`;
  const isAlias =
    syntax !== 'builder' &&
    site.node.type === 'JSXElement' &&
    nameAt(site) !== name &&
    !name.includes('-');
  return isAlias ? ` from ${nameAt(site)}${from ? ` (${shown(from)})` : ''}` : '';
}

function trailTo(element: Sketch, root: Frame): Related[] {
  const { site, from } = element.made;
  const step = ({ file, node }: Site, message: string): Related => ({
    file: file.path,
    ...file.positionOf(node.start),
    message,
  });
  return [
    ...(callsTo(element, root) ?? []).map((call) =>
      step(call.site!, `${element.tag} comes from ${nameAt(call.site!)}`),
    ),
    step(
      site,
      from
        ? `${element.tag} is rendered by ${nameAt(site)} of ${shown(from)}`
        : `${element.tag} is written here`,
    ),
  ];
}

/** Where an element's tag, or a call's first argument, gives an attribute. */
function propertyIn({ file, node }: Site, name: string): Node | undefined {
  if (node.type === 'JSXElement') {
    return node.openingElement.attributes.findLast(
      (each) => each.type === 'JSXAttribute' && file.textOf(each.name) === name,
    );
  }
  const object =
    node.type === 'CallExpression'
      ? node.arguments.find(({ type }) => type === 'ObjectExpression')
      : undefined;
  return object?.type === 'ObjectExpression'
    ? object.properties.findLast(
        (each) => each.type === 'Property' && keyName(each.key, each.computed) === name,
      )
    : undefined;
}
