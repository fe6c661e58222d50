const REPLACEMENTS: Readonly<Record<string, string>> = { '<': '&lt;', '>': '&gt;', '\0': '\ufffd' };

/** Changes only what would end the comment, or a `noscript` around it, or be a parse error. */
export function escapeComment(text: string): string {
  return text.replace(
    /(?<=^-?|--!?)>|<(?=!-(?:-|$)|\/noscript)|\0/gi,
    (found) => REPLACEMENTS[found]!,
  );
}
