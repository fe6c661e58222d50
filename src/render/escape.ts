// A raw carriage return would be read back as a newline, and a raw NUL dropped.
const REFERENCES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
  '\0': '\ufffd',
};

const reference = (character: string): string => REFERENCES[character]!;

export function escapeText(text: string): string {
  return /[&<>\r\0]/.test(text) ? text.replace(/[&<>\r\0]/g, reference) : text;
}

/** `<` is escaped too: inside `noscript`, a browser would see an end tag even between quotes. */
export function escapeAttribute(text: string): string {
  return /[&<>"\r\0]/.test(text) ? text.replace(/[&<>"\r\0]/g, reference) : text;
}

/** Changes only what would end the comment, or a `noscript` around it, or be a parse error. */
export function escapeComment(text: string): string {
  return text.replace(/(?<=^-?|--!?)>|<(?=!-(?:-|$)|\/noscript)|\0/gi, reference);
}

/**
 * Script has no character references, so what would derail the HTML parser is written with
 * an escape that means the same inside a string, a regular expression and JSON.
 */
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
