import { parseSync, type TSType } from 'oxc-parser';

/** The parser is native and recursive, so a text that could nest without end is not given to it. */
const MOST_NESTING = 300;

/** Nothing unless the text is one type, and no more. */
export function parseType(text: string): TSType | undefined {
  const nesting = text.match(/[([{<?!.]|=>|\b(?:keyof|readonly|unique|infer)\b|[-+~](?!\w)/g);
  if ((nesting?.length ?? 0) > MOST_NESTING) return undefined;
  // JSDoc's marks of what may be left out, which change nothing here.
  const plain = text.replace(/^[?!](?=\S)|[=?]$/g, '');
  const { program, errors } = parseSync('type.ts', `type T = ${plain}\n`);
  const [only, ...rest] = program.body;
  const isOneType = !errors.length && !rest.length && only?.type === 'TSTypeAliasDeclaration';
  return isOneType ? only.typeAnnotation : undefined;
}
