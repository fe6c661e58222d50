// styles.ts: the keys of a style object.
import { literals, typeAlias, type SourceFile } from './file.js';

/** The DOM's name for `float`, which the source leaves to the WebIDL. */
const CSS_FLOAT = 'cssFloat';

export function stylesFile(names: readonly string[]): SourceFile {
  return {
    path: 'styles.ts',
    statements: [
      typeAlias(
        'StyleName',
        literals([...names, CSS_FLOAT].sort()),
        'CSS properties, in camel case.',
      ),
    ],
  };
}
