// Comments, scripts and style sheets have no character references. In them, only what would
// derail the HTML parser is changed.

const IN_COMMENT: Readonly<Record<string, string>> = { '<': '&lt;', '>': '&gt;', '\0': '\ufffd' };

/** Changes what would end the comment, or a `noscript` around it, or be a parse error. */
export function escapeComment(text: string): string {
  return text.replace(
    /(?<=^-?|--!?)>|<(?=!-(?:-|$)|\/noscript)|\0/gi,
    (found) => IN_COMMENT[found]!,
  );
}

/** Uses an escape that means the same inside a string, a regular expression and JSON. */
export function escapeScript(code: string): string {
  // After `<!--` and `<script`, the parser skips an end tag until it meets `-->`.
  const opened = code.indexOf('<!--', Math.max(0, code.lastIndexOf('-->') - 1));
  const swallowsEndTag = opened >= 0 && /<script[\s/>]/i.test(code.slice(opened));
  return code.replace(
    swallowsEndTag ? /<(?=\/?script|\/noscript)/gi : /<(?=\/(?:no)?script(?:[\s/>]|$))/gi,
    '\\u003c',
  );
}

export function escapeStyle(sheet: string): string {
  return sheet.replace(/<\/(?=style|noscript)/gi, '<\\/');
}
