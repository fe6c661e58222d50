import { span } from 'tagwright';

const TOKEN =
  /(?<comment>\/\/.*)|(?<string>'(?:[^'\\\n]|\\.)*'|"[^"\n]*"|`[^`]*`)|(?<keyword>\b(?:import|from|export|default|const|function|return|true|false|undefined)\b(?!:))|(?<call>\b\w+(?=\())|\w+|[^]/g;

/** Colours the little TypeScript that the examples use. */
export function highlight(code: string) {
  return [...code.matchAll(TOKEN)].map(({ 0: text, groups = {} }) => {
    const kind = Object.keys(groups).find((name) => groups[name]);
    return kind ? span({ class: kind }, text) : text;
  });
}
