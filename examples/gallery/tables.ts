import { caption, code, div, h2, p, small, table, tbody, td, th, thead, tr } from 'tagwright';
import type { Content, Phrasing } from 'tagwright';
import type { DocTable } from './docs.js';
import type { Reference } from './reference.js';

type Cell = Content<Phrasing, never>;

/** The little Markdown that cells use. A link leads to the docs, so only its text is kept. */
const inline = (markdown: string) =>
  markdown
    .replace(/\[([^\]]+)\]\([^)]+\)/g, '$1')
    .split('`')
    .map((text, index) => (index % 2 ? code(text) : text));

/** A narrow screen scrolls it, so keys must be able to reach it. */
function tableOf(name: string, note: string | undefined, header: Cell[], rows: Cell[][]) {
  return div(
    { class: 'reference', role: 'group', 'aria-label': name, tabindex: 0 },
    table(
      note && caption(note),
      thead(tr(header.map((cell) => th({ scope: 'col' }, cell)))),
      tbody(
        rows.map(([first, ...rest]) =>
          tr(
            th({ scope: 'row' }, first),
            rest.map((cell) => td(cell)),
          ),
        ),
      ),
    ),
  );
}

const copyOf = ({ header, rows }: DocTable, name: string, note?: string) =>
  tableOf(
    name,
    note,
    header.map(inline),
    rows.map((row) => row.map(inline)),
  );

export function keysSection({ pattern, keys }: Reference) {
  return [
    h2({ class: 'section' }, 'Keys'),
    keys.length === 0 && p('It has no keys of its own.'),
    keys.map((each, index) => {
      const [owner] = each.patterns;
      const isBorrowed = index > 0 && owner !== pattern;
      return copyOf(each, 'Keys', isBorrowed ? `Further keys, as in ${owner}` : undefined);
    }),
  ];
}

export function propsSection({ pattern, props, entries }: Reference, isMain: boolean) {
  const heading = isMain ? 'Props' : `Props of ${pattern}`;
  // Props that share a row in the docs share one here.
  const rows = [...new Set(props.map(({ meaning }) => meaning))].map((meaning) => {
    const sharing = props.filter((prop) => prop.meaning === meaning);
    const names = sharing.map(({ name }, index) => [index > 0 && ', ', code(name)]);
    const { name, required } = sharing[0]!;
    const isEither = name === 'label' && props.some((prop) => prop.name === 'labelledBy');
    const note = !isEither
      ? 'required'
      : sharing[1]
        ? 'one is required'
        : 'required, or labelledBy';
    return [[names, required && [' ', small(note)]], inline(meaning)];
  });
  return [
    h2({ class: 'section' }, heading),
    tableOf(heading, undefined, ['Prop', 'Meaning'], rows),
    entries.map((each) => copyOf(each, 'Entries of its list')),
  ];
}
