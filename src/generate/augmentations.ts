// Attributes from IDL, as additions to the package's interfaces.
import type { AddedAttribute, Extensions } from '../elements/definitions.js';
import { model } from '../generated/model/index.js';
import { builderName, ENTRIES } from '../model/lookup.js';
import { docComment } from './comments.js';
import { blockLines, propertyLines } from './layout.js';
import { capitalized } from './names.js';
import { typeOfAdded } from './value-types.js';

export interface Augmentation {
  readonly entry: string;
  readonly lines: readonly string[];
}

const interfaceOf = (name: string): string =>
  `${capitalized(builderName(name).replace(/[#_]/, ''))}Attributes`;

export function augmentations(
  added: Extensions['attributes'],
  use: (types: string[]) => string[],
): Augmentation[] {
  return Object.entries(ENTRIES).flatMap(([namespace, entry]) => {
    const owners = Object.entries(model.elements)
      .filter(([, element]) => element.namespace === namespace)
      .map(([key, { name }]) => ({ name, attributes: [...(added.get(key)?.values() ?? [])] }));
    // Where one element has the name already, its type would clash with that of a global attribute.
    const global = owners[0]!.attributes.filter((each) =>
      owners.every(({ attributes }) => attributes.includes(each)),
    );
    const blocks = [
      block(`${capitalized(namespace)}GlobalAttributes`, global),
      ...owners.map(({ name, attributes }) =>
        block(
          interfaceOf(name),
          attributes.filter((each) => !global.includes(each)),
        ),
      ),
    ].filter((lines) => lines.length);
    const body = blocks.flatMap((lines, index) => (index ? ['', ...lines] : lines));
    return body.length ? { entry, lines: blockLines('', `declare module '${entry}'`, body) } : [];
  });

  function block(name: string, attributes: readonly AddedAttribute[]): string[] {
    const body = attributes
      .toSorted((a, b) => (a.name < b.name ? -1 : 1))
      .flatMap((attribute) => [
        ...docComment('    ', [`Reflected by \`${attribute.member}\`.`]),
        ...propertyLines('    ', attribute.name, use(typeOfAdded(attribute))),
      ]);
    return body.length ? blockLines('  ', `interface ${name}`, body) : [];
  }
}
