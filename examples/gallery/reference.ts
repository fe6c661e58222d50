// Joins the docs' tables to the declared props, and refuses any difference between the two.
import type { DeclaredProp } from './declared.js';
import type { DocTable } from './docs.js';

export interface Reference {
  pattern: string;
  /** Required ones first. `meaning` is Markdown. */
  props: (DeclaredProp & { meaning: string })[];
  /** Tables about what a list holds, such as a menu's items. */
  entries: DocTable[];
  keys: DocTable[];
}

const isAbout = (topic: 'Prop' | 'Key') => (table: DocTable) => table.header[0]!.startsWith(topic);
const namesIn = ([cell]: string[]) => [...cell!.matchAll(/`(\w+)`/g)].map(([, name]) => name!);

function checkRows(table: DocTable, declared: Map<string, DeclaredProp[]>) {
  const props = table.patterns.flatMap((pattern) => {
    const found = declared.get(pattern);
    if (!found) throw new Error(`${table.file} has a table for ${pattern}, which is no pattern`);
    return found;
  });
  if (!table.patterns.length || !isAbout('Prop')(table)) return;
  for (const name of table.rows.flatMap(namesIn)) {
    if (props.some((prop) => prop.name === name)) continue;
    throw new Error(`${table.file} lists "${name}", which is no prop of ${table.patterns}`);
  }
}

export function referencesFrom(declared: Map<string, DeclaredProp[]>, tables: DocTable[]) {
  for (const table of tables) checkRows(table, declared);

  return [...declared].map(([pattern, props]): Reference => {
    // The fewer patterns share a table, the more it says about each.
    const own = tables
      .filter(({ patterns }) => patterns.includes(pattern))
      .sort((a, b) => a.patterns.length - b.patterns.length);
    const common = tables.filter(({ patterns }) => !patterns.length);
    const rows = [...own, ...common].filter(isAbout('Prop')).flatMap((table) => table.rows);

    const hasEitherName = props.some(({ name }) => name === 'labelledBy');
    const described = props.map((prop) => {
      // One of the two is needed, which the compiler has as two optional props.
      const required = prop.required || (prop.name === 'label' && hasEitherName);
      const at = rows.findIndex((row) => namesIn(row).includes(prop.name));
      if (at >= 0) return { ...prop, required, at, meaning: rows[at]![1]! };
      throw new Error(
        `${pattern} has the prop "${prop.name}", but no table in docs/patterns under "gallery: ${pattern}" lists it`,
      );
    });
    return {
      pattern,
      props: described
        .sort((a, b) => Number(b.required) - Number(a.required) || a.at - b.at)
        .map(({ at, ...prop }) => prop),
      entries: own.filter((table) => !isAbout('Prop')(table) && !isAbout('Key')(table)),
      keys: own.filter(isAbout('Key')),
    };
  });
}
