import * as tagwright from 'tagwright';

/** The first lines of a module in which an expression of builder calls can stand. */
export const prelude = [
  `import { ${Object.keys(tagwright).join(', ')} } from 'tagwright';`,
  "import * as S from 'tagwright/svg';",
  "import * as M from 'tagwright/mathml';",
  'declare const rows: string[];',
  'declare const flag: boolean;',
];

/** An expression that is not a whole page is meant as a child of the body. */
export const inPage = (expression: string) =>
  expression.startsWith('html(') ? expression : `body(${expression})`;
