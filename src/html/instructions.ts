// Processing instructions, such as `<?marker name="a">`. parse5 still reads them as comments.
// https://html.spec.whatwg.org/multipage/syntax.html#processing-instructions
import { parseFragment, type DefaultTreeAdapterTypes as Parsed } from 'parse5';

const INSTRUCTION = /<\?([a-z_][\w-]*)(?:[ \t\n\f\r][^>]*|\?)?>/iy;

/** The target of the instruction that starts at this offset, if one does. */
export function targetAt(text: string, offset: number): string | undefined {
  INSTRUCTION.lastIndex = offset;
  const target = INSTRUCTION.exec(text)?.[1];
  return target && !/^xml(-stylesheet)?$/i.test(target) ? target : undefined;
}

/** The comment nodes that are instructions. Their `data` is all between `<` and `>`. */
export const instructions: WeakSet<Parsed.Node> = new WeakSet();

/** A comment or an instruction, as it was written. */
export const markupOf = (node: Parsed.CommentNode): string =>
  instructions.has(node) ? `<${node.data}>` : `<!--${node.data}-->`;

/** The name of a `<?marker>` or `<?start>`, by which a `template` finds it. */
export function markerName(node: Parsed.CommentNode): string | undefined {
  const data = instructions.has(node) && /^\?(?:marker|start)\s([^]*?)\??$/.exec(node.data)?.[1];
  if (!data) return undefined;
  const [carrier] = parseFragment(`<a ${data}>`).childNodes as Parsed.Element[];
  return carrier?.attrs.find(({ name }) => name === 'name')?.value;
}
