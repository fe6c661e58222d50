const ESCAPES: Readonly<Record<string, string>> = {
  '\\': '\\\\',
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
};

// What a reader could not see, or could not tell from a space. Joiners are part of words and emoji.
const SPECIAL = /\\|(?![ \p{Join_Control}\u{e0020}-\u{e007f}])[\p{Cc}\p{Cf}\p{Cs}\p{Z}]/gu;

function escape(character: string): string {
  const hex = character.codePointAt(0)!.toString(16);
  return ESCAPES[character] ?? (hex.length > 4 ? `\\u{${hex}}` : `\\u${hex.padStart(4, '0')}`);
}

/** A string, in whichever quotes need fewer escapes. */
export function stringLiteral(text: string): string {
  const quote = text.includes("'") && text.split("'").length > text.split('"').length ? '"' : "'";
  return quote + text.replace(SPECIAL, escape).replaceAll(quote, `\\${quote}`) + quote;
}

/** Text, with its lines as lines if it has several. */
export function textLiteral(text: string): string {
  // Editors strip white space from the ends of lines.
  if (!text.trim().includes('\n') || /[ \t]\n/.test(text)) return stringLiteral(text);
  const escaped = text.replace(SPECIAL, (found) => (/[\n\t]/.test(found) ? found : escape(found)));
  return `\`${escaped.replace(/`|\$\{/g, '\\$&')}\``;
}

/** What follows `js` or `css` to give exactly this code, unless no literal can hold it. */
export function codeLiteral(code: string): string | undefined {
  // JavaScript reads a carriage return in a template as a newline.
  if (code.includes('\r')) return undefined;
  let endsInEscape = false;
  const raw = code.replace(/\\+(?:`|\$\{)?|`|\$\{/g, (found, index: number) => {
    if (!found.endsWith('\\')) return `${'\\'.repeat(found.lastIndexOf('\\') + 2)}${found}`;
    endsInEscape = index + found.length === code.length && found.length % 2 === 1;
    return found;
  });
  return endsInEscape ? undefined : `\`${raw}\``;
}

export function propertyKey(name: string): string {
  // Written any other way, it would set the object's prototype.
  if (name === '__proto__') return "['__proto__']";
  return /^[a-z_$][\w$]*$/i.test(name) ? name : stringLiteral(name);
}
