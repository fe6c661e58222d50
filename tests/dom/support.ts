import { build } from 'esbuild';
import { root } from '../../harness/scratch.js';

/** A module, given as source text, as one classic script whose exports are the global `lib`. */
export async function bundle(contents: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root, loader: 'ts' },
    bundle: true,
    write: false,
    globalName: 'lib',
  });
  return outputFiles[0]!.text;
}

/** Runs in the page: all that tells one DOM tree from another, with adjacent text joined. */
export const SNAPSHOT = `function snapshot(node) {
  if (node.nodeType == 3) return node.data;
  if (node.nodeType == 8) return { comment: node.data };
  node.normalize();
  const children = [...(node instanceof HTMLTemplateElement ? node.content : node).childNodes];
  return {
    name: node.localName,
    namespace: node.namespaceURI,
    attributes: [...(node.attributes ?? [])].map((a) => [a.namespaceURI, a.name, a.value]),
    children: children.map(snapshot),
    shadow: node.shadowRoot && snapshot(node.shadowRoot),
  };
}`;
