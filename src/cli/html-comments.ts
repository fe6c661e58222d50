import type { DefaultTreeAdapterTypes as Parsed } from 'parse5';
import { MARK, type Comment } from '../config/disable.js';
import { startOf } from '../html/lean-nodes.js';
import { contentOf } from '../html/nodes.js';
import { parseHtml } from '../html/parse-html.js';

/** The comments that may be disable comments. The parser tells them from text in a script. */
export function commentsIn(text: string): Comment[] {
  if (!text.includes(MARK)) return [];
  const comments: Comment[] = [];
  /** No comment fits inside a tag. So by the line that one starts on, that of its last attribute. */
  const tagEnds = new Map<number, number>();
  const waiting: Parsed.ChildNode[] = [...parseHtml(text).root.childNodes];
  for (const node of waiting) {
    const start = node.sourceCodeLocation;
    if ('tagName' in node) for (const child of contentOf(node)) waiting.push(child);
    if (!start) continue;
    const { startLine: line, startCol: column } = start;
    if (node.nodeName === '#comment' && 'data' in node && node.data.includes(MARK)) {
      comments.push({
        text: node.data,
        line,
        column,
        endLine: line + node.data.split('\n').length - 1,
      });
    }
    const last = 'attrs' in node ? startOf(node.attrs.findLast(startOf)) : undefined;
    tagEnds.set(line, Math.max(last?.startLine ?? line, tagEnds.get(line) ?? line));
  }
  return comments
    .map((comment) => ({
      ...comment,
      reachesLine: tagEnds.get(comment.endLine + 1) ?? comment.endLine + 1,
    }))
    .sort((a, b) => a.line - b.line || a.column - b.column);
}
