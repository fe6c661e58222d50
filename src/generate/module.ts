// The text of the module that `tagwright generate` writes.
import type { Extensions } from '../elements/definitions.js';
import { augmentations } from './augmentations.js';
import { declarationsOf } from './builders.js';
import { builderNames } from './names.js';
import { ALIASES } from './value-types.js';

// It names no source and no version, so that the text is the same from any folder and machine.
const HEADER = '// Written by `tagwright generate`. Do not edit.';

export interface Generated {
  readonly code: string;
  /** The name of each tag's builder. */
  readonly builders: ReadonlyMap<string, string>;
}

export function generateModule({ elements, attributes }: Extensions): Generated {
  const used = new Set<string>();
  const use = (types: string[]): string[] => {
    for (const type of types) used.add(type);
    return types;
  };
  const tags = [...elements.keys()].sort();
  const builders = builderNames(tags);
  const maker = [...builders.values()].includes('customElement') ? '$element' : 'customElement';
  const added = augmentations(attributes, use);
  const declarations = tags.flatMap((tag) =>
    declarationsOf(elements.get(tag)!, { builder: builders.get(tag)!, maker, use }),
  );
  const aliases = Object.entries(ALIASES).filter(([name]) => used.has(name));
  const types = [...used, ...aliases.map(([, type]) => type)];

  const builder = maker === 'customElement' ? maker : `customElement as ${maker}`;
  const own = [
    tags.length && `import { ${builder}, type CustomBuilder } from 'tagwright';`,
    // The short name cannot be that of an element's interface.
    types.some((type) => type.startsWith('Attributes')) &&
      "import type { BuilderAttributes as Attributes } from 'tagwright';",
  ].flatMap((line) => line || []);
  // An augmentation needs its module to be imported. With an import, an empty file is a module too.
  const imports = [
    ...(own.length ? own : ["import type {} from 'tagwright';"]),
    ...added.flatMap(({ entry }) =>
      entry === 'tagwright' ? [] : `import type {} from '${entry}';`,
    ),
  ];
  const sections = [
    [HEADER],
    imports,
    aliases.map(([name, type]) => `type ${name} = ${type};`),
    ...added.map(({ lines }) => lines),
    ...declarations,
  ];
  const code = sections.flatMap((lines) => (lines.length ? lines.join('\n') : [])).join('\n\n');
  return { code: `${code}\n`, builders };
}
